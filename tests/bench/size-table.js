// The manual's table of what is solved, with the most nodes that each cell proves in a second.

import { lambdaRises } from "trunkline";
import { HEADINGS, LAMBDAS, ROWS } from "../package/problems/table.js";
import { instanceOf, OBJECTIVES } from "./instances.js";
import { GENERAL, risingCase } from "./lambda-tables.js";
import { gridProblem } from "./networks.js";
import { printHead, printRow } from "./report.js";
import { solver } from "./timing.js";

const SIZES = [10, 100, 1e3, 1e4, 1e5].flatMap((ten) => [ten, 2 * ten, 5 * ten]).concat(1e6);

const OBJECTIVE_OF = {
  "Two-level λ": (size) => ({ type: "k-centrum", ...OBJECTIVES["k-centrum"](size) }),
  "Convex λ": () => ({ type: "linear" }),
  "Trimmed λ": (size) => {
    const skip = Math.ceil(size / 20);
    return { type: "trimmed", skip, k: size - skip };
  },
  "General λ": GENERAL.random,
};

function plainCase(network, model, objectiveOf, size) {
  if (network === "Cycles") {
    const rows = Math.floor(Math.sqrt(size));
    const columns = Math.ceil(size / rows);
    return gridProblem(solver, rows, columns, objectiveOf(rows * columns), model.split(" ")[1]);
  }
  const objective = objectiveOf(size);
  if (lambdaRises(objective)) return risingCase({ model, size }, objective);
  return instanceOf(solver, { model, size, objective });
}

function caseOf([network, model, ends, extensions], lambda, size) {
  const instance = plainCase(network, model.toLowerCase(), OBJECTIVE_OF[lambda], size);
  if (ends === "Few") instance.model.maxEnds = 2;
  if (extensions === "β") instance.model.beta = instance.model.alpha;
  if (extensions === "Others") {
    instance.existing = {
      nodes: instance.nodes.filter((_, i) => i % 20 === 9).map(({ id }) => id),
    };
  }
  return instance;
}

function isProvenInASecond(instance) {
  const start = process.cpuUsage();
  const isInTime = () => {
    const { user, system } = process.cpuUsage(start);
    return user + system <= 1e6;
  };
  return solver.solve(instance, { onProgress: isInTime }).status === "optimal" && isInTime();
}

function mostNodes(labels, lambda) {
  const failed = SIZES.findIndex((size) => !isProvenInASecond(caseOf(labels, lambda, size)));
  return failed < 0 ? SIZES.at(-1) : (SIZES[failed - 1] ?? 0);
}

export function sizeTable({ only }) {
  printHead(...HEADINGS);
  for (const { labels, routes } of ROWS.filter((row) => row.labels.join(" ").includes(only))) {
    const cellOf = (route, column) =>
      route ? `\`${route}\` ${mostNodes(labels, LAMBDAS[column]).toLocaleString("en")}` : "Refused";
    printRow(...labels, ...routes.map(cellOf));
  }
}
