import type { Instance } from "trunkline";
import { type Link, type Stop, transitNetwork } from "./transit.ts";

// biome-ignore format: a table
const STOPS: readonly Stop[] = [
  [1320, 0, 3], [1140, 5, 8], [815, 5, 15], [805, 10, 8], [480, 10, 0],
  [1870, 11, 14], [995, 17, 31], [995, 17, 20], [310, 11, 34], [4145, 25, 26],
  [1065, 29, 23], [520, 23, 6], [815, 31, 29], [295, 28, 33], [0, 10, 26],
];

// biome-ignore format: a table
const LINKS: readonly Link[] = [
  [1, 2, 8], [2, 3, 2], [2, 4, 3], [2, 5, 6], [3, 6, 3], [4, 5, 4], [4, 6, 4],
  [4, 12, 10], [6, 8, 2], [6, 15, 3], [7, 10, 7], [7, 15, 2], [8, 10, 8], [8, 15, 2],
  [9, 15, 8], [10, 11, 5], [10, 13, 10], [10, 14, 8], [11, 12, 10], [11, 13, 5], [13, 14, 2],
];

/** Its coordinates are schematic. They are rounded, and turned to suit a wide map. */
export const mandl: Instance = {
  version: 1,
  title: "Mandl’s transit benchmark",
  description:
    "Lower the budget to 20, and the line goes by node 3 in place of 4. Data: Mandl (1979), from Renato Arbex’s collection.",
  ...transitNetwork(STOPS, LINKS),
  objective: { type: "median" },
  model: { type: "tactical", discrete: true, budget: 25 },
};
