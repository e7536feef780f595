import type { Instance } from "trunkline";
import { farms, tram } from "../../networks/beyond-convex.ts";
import { mandl } from "../../networks/cities/mandl.ts";
import { rivera } from "../../networks/cities/rivera.ts";
import { metro } from "../../networks/metro.ts";
import { fourTowns, insideAnEdge, knapsack } from "../../networks/puzzles.ts";
import {
  coverage,
  districts,
  existingLine,
  fairness,
  heatingMain,
  region,
  riverValley,
} from "../../networks/settings.ts";

/** In the gallery's order. The ids are stable; import this file on demand. */
export const EXAMPLES = {
  metro,
  rivera,
  mandl,
  "heating-main": heatingMain,
  "river-valley": riverValley,
  fairness,
  tram,
  farms,
  "four-towns": fourTowns,
  "inside-an-edge": insideAnEdge,
  knapsack,
  "existing-line": existingLine,
  coverage,
  districts,
  region,
} as const satisfies Record<string, Instance>;
