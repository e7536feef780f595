// The class in numbers: what it built, and what that costs.

import type { Segment } from "trunkline";
import { item, largest } from "../../basics/arrays.ts";
import { roundStep } from "../../basics/format.ts";
import type { Sketch } from "../../sketch/sketch.ts";

export interface Tally {
  /** By edge, how many built some of it. */
  readonly edges: ReadonlyMap<number, number>;
  /** Parts of edges, each built by the same lines throughout. */
  readonly stretches: readonly (Segment & { readonly count: number })[];
  /** The lines that are one point, and how many chose each. */
  readonly points: readonly { readonly sketch: Sketch; readonly count: number }[];
}

function grouped<Key, Value>(values: readonly Value[], keyOf: (value: Value) => Key) {
  const groups = new Map<Key, Value[]>();
  for (const value of values) {
    const group = groups.get(keyOf(value)) ?? [];
    group.push(value);
    groups.set(keyOf(value), group);
  }
  return groups;
}

function stretchesOf(edge: number, pieces: readonly Segment[]): Tally["stretches"] {
  const cuts = [...new Set(pieces.flatMap(({ start, end }) => [start, end]))].sort((a, b) => a - b);
  // An edge of length zero is built whole.
  if (cuts.length === 1) cuts.push(item(cuts, 0));
  return cuts.slice(1).flatMap((end, at) => {
    const start = item(cuts, at);
    const count = pieces.filter((piece) => piece.start <= start && end <= piece.end).length;
    return count > 0 ? { edge, start, end, count } : [];
  });
}

export function tallyOf(sketches: readonly Sketch[]): Tally {
  const pieces = sketches.flatMap(({ ends, pieces }) =>
    ends.length > 1 ? [...pieces.values()] : [],
  );
  const byEdge = [...grouped(pieces, ({ edge }) => edge)];
  const points = sketches.filter(({ ends }) => ends.length === 1);
  return {
    edges: new Map(byEdge.map(([edge, built]) => [edge, built.length])),
    stretches: byEdge.flatMap(([edge, built]) => stretchesOf(edge, built)),
    points: [...grouped(points, ({ ends }) => JSON.stringify(ends)).values()].map((same) => ({
      sketch: item(same, 0),
      count: same.length,
    })),
  };
}

/** Bins of a round width that hold the costs, and leave room for `mark`. Requires a cost. */
export function binsOf(costs: readonly number[], most: number, mark?: number) {
  const all = mark === undefined ? costs : [...costs, mark];
  const high = largest(all);
  const low = all.reduce((least, cost) => Math.min(least, cost));
  // Rounding errors are no spread. Rounding the step down at most multiplies the bins by 2.5.
  const step = roundStep((2.5 * Math.max(high - low, high * 1e-3) || 1) / most);
  const binOf = (cost: number) => Math.floor(cost / step + 1e-9);
  const first = binOf(low);
  const bins = Array.from({ length: binOf(high) - first + 1 }, () => 0);
  for (const cost of costs) bins[binOf(cost) - first] = item(bins, binOf(cost) - first) + 1;
  return { start: first * step, step, bins };
}
