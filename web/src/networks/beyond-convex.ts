// Invented places whose problems are not convex.

import type { Instance } from "trunkline";
import { drawnTree } from "./drawn-tree.ts";

export const tram: Instance = {
  version: 1,
  title: "An invented tram that cannot branch",
  description: "The best path passes Market by. Choose Any tree: it forks, and saves over a third.",
  ...drawnTree([
    ["Market", 10, 11, 6],
    ["Castle", 4, 11, 9, "Market"],
    ["Baths", 4, 8, 8.5, "Market"],
    ["Orchard", 1, 4.5, 9, "Baths"],
    ["College", 5, 14, 8.5, "Market"],
    ["Park", 2, 17.5, 9, "College"],
    ["Bridge", 2, 11, 3, "Market"],
    ["Wharf", 3, 7.5, 2, "Bridge"],
    ["Ropery", 2, 4, 3, "Wharf"],
    ["Harbour", 8, 0, 1, "Ropery"],
    ["Chapel", 1, 2, 6, "Ropery"],
    ["Mills", 3, 14.5, 2, "Bridge"],
    ["Sidings", 1, 17, -0.5, "Mills"],
    ["Arena", 2, 18, 3, "Mills"],
    ["Airport", 8, 22, 1, "Arena"],
    ["Heath", 1, 21, 6, "Arena"],
  ]),
  objective: { type: "median" },
  model: { type: "tactical", budget: 24, maxEnds: 2 },
};

export const farms: Instance = {
  version: 1,
  title: "Invented farms, three left out",
  description:
    "The pipe leaves out Fell, Crag and Marsh. Set Ignore to 0, and it stretches towards them.",
  ...drawnTree([
    ["Dairy", 1, 11, 5],
    ["Oaks", 1, 8.5, 4, "Dairy"],
    ["Brook", 1, 9, 1.5, "Oaks"],
    ["Lea", 1, 6, 5, "Oaks"],
    ["Moor", 1, 4, 7, "Lea"],
    ["Crag", 1, -1, 9.5, "Moor"],
    ["Marsh", 1, 0, 0, "Lea"],
    ["Elms", 1, 11, 7.5, "Dairy"],
    ["Barn", 1, 13.5, 9, "Elms"],
    ["Mead", 1, 14, 4.5, "Dairy"],
    ["Pond", 1, 13.5, 2, "Mead"],
    ["Croft", 1, 16, 0.5, "Pond"],
    ["Hill", 1, 17, 5.5, "Mead"],
    ["Ridge", 1, 18, 8, "Hill"],
    ["Mill", 1, 19.5, 4, "Hill"],
    ["Fell", 1, 26, 9, "Mill"],
  ]),
  objective: { type: "trimmed", skip: 3, k: 1 },
  model: { type: "tactical", budget: 16 },
};
