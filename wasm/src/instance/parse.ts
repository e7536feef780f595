import { type GenericSchema, safeParse } from "valibot";
import { type Path, TrunklineError } from "../error.js";
import { checkAttributes } from "./attributes.js";
import { checkCourses } from "./courses.js";
import { checkItemNesting, checkMetaNesting } from "./nesting.js";
import {
  BARE,
  gradeEdge,
  gradeList,
  gradeNode,
  isCourse,
  isListOf,
  UNUSUAL,
} from "./plain-items.js";
import { checkRanges } from "./ranges.js";
import { idOf, type References, resolveReferences } from "./references.js";
import { edgeSchema, instanceSchema, nodeSchema } from "./schema.js";
import { checkTopology } from "./topology.js";
import type { Instance, Position, TreeEdge, TreeNode } from "./types.js";
import { invalidAt, isRecord, quote } from "./wording.js";

export const FORMAT_VERSION = 1;

export interface CheckedInstance {
  instance: Instance;
  references: References;
  /** How far its nodes and edges are from bare, as graded in plain-items.ts. */
  grade: number;
}

export function newerVersionError(what: string, version: number): TrunklineError {
  return new TrunklineError(
    "unsupported-version",
    `This ${what} has format version ${version}, but this Trunkline reads only version ` +
      `${FORMAT_VERSION}. Open it with a newer Trunkline.`,
    { path: ["version"] },
  );
}

function notAnObject(instance: unknown, path: Path, value: unknown): TrunklineError {
  return invalidAt(instance, path, `must be an object, but is ${quote(value)}.`);
}

/** Checks a value against an object's schema. The places of its faults begin with `place`. */
export function parseObject<Output>(
  schema: GenericSchema<unknown, Output>,
  input: unknown,
  place: Path = [],
): Output {
  const instance = place.length === 0 ? input : undefined;
  if (!isRecord(input)) throw notAnObject(instance, place, input);
  const parsed = safeParse(schema, input, { abortEarly: true });
  if (parsed.success) return parsed.output;
  const [{ path = [], message }] = parsed.issues;
  const keys = path.map(({ key }) => (typeof key === "number" ? key : String(key)));
  // Valibot takes a list for an object, and would complain of its fields.
  const list = path.findIndex((step) => step.type === "object" && Array.isArray(step.input));
  if (list >= 0) throw notAnObject(instance, [...place, ...keys.slice(0, list)], path[list]?.input);
  throw invalidAt(instance, [...place, ...keys], message);
}

type Shaped = Pick<CheckedInstance, "instance" | "grade">;

/** Nothing if there is any fault, or anything unusual among the nodes and edges. */
function parsePlain(input: unknown): Shaped | undefined {
  if (!isRecord(input)) return undefined;
  const { nodes, edges, courses, ...problem } = input;
  const grade = Math.max(gradeList(nodes, gradeNode), gradeList(edges, gradeEdge));
  if (grade === UNUSUAL) return undefined;
  if (courses !== undefined && !isListOf(courses, isCourse)) return undefined;
  const network = {
    nodes: nodes as TreeNode[],
    edges: edges as TreeEdge[],
    ...(courses && { courses }),
  };
  const few = { nodes: network.nodes.slice(0, 1), edges: [], ...(courses && { courses: [] }) };
  const rest = safeParse(instanceSchema, { ...problem, ...few });
  return rest.success ? { instance: { ...rest.output, ...network }, grade } : undefined;
}

function parseShape(input: unknown): Shaped {
  const { version, existing } = isRecord(input) ? input : {};
  // First, because any other complaint about a newer format would mislead.
  if (Number.isInteger(version) && Number(version) > FORMAT_VERSION) {
    throw newerVersionError("instance", Number(version));
  }
  const shaped = parsePlain(input) ?? {
    instance: parseObject(instanceSchema, input),
    grade: UNUSUAL,
  };
  // The one object whose fields are all optional, so that an empty list passes for it.
  if (Array.isArray(existing)) throw notAnObject(input, ["existing"], existing);
  return shaped;
}

/**
 * Validates, and keeps the node indices that it finds on the way. The nodes and edges may be the
 * input's own, since copies of them would take a fifth of a large solve.
 */
export function checkInstance(input: unknown): CheckedInstance {
  const { instance, grade } = parseShape(input);
  if (grade !== BARE) checkAttributes(instance);
  checkMetaNesting(instance);
  if (grade === UNUSUAL) checkItemNesting(instance);
  const references = resolveReferences(instance);
  checkTopology(instance, references);
  checkCourses(instance, references);
  checkRanges(instance);
  return { instance, references, grade };
}

/** Copies items with the schema's fields before the user's own, as the schema itself does. */
function copierFor(schema: { entries: object }) {
  const keys = Object.keys(schema.entries);
  return <Item extends object>(item: Item): Item => {
    const copy: Record<string, unknown> = {};
    for (const key of keys) if (key in item) copy[key] = undefined;
    return Object.assign(copy, item);
  };
}

function copyOf({ instance, grade }: CheckedInstance): Instance {
  const nodes = instance.nodes.map(
    grade === BARE ? (node) => ({ ...node }) : copierFor(nodeSchema),
  );
  const edges = instance.edges.map(
    grade === BARE ? (edge) => ({ ...edge }) : copierFor(edgeSchema),
  );
  const courses = instance.courses?.map((course) => course.map(([x, y]): Position => [x, y]));
  return { ...instance, nodes, edges, ...(courses && { courses }) };
}

/** Spells each end like its node's id, in place. */
function respellEnds(instance: Instance, { from, to }: References): Instance {
  // Only a number and a text can be two spellings of one id.
  const type = typeof instance.nodes[0]?.id;
  const isOneType =
    instance.nodes.every(({ id }) => typeof id === type) &&
    instance.edges.every((edge) => typeof edge.from === type && typeof edge.to === type);
  if (isOneType) return instance;
  instance.edges.forEach((edge, index) => {
    edge.from = idOf(from[index] ?? -1, instance);
    edge.to = idOf(to[index] ?? -1, instance);
  });
  return instance;
}

/**
 * Validates a value, such as parsed JSON, and returns a copy of it as an instance. Throws a
 * `TrunklineError` that names the first fault. Takes linear time and needs no WebAssembly.
 */
export function parseInstance(input: unknown): Instance {
  const checked = checkInstance(input);
  return respellEnds(copyOf(checked), checked.references);
}

/** As `parseInstance`, for a value that the caller gives up, which saves the copy. */
export function adoptInstance(input: unknown): CheckedInstance {
  const checked = checkInstance(input);
  const instance = checked.grade === BARE ? checked.instance : copyOf(checked);
  return { ...checked, instance: respellEnds(instance, checked.references) };
}
