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

/** Under four objectives and both models. α is the cost of the middle crossing over the total length. */
export function gridCases(solver, rows, columns) {
  const grid = streetGrid(rows, columns);
  const middle = Math.floor(rows / 2) * columns + Math.floor(columns / 2);
  const totalLength = grid.edges.reduce((total, { length }) => total + length, 0);
  return ["median", "center", "k-centrum", "linear"].flatMap((type) => {
    const tactical = { ...grid, objective: { type, ...OBJECTIVES[type](rows * columns) } };
    const alpha = solver.evaluate(tactical, { nodes: [middle] }).transportCost / totalLength;
    const strategic = { ...tactical, model: { type: "strategic", discrete: true, alpha } };
    return [tactical, strategic].map((instance) => ({
      name: `invented ${rows}×${columns} ${type} ${instance.model.type}`,
      instance,
    }));
  });
}
