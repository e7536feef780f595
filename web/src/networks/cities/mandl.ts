import type { Instance } from "trunkline";
import { type Link, type Stop, transitNetwork } from "./transit.ts";

// biome-ignore format: a table
const STOPS: readonly Stop[] = [
  [1320, 0, 13], [1140, 10, 13], [815, 16, 17], [805, 15, 9], [480, 7, 4],
  [1870, 22, 13], [995, 44, 20], [995, 34, 13], [310, 40, 25], [4145, 47, 12],
  [1065, 48, 7], [520, 25, 0], [815, 56, 9], [295, 56, 13], [0, 33, 21],
];

// biome-ignore format: a table
const LINKS: readonly Link[] = [
  [1, 2, 8], [2, 3, 2], [2, 4, 3], [2, 5, 6], [3, 6, 3], [4, 5, 4], [4, 6, 4],
  [4, 12, 10], [6, 8, 2], [6, 15, 3], [7, 10, 7], [7, 15, 2], [8, 10, 8], [8, 15, 2],
  [9, 15, 8], [10, 11, 5], [10, 13, 10], [10, 14, 8], [11, 12, 10], [11, 13, 5], [13, 14, 2],
];

/** Its coordinates are schematic. They are turned and stretched to suit a wide map. */
export const mandl: Instance = {
  version: 1,
  title: "A transit benchmark (Mandl 1979)",
  description:
    "Lower the budget to 20, and the line goes by node 3 in place of 4. From Renato Arbex’s collection.",
  ...transitNetwork(STOPS, LINKS),
  objective: { type: "median" },
  model: { type: "tactical", discrete: true, budget: 25 },
};
