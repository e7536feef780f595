import type { Instance } from "trunkline";
import { formatCount } from "../../basics/format.ts";
import { rangeUpTo, stopAt, totalLength } from "../../problem/ranges.ts";
import { drawnNetwork, type Place } from "../drawn-tree.ts";
import { type Random, seededRandom } from "./random.ts";
import { SHAPES } from "./shapes.ts";

export const WEIGHTINGS = {
  equal: { name: "All equal", draw: () => 1 },
  varied: { name: "From 1 to 9", draw: (random: Random) => 1 + Math.floor(9 * random()) },
  // By Zipf's law, as the sizes of towns are.
  skewed: {
    name: "A few heavy",
    draw: (random: Random) => Math.round(1 / (0.02 + 0.98 * random())),
  },
} as const;

export const SIZES = { min: 2, max: 10_000 } as const;

export interface Recipe {
  readonly shape: keyof typeof SHAPES;
  /** The number of nodes. */
  readonly size: number;
  readonly weights: keyof typeof WEIGHTINGS;
  readonly seed: number;
}

const BUDGET_SHARE = 0.2;

/** The same recipe gives the same instance, and its weights have no bearing on the edges. */
export function generate({ shape, size, weights, seed }: Recipe): Instance {
  const random = seededRandom(seed);
  const scaled = (coordinate: number) => Math.round(200 * coordinate) / 100 || 0;
  const sites = SHAPES[shape].sites(size, random);
  const network = drawnNetwork(
    sites.map(({ x, y, parent }, index): Place => {
      const node = [index + 1, WEIGHTINGS[weights].draw(random), scaled(x), scaled(y)] as const;
      return parent === undefined ? node : [...node, parent + 1];
    }),
    sites.flatMap(({ shortcuts = [] }, index) =>
      shortcuts.map((other) => [index + 1, other + 1] as const),
    ),
  );
  const budget = stopAt(rangeUpTo(totalLength(network.edges)), BUDGET_SHARE);
  return {
    version: 1,
    title: `${SHAPES[shape].name}, ${formatCount(size)} random nodes, seed ${seed}`,
    ...network,
    objective: { type: "median" },
    model: { type: "tactical", ...(network.cycles && { discrete: true }), budget },
  };
}
