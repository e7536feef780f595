// The benchmark's cases with cycles, each `{ name, instance, reference? }`.

import { existsSync, readFileSync } from "node:fs";
import { streetGrid } from "../package/random-networks.js";
import { OBJECTIVES } from "./instances.js";

/** Public networks are not ours to commit, so there are none unless this folder holds them. */
export const CASES_FOLDER = "../shared/cases/beyond";

export function publicCases(file) {
  const path = `${CASES_FOLDER}/${file}.jsonl`;
  if (!existsSync(path)) return [];
  return readFileSync(path, "utf8")
    .trim()
    .split("\n")
    .map((line) => {
      const { name, instance, optimum, bestKnown } = JSON.parse(line);
      return { name, instance, reference: optimum ?? bestKnown };
    });
}

/** α is the cost of the middle crossing over the total length. */
export function gridProblem(solver, rows, columns, objective, modelType) {
  const tactical = { ...streetGrid(rows, columns), objective };
  if (modelType === "tactical") return tactical;
  const middle = Math.floor(rows / 2) * columns + Math.floor(columns / 2);
  const totalLength = tactical.edges.reduce((total, { length }) => total + length, 0);
  const alpha = solver.evaluate(tactical, { nodes: [middle] }).transportCost / totalLength;
  return { ...tactical, model: { type: "strategic", discrete: true, alpha } };
}

/** Under four objectives and both models. */
export function gridCases(solver, rows, columns) {
  return ["median", "center", "k-centrum", "linear"].flatMap((type) => {
    const objective = { type, ...OBJECTIVES[type](rows * columns) };
    return ["tactical", "strategic"].map((modelType) => ({
      name: `invented ${rows}×${columns} ${type} ${modelType}`,
      instance: gridProblem(solver, rows, columns, objective, modelType),
    }));
  });
}
