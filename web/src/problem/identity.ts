// What makes a problem the one that it is. Names, positions and the way it is spelt do not.

import type { Instance, NodeId } from "trunkline";
import { digest } from "../basics/digest.ts";

/** Links hold digests of these in this order, so neither it nor a released problem's parts can change. */
const PARTS = ["network", "demand", "objective", "model", "amount"] as const;

export type ProblemPart = (typeof PARTS)[number];

const NAMES: Readonly<Record<ProblemPart, string>> = {
  network: "the network",
  demand: "the demand",
  objective: "the objective",
  model: "the model",
  amount: "the budget or price",
};

const sorted = (fields: object | undefined) =>
  fields && Object.entries(fields).sort(([a], [b]) => (a < b ? -1 : 1));

function partsOf(instance: Instance): string[] {
  const { nodes, edges, existing, customers, objective, model } = instance;
  const indices = new Map(nodes.map(({ id }, index) => [String(id), index]));
  const indexOf = (id: NodeId) => indices.get(String(id));
  const setOf = (ids: readonly NodeId[] = []) => ids.map(indexOf).sort();
  const { type, discrete, root, maxEnds } = model;
  const limit = maxEnds === undefined ? [] : [maxEnds];
  const parts: Record<ProblemPart, unknown> = {
    network: [
      edges.map(({ from, to, length }) => [indexOf(from), indexOf(to), length]),
      setOf(existing?.nodes),
      (existing?.segments ?? []).map(({ edge, start, end }) => [edge, start, end]).sort(),
    ],
    demand: (customers ?? nodes.map((node) => ({ ...node, nodes: [node.id] }))).map(
      ({ nodes, weight = 1, cost = instance.cost }) => [setOf(nodes), weight, sorted(cost)],
    ),
    objective: sorted(objective),
    model: [type, Boolean(discrete), root === undefined ? -1 : indexOf(root), ...limit],
    amount: model.type === "tactical" ? model.budget : [model.alpha, model.beta ?? 0],
  };
  return PARTS.map((part) => JSON.stringify(parts[part]));
}

const differing = (a: readonly string[], b: readonly string[]) =>
  PARTS.filter((_, index) => a[index] !== b[index]);

/** None if they are the same problem. */
export const differencesBetween = (a: Instance, b: Instance) => differing(partsOf(a), partsOf(b));

/** Short enough for a link, and enough to tell later which parts were changed. */
export const fingerprintOf = (instance: Instance) => partsOf(instance).map(digest).join("_");

export const differencesOfPrints = (a: string, b: string) => differing(a.split("_"), b.split("_"));

const list = new Intl.ListFormat("en-GB");

/** As in "the objective and the budget or price". */
export const nameParts = (parts: readonly ProblemPart[]) =>
  list.format(parts.map((part) => NAMES[part]));
