// Small trees, each of which shows one property of the problem.

import type { Instance } from "trunkline";
import { drawnTree } from "./drawn-tree.ts";

/** From Puerto and Tamir (2005), section 5.1. */
export const fourTowns: Instance = {
  version: 1,
  title: "Four towns on a road (section 5.1)",
  description:
    "With budget 0, v2 is the best site. Set the budget to 1, and the best line leaves v2 out.",
  nodes: [
    { id: "v1", weight: 2, x: 0, y: 0 },
    { id: "v2", x: 2, y: 0 },
    { id: "v3", x: 2.25, y: 0 },
    { id: "v4", x: 3.25, y: 0 },
  ],
  edges: [
    { from: "v1", to: "v2", length: 2 },
    { from: "v2", to: "v3", length: 0.25 },
    { from: "v3", to: "v4", length: 1 },
  ],
  objective: { type: "median" },
  model: { type: "tactical", discrete: true, budget: 0 },
};

export const insideAnEdge: Instance = {
  version: 1,
  title: "A line that touches no node",
  description:
    "For the worst-off, the best line lies inside one edge. Choose Total, and it moves to a node.",
  ...drawnTree([
    ["West Gate", 3, 4, 4],
    ["Crag", 3, 1, 8, "West Gate"],
    ["Holt", 2, 0, 4, "West Gate"],
    ["Dale", 4, 1, 0, "West Gate"],
    ["East Gate", 2, 16, 4, "West Gate"],
    ["Fell", 4, 19, 8, "East Gate"],
    ["Mere", 1, 20, 4, "East Gate"],
    ["Scar", 2, 19, 0, "East Gate"],
  ]),
  objective: { type: "center" },
  model: { type: "tactical", budget: 5 },
};

export const knapsack: Instance = {
  version: 1,
  title: "A star that is a knapsack",
  description:
    "Whole edges leave out Gold, the heaviest. Choose Partial edges, and it comes first.",
  ...drawnTree([
    ["Hub", 25, 0, 0],
    ["Gold", 9, 7, 0, "Hub"],
    ["Silver", 8, -4, 3, "Hub"],
    ["Copper", 7, -4, -3, "Hub"],
    ["Iron", 4, -9, 0, "Hub"],
    ["Tin", 3, 4.8, 3.6, "Hub"],
    ["Zinc", 2, 0, 4, "Hub"],
    ["Lead", 1, 0, -3, "Hub"],
    ["Nickel", 3, 7.2, -3.5, "Hub"],
  ]),
  objective: { type: "median" },
  model: { type: "tactical", discrete: true, budget: 10 },
};
