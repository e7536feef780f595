// The invented trees that several lessons share, and short ways to pose problems on them.

import type { Facility, Instance, Model, NodeId } from "trunkline";
import { item } from "../../../basics/arrays.ts";
import { drawnTree } from "../../../networks/drawn-tree.ts";

export const budget = (budget: number, discrete = false): Model => ({
  type: "tactical",
  discrete,
  budget,
});

export const price = (alpha: number, discrete = false): Model => ({
  type: "strategic",
  discrete,
  alpha,
});

/** An example without its own instructions, which a lesson replaces. */
export function plain({ description: _instructions, ...instance }: Instance): Instance {
  return instance;
}

/** The whole edges that lead to these nodes. */
export function edgesTo({ edges }: Instance, ...ends: NodeId[]): Partial<Facility> {
  const indices = ends.map((end) => edges.findIndex(({ to }) => to === end));
  return { segments: indices.map((edge) => ({ edge, start: 0, end: item(edges, edge).length })) };
}

/** A length for every edge, from those of the edges that lead to some nodes. */
export function lengthsTo({ edges }: Instance, lengths: Record<NodeId, number>): number[] {
  return edges.map(({ to }) => lengths[to] ?? 0);
}

export const valley: Instance = {
  version: 1,
  title: "An invented valley",
  ...drawnTree([
    ["Town", 4, 2, 3],
    ["Mill", 2, 2, 6, "Town"],
    ["Farm", 1, 2, 0, "Town"],
    ["Cross", 1, 6, 3, "Town"],
    ["Well", 1, 6, 6, "Cross"],
    ["Inn", 1, 9, 3, "Cross"],
    ["Peak", 2, 14, 3, "Inn"],
  ]),
  objective: { type: "median" },
  model: budget(0),
};

export const county: Instance = {
  version: 1,
  title: "An invented county",
  ...drawnTree([
    ["Hub", 6, 8, 3],
    ["East", 3, 12, 3, "Hub"],
    ["Port", 5, 15, 7, "East"],
    ["Dune", 1, 16.6, 1, "East"],
    ["West", 1, 5, 3, "Hub"],
    ["Mill", 4, 2, 7, "West"],
    ["Fen", 2, 2, -1, "West"],
  ]),
  objective: { type: "median" },
  model: budget(0),
};
