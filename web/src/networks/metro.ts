import type { Instance } from "trunkline";
import { drawnTree } from "./drawn-tree.ts";

/**
 * An invented city. Lengths are kilometres as drawn; weights are thousands of daily riders. Short
 * names fit a phone, and keep the link under 1,000 characters.
 */
export const metro: Instance = {
  version: 1,
  title: "A metro for an invented city",
  description:
    "Each place pays its weight times its distance to the line. Press play to see it grow.",
  ...drawnTree([
    ["Central", 14, 0, 0],
    ["Forum", 11, -2.5, 0, "Central"],
    ["Bridge", 7, -5, 0, "Forum"],
    ["Mill", 8, -7, 2, "Bridge"],
    ["Brook", 5, -9.5, 2, "Mill"],
    ["Haven", 9, -12, 2, "Brook"],
    ["Heath", 3, -7, 4.5, "Mill"],
    ["Wharf", 6, -7, -2, "Bridge"],
    ["Harbour", 12, -9, -4, "Wharf"],
    ["Beacon", 2, -11.5, -4, "Harbour"],
    ["Museum", 6, 0, 2, "Central"],
    ["College", 17, 0, 4, "Museum"],
    ["Tower", 3, -2, 6, "College"],
    ["Gate", 7, 2, 6, "College"],
    ["Pines", 4, 4.5, 6, "Gate"],
    ["Market", 10, 2.5, 0, "Central"],
    ["Forge", 6, 5, 0, "Market"],
    ["Arena", 9, 7, 2, "Forge"],
    ["Park", 8, 9, 4, "Arena"],
    ["Lake", 4, 11.5, 4, "Park"],
    ["Canal", 5, 7, -2, "Forge"],
    ["Fields", 7, 9.5, -2, "Canal"],
    ["Airport", 15, 12, -4.5, "Fields"],
    ["Hospital", 9, 0, -2.5, "Central"],
    ["Gardens", 5, -2, -4.5, "Hospital"],
    ["Bank", 8, 2, -4.5, "Hospital"],
  ]),
  objective: { type: "median" },
  model: { type: "tactical", budget: 26 },
};
