// Validates what a call takes beside the instance, and puts it in the core's terms.

import { type CheckedInstance, parseObject } from "../instance/parse.js";
import { checkSegments } from "../instance/ranges.js";
import { builtSchema, facilitySchema } from "../instance/schema.js";
import type { Instance } from "../instance/types.js";
import { invalidAt, nameOf } from "../instance/wording.js";
import type { CoreFacility } from "./core-types.js";
import { toCoreFacility } from "./to-core.js";

/** `name` is the parameter's, with which the place of a fault begins. */
export function parseFacility(
  { instance, references }: CheckedInstance,
  input: unknown,
  name: string,
): CoreFacility {
  const { nodes = [], segments = [] } = parseObject(facilitySchema, input, [name]);
  const indices = nodes.map((id, position) => references.indexOf(id, [name, "nodes", position]));
  checkSegments(instance, segments, name);
  return toCoreFacility(indices, segments);
}

export function parseBuiltLengths({ instance, references }: CheckedInstance, input: unknown) {
  const { edges, model } = instance;
  const { root = model.root, built } = parseObject(builtSchema, input, ["lengths"]);
  if (root === undefined) {
    throw invalidAt(instance, ["lengths", "root"], "is missing, and the model has no root.");
  }
  if (built.length !== edges.length) {
    const complaint = `must have one entry for each edge: ${edges.length}, not ${built.length}.`;
    throw invalidAt(instance, ["lengths", "built"], complaint);
  }
  edges.forEach((edge, index) => {
    if ((built[index] ?? 0) <= edge.length) return;
    const complaint = `is ${built[index]}, but ${nameOf("edges", edge)} has length ${edge.length}.`;
    throw invalidAt(instance, ["lengths", "built", index], complaint);
  });
  return { root: references.indexOf(root, ["lengths", "root"]), built: new Float64Array(built) };
}

/** Half of a surrogate pair has no UTF-8. */
const wellFormed = (text: string) => text.replace(/\p{Surrogate}/gu, "\uFFFD");

export function namesOf({ title = "", nodes }: Instance) {
  return { title: wellFormed(title), nodes: nodes.map(({ id }) => wellFormed(String(id))) };
}
