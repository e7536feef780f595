import { growing } from "./content/budget.ts";
import { cycles } from "./content/cycles.ts";
import { dynamicProgram } from "./content/dynamic-program.ts";
import { extensions } from "./content/extensions.ts";
import { fairness } from "./content/fairness.ts";
import { linearProgram } from "./content/linear-program.ts";
import { orderedMedian } from "./content/ordered-median.ts";
import { paths } from "./content/paths.ts";
import { paying } from "./content/price.ts";
import { rising } from "./content/rising.ts";
import { submodularity } from "./content/submodularity.ts";
import { wholeEdges } from "./content/whole-edges.ts";
import type { Lesson } from "./types.ts";

/** In teaching order. */
export const LESSONS: readonly Lesson[] = [
  orderedMedian,
  fairness,
  growing,
  paying,
  wholeEdges,
  linearProgram,
  submodularity,
  dynamicProgram,
  extensions,
  cycles,
  paths,
  rising,
];

export const sourceOf = ({ section }: Lesson) => (section ? `§ ${section}` : "beyond the paper");
