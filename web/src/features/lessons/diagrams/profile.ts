// The cost of a line as it slides along a road: a tree whose edges are listed end to end.

import type { Instance } from "trunkline";
import { item } from "../../../basics/arrays.ts";
import { type Network, networkOfInstance } from "../../../drawing/network.ts";
import { totalLength } from "../../../problem/ranges.ts";
import { areEqual } from "../../../problem/sameness.ts";
import { facilityOf, spanning, spotOn } from "../../../sketch/sketch.ts";
import type { Ask } from "../../../state/query.ts";

const INTERVALS = 48;

export interface Sample {
  /** From the start of the road to the middle of the line. */
  readonly at: number;
  readonly cost: number;
}

function spotAt(network: Network, distance: number) {
  let [edge, left] = [0, distance];
  for (; edge < network.edges.length - 1 && left > item(network.edges, edge).length; edge += 1) {
    left -= item(network.edges, edge).length;
  }
  return spotOn(network, edge, left);
}

/** Lines as long as the budget, priced at even steps and wherever one of their ends is at a node. */
export async function profileOf(instance: Instance, ask: Ask): Promise<Sample[]> {
  const { edges, model } = instance;
  const network = networkOfInstance(instance);
  const road = totalLength(edges);
  const length = Math.min(model.type === "tactical" ? model.budget : 0, road);
  const play = road - length;
  const even = Array.from({ length: INTERVALS + 1 }, (_, step) => (play * step) / INTERVALS);
  const nodes = edges.map((_, edge) => totalLength(edges.slice(0, edge)));
  const starts = new Set([...even, ...nodes, ...nodes.map((node) => node - length)]);
  const samples = [];
  for (const start of [...starts].filter((at) => at >= 0 && at <= play).sort((a, b) => a - b)) {
    const line = spanning(network, [spotAt(network, start), spotAt(network, start + length)]);
    const { value } = await ask("evaluate", instance, facilityOf(line, instance));
    samples.push({ at: start + length / 2, cost: value });
  }
  return samples;
}

/** The samples that lie below both their neighbours. A level stretch counts once. */
export function valleysOf(samples: readonly Sample[]): Sample[] {
  const steps = samples.filter(
    ({ cost }, index) => index === 0 || !areEqual(cost, item(samples, index - 1).cost),
  );
  return steps.filter(({ cost }, index) =>
    [steps[index - 1], steps[index + 1]].every((beside) => !beside || beside.cost > cost),
  );
}

export const profileFigures = (samples: readonly Sample[]) => ({
  "profile.valleys": valleysOf(samples).length,
});
