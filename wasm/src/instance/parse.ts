import { type GenericSchema, safeParse } from "valibot";
import { type Path, TrunklineError } from "../error.js";
import { checkAttributes } from "./attributes.js";
import { checkCourses } from "./courses.js";
import { checkNesting } from "./nesting.js";
import { isCourse, isListOf, isPlainEdge, isPlainNode } from "./plain-items.js";
import { checkRanges } from "./ranges.js";
import { idOf, type References, resolveReferences } from "./references.js";
import { instanceSchema } from "./schema.js";
import { checkTopology } from "./topology.js";
import type { Instance, Position } from "./types.js";
import { invalidAt, isRecord, quote } from "./wording.js";

export const FORMAT_VERSION = 1;

export interface CheckedInstance {
  instance: Instance;
  references: References;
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

/** Nothing if there is any fault, or anything unusual among the nodes and edges. */
function parsePlain(input: unknown): Instance | undefined {
  if (!isRecord(input)) return undefined;
  const { nodes, edges, courses, ...problem } = input;
  if (!isListOf(nodes, isPlainNode) || !isListOf(edges, isPlainEdge)) return undefined;
  if (courses !== undefined && !isListOf(courses, isCourse)) return undefined;
  const few = { nodes: nodes.slice(0, 1), edges: [], ...(courses && { courses: [] }) };
  const rest = safeParse(instanceSchema, { ...problem, ...few });
  return rest.success ? { ...rest.output, nodes, edges, ...(courses && { courses }) } : undefined;
}

function parseShape(input: unknown): Instance {
  const { version, existing } = isRecord(input) ? input : {};
  // First, because any other complaint about a newer format would mislead.
  if (Number.isInteger(version) && Number(version) > FORMAT_VERSION) {
    throw newerVersionError("instance", Number(version));
  }
  const instance = parsePlain(input) ?? parseObject(instanceSchema, input);
  // The one object whose fields are all optional, so that an empty list passes for it.
  if (Array.isArray(existing)) throw notAnObject(input, ["existing"], existing);
  return instance;
}

/**
 * Validates, and keeps the node indices that it finds on the way. The nodes and edges may be the
 * input's own, since copies of them would take a fifth of a large solve.
 */
export function checkInstance(input: unknown): CheckedInstance {
  const instance = parseShape(input);
  checkAttributes(instance);
  checkNesting(instance);
  const references = resolveReferences(instance);
  checkTopology(instance, references);
  checkCourses(instance, references);
  checkRanges(instance);
  return { instance, references };
}

/**
 * Validates a value, such as parsed JSON, and returns a copy of it as an instance. Throws a
 * `TrunklineError` that names the first fault. Takes linear time and needs no WebAssembly.
 */
export function parseInstance(input: unknown): Instance {
  const { instance, references } = checkInstance(input);
  const nodes = instance.nodes.map((node) => ({ ...node }));
  const edges = instance.edges.map((edge, index) => ({
    ...edge,
    from: idOf(references.from[index] ?? -1, instance),
    to: idOf(references.to[index] ?? -1, instance),
  }));
  const courses = instance.courses?.map((course) => course.map(([x, y]): Position => [x, y]));
  return { ...instance, nodes, edges, ...(courses && { courses }) };
}
