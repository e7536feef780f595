// The tables for a limit on ends, on trees. Each takes `{ limit?, highsLimit?, only }`: seconds for a
// solve, and words that a row's name must hold.

import { instanceOf, MODELS, SHAPES } from "./instances.js";
import { outcomeOf, printHead, printRow, speedUp, timeOf } from "./report.js";
import { checkAgreement, solver, timeHighs, timeOurs } from "./timing.js";

const MOST_HALVINGS = 40;

const familiesOf = (only) =>
  Object.keys(SHAPES)
    .flatMap((shape) => ["k-centrum", "linear"].map((objective) => ({ shape, objective })))
    .filter(({ shape, objective }) => `${shape} ${objective}`.includes(only));

const limited = (instance, maxEnds) => ({ ...instance, model: { ...instance.model, maxEnds } });

/** Ends are counted only under a limit, and this one cannot bind. */
const freeEndsOf = (instance) =>
  solver.solve(limited(instance, instance.nodes.length), { timeLimit: 1 }).ends;

/** `usual` is half of what so many ends could reach, were each as far out as any. */
function budgetsOf(what, maxEnds) {
  const tree = instanceOf(solver, { ...what, model: "discrete tactical" });
  const { diameter, length } = solver.evaluate(tree, {
    segments: tree.edges.map((edge, index) => ({ edge: index, start: 0, end: edge.length })),
  });
  return { usual: Math.min((maxEnds * diameter) / 4, length / 2), most: length / 2 };
}

/** The budget is doubled until the free optimum has too many ends, as on a path it never has. */
function longCase(what, maxEnds) {
  const { usual, most } = budgetsOf(what, maxEnds);
  for (let budget = usual; ; budget = Math.min(2 * budget, most)) {
    const free = instanceOf(solver, { ...what, budget });
    if (budget === most || freeEndsOf(free) > maxEnds) return limited(free, maxEnds);
  }
}

/** The budget is halved until the free optimum has few enough. */
function shortCase(what, maxEnds) {
  let budget = budgetsOf(what, maxEnds).usual;
  for (let halvings = 0; halvings < MOST_HALVINGS; halvings += 1) {
    budget /= 2;
    const free = instanceOf(solver, { ...what, budget });
    if (freeEndsOf(free) <= maxEnds) return limited(free, maxEnds);
  }
  throw new Error(`No budget leaves ${JSON.stringify(what)} with ${maxEnds} ends.`);
}

function ends({ limit = 3, only }) {
  const columns = ["Path", "8 ends"].flatMap((name) => [`${name}, short`, `${name}, long`]);
  printHead("Shape", "λ", "Model", ...columns, "Free ends, long");
  for (const family of familiesOf(only)) {
    for (const model of Object.keys(MODELS)) {
      const what = { ...family, model, size: 1000 };
      const cases = [2, 8].map((maxEnds) => [shortCase(what, maxEnds), longCase(what, maxEnds)]);
      printRow(
        family.shape,
        family.objective,
        model,
        ...cases.flat().map((instance) => outcomeOf(timeOurs(instance, { timeLimit: limit }))),
        cases.map(([, long]) => freeEndsOf(long)).join(", "),
      );
    }
  }
}

function longPaths(model, { limit = 12, only }) {
  printHead("Shape", "λ", "A path on 100,000 nodes", "Route");
  for (const family of familiesOf(only)) {
    const run = timeOurs(longCase({ ...family, model, size: 100_000 }, 2), { timeLimit: limit });
    printRow(family.shape, family.objective, outcomeOf(run), run.route);
  }
}

/** At sizes at which HiGHS mostly finishes within the limit. */
function endsAgainstHighs(maxEnds, { limit = 3, highsLimit = 3, only }) {
  printHead("Shape", "λ", "Model", "Nodes", "HiGHS", "Trunkline", "Route", "Faster by");
  for (const family of familiesOf(only)) {
    for (const model of Object.keys(MODELS)) {
      const what = { ...family, model, size: family.objective === "linear" ? 40 : 100 };
      const instance = longCase(what, maxEnds);
      const ours = timeOurs(instance, { timeLimit: limit });
      const peer = timeHighs(instance, highsLimit);
      checkAgreement(what, ours, peer);
      printRow(
        family.shape,
        family.objective,
        model,
        what.size,
        timeOf(peer),
        outcomeOf(ours),
        ours.route,
        speedUp(ours, peer),
      );
    }
  }
}

export const END_TABLES = {
  ends,
  "path-highs": (options) => endsAgainstHighs(2, options),
  "ends-highs": (options) => endsAgainstHighs(8, options),
  ...Object.fromEntries(
    Object.keys(MODELS).map((model) => [
      `path-${model.replace(" ", "-")}`,
      (options) => longPaths(model, options),
    ]),
  ),
};
