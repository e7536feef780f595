// The schema takes a microsecond for each field, which on a large tree is more than the solve. So the
// lists of nodes and edges pass here if they are plainly right, and only otherwise go through it.

import type { Course, NodeId, Position } from "./types.js";
import { isRecord } from "./wording.js";

/** What an item holds: only our own fields, also the user's flat attributes, or anything else. */
export const BARE = 0;
const ATTRIBUTED = 1;
export const UNUSUAL = 2;

const isId = (value: unknown): value is NodeId =>
  typeof value === "string" || Number.isSafeInteger(value);
const isNumber = (value: unknown): value is number => Number.isFinite(value);
const isAmount = (value: unknown): value is number => isNumber(value) && value >= 0;

/** An object whose fields are all its own, so that spreading it copies them. */
const isLiteral = (value: unknown): value is Record<string, unknown> =>
  isRecord(value) && Object.getPrototypeOf(value) === Object.prototype;

/** The schema drops the names that could reach a prototype. */
const isFlatAttribute = (key: string, value: unknown) =>
  (typeof value !== "object" || value === null) &&
  key !== "__proto__" &&
  key !== "prototype" &&
  key !== "constructor";

export function gradeNode(input: unknown): number {
  if (!isLiteral(input) || !isId(input.id)) return UNUSUAL;
  let grade = BARE;
  for (const key in input) {
    if (key === "id") continue;
    const value = input[key];
    if (key === "weight") {
      if (!isAmount(value)) return UNUSUAL;
    } else if (key === "label") {
      if (typeof value !== "string") return UNUSUAL;
    } else if (key === "x" || key === "y") {
      if (!isNumber(value)) return UNUSUAL;
    } else if (key !== "cost" && isFlatAttribute(key, value)) grade = ATTRIBUTED;
    else return UNUSUAL;
  }
  return grade;
}

export function gradeEdge(input: unknown): number {
  if (!isLiteral(input)) return UNUSUAL;
  let grade = BARE;
  for (const key in input) {
    if (key === "from" || key === "to" || key === "length") continue;
    if (!isFlatAttribute(key, input[key])) return UNUSUAL;
    grade = ATTRIBUTED;
  }
  return isId(input.from) && isId(input.to) && isAmount(input.length) ? grade : UNUSUAL;
}

/** The worst of its items' grades. */
export function gradeList(input: unknown, gradeItem: (item: unknown) => number): number {
  if (!Array.isArray(input)) return UNUSUAL;
  let worst = BARE;
  for (let at = 0; at < input.length && worst < UNUSUAL; at++) {
    worst = Math.max(worst, gradeItem(input[at]));
  }
  return worst;
}

const isPosition = (input: unknown): input is Position =>
  Array.isArray(input) && input.length === 2 && isNumber(input[0]) && isNumber(input[1]);

export const isCourse = (input: unknown): input is Course => isListOf(input, isPosition);

export function isListOf<Item>(
  input: unknown,
  isItem: (item: unknown) => item is Item,
): input is Item[] {
  // Unlike `every`, this visits the holes of a sparse list.
  return Array.isArray(input) && input.findIndex((item) => !isItem(item)) < 0;
}
