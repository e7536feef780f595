// The tables for networks with cycles. Each takes `{ limit?, highsLimit?, only }`: seconds for a solve,
// and words that a case's name must hold.

import { CASES_FOLDER, gridCases, publicCases } from "./networks.js";
import { gapOf, percent, printHead, printRow, speedUp, timeOf } from "./report.js";
import {
  checkAgreement,
  checkBound,
  freshSolver,
  solver,
  timeHighs,
  timeOnce,
  timeOurs,
} from "./timing.js";

const GLANCE_SECONDS = 0.3;

const chosen = (cases, only) => cases.filter(({ name }) => name.includes(only));
const statusOf = ({ isLate }) => (isLate ? "feasible" : "optimal");

function race(cases, { limit = 10, highsLimit = 60, only }) {
  if (cases.length === 0)
    return console.log(`Left out: ${CASES_FOLDER} does not hold these cases.`);
  printHead(
    "Case",
    "Nodes",
    "Trunkline",
    "Status",
    "Gap",
    "Against the reference",
    "HiGHS",
    "Faster by",
  );
  for (const { name, instance, reference } of chosen(cases, only)) {
    const ours = timeOurs(instance, { timeLimit: limit });
    const peer = highsLimit > 0 ? timeHighs(instance, highsLimit) : undefined;
    checkAgreement(name, ours, peer);
    checkBound(name, ours, reference);
    printRow(
      name,
      instance.nodes.length,
      timeOf(ours),
      statusOf(ours),
      percent(gapOf(ours)),
      reference ? percent(ours.value / reference - 1) : "–",
      timeOf(peer),
      peer ? speedUp(ours, peer) : "–",
    );
  }
}

function glance({ limit = 10, only }) {
  const cases = [
    ...publicCases("cities"),
    ...gridCases(solver, 10, 10),
    ...gridCases(solver, 10, 15),
  ];
  printHead("Case", "Nodes", "Returns after", "Above the best known", "Best known is");
  for (const { name, instance, reference = Infinity } of chosen(cases, only)) {
    const quick = timeOnce(instance, GLANCE_SECONDS);
    const patient = quick.isLate ? timeOnce(instance, limit) : quick;
    const best = Math.min(quick.value, patient.value, reference);
    printRow(
      name,
      instance.nodes.length,
      timeOf({ time: quick.time }),
      percent(quick.value / best - 1),
      statusOf(patient),
    );
  }
}

async function streets({ limit = 20, only }) {
  printHead("Case", "First line", "Above the last by", "Returns after", "Gap", "Memory (MB)");
  for (const { name, instance } of chosen(gridCases(solver, 50, 100), only)) {
    const { solver: using, megabytes } = await freshSolver();
    const last = timeOnce(instance, limit, using);
    const first = last.firstReport ?? last;
    printRow(
      name,
      timeOf({ time: first.time }),
      percent(first.value / last.value - 1),
      timeOf({ time: last.time }),
      percent(gapOf(last)),
      Math.round(megabytes()),
    );
  }
}

/** Rivera's cases as paths. The references without that limit no longer hold. */
const busRoutes = () =>
  publicCases("cities")
    .filter(({ name }) => name.startsWith("rivera"))
    .map(({ name, instance }) => ({
      name: `${name} path`,
      instance: { ...instance, model: { ...instance.model, maxEnds: 2 } },
    }));

export const CYCLE_TABLES = {
  cities: (options) => race(publicCases("cities"), options),
  "bus-routes": ({ highsLimit = 10, ...options }) => race(busRoutes(), { highsLimit, ...options }),
  steiner: (options) => race(publicCases("steiner"), options),
  grids: (options) => race([...gridCases(solver, 4, 5), ...gridCases(solver, 6, 6)], options),
  glance,
  streets,
};
