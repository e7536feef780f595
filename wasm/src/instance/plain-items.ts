// The schema takes a microsecond for each field, which on a large tree is more than the solve. So the
// lists of nodes and edges pass here if they are plainly right, and only otherwise go through it.

import type { Course, NodeId, Position, TreeEdge, TreeNode } from "./types.js";
import { isRecord } from "./wording.js";

const isId = (value: unknown): value is NodeId =>
  typeof value === "string" || Number.isSafeInteger(value);
const isNumber = (value: unknown): value is number => Number.isFinite(value);
const isAmount = (value: unknown): value is number => isNumber(value) && value >= 0;

/** An object whose fields are all its own, so that spreading it copies them. */
const isLiteral = (value: unknown): value is Record<string, unknown> =>
  isRecord(value) && Object.getPrototypeOf(value) === Object.prototype;

export function isPlainNode(input: unknown): input is TreeNode {
  if (!isLiteral(input) || !isId(input.id)) return false;
  for (const key in input) {
    const value = input[key];
    const isPlain =
      key === "id" ||
      (key === "weight" && isAmount(value)) ||
      (key === "label" && typeof value === "string") ||
      ((key === "x" || key === "y") && isNumber(value));
    if (!isPlain) return false;
  }
  return true;
}

export function isPlainEdge(input: unknown): input is TreeEdge {
  if (!isLiteral(input)) return false;
  for (const key in input) {
    if (key !== "from" && key !== "to" && key !== "length") return false;
  }
  return isId(input.from) && isId(input.to) && isAmount(input.length);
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
