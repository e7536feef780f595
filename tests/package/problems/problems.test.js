// Runs every cell of the manual's table. TRUNKLINE_CAMPAIGN sets the number of seeds for a long run,
// which also prints how the solves ended.

import { createSolver } from "trunkline";
import { afterAll, expect, test } from "vitest";
import { highsOptimum } from "../highs.js";
import { errorOf, near } from "../instances.js";
import { leastValue } from "./enumeration.js";
import { instanceOf, PLAIN_NUMBERS, SPREAD_NUMBERS } from "./instances.js";
import { hasShape, lengthOf, valuer } from "./judge.js";
import { KINDS, routesOf } from "./table.js";

const solver = await createSolver();

const CAMPAIGN = Number(process.env.TRUNKLINE_CAMPAIGN ?? 0);
const SEEDS = Math.max(1, CAMPAIGN);
const GAP = 1e-9;
const ROUNDING = 1e-12;
/** Spread numbers may keep a gap. Whenever a solve stops, its claims must hold. */
const SPREAD_SECONDS = 1;

const cases = KINDS.map((kind, index) => ({ kind, index, name: Object.values(kind).join(", ") }));
const isSolved = ({ kind }) => routesOf(kind)[0] !== undefined;

const counts = {};
afterAll(() => CAMPAIGN > 0 && console.table(counts));

function count(numbers, outcome) {
  counts[numbers] ??= { optimal: 0, feasible: 0, "out of time": 0 };
  counts[numbers][outcome]++;
}

/** With the slack that the manual grants. */
function fitsBudget({ model: { budget = Infinity } }, { segments }) {
  const places = segments.reduce((sum, { start, end }) => sum + (start > 0 ? end : 0), 0);
  return lengthOf(segments) <= budget * (1 + ROUNDING) + 16 * Number.EPSILON * places;
}

function checkClaims(instance, { facility, value, lowerBound, status }) {
  const text = JSON.stringify(instance);
  expect.soft(hasShape(instance, facility) && fitsBudget(instance, facility), text).toBe(true);
  expect
    .soft(Math.abs(valuer(instance)(facility) - value), text)
    .toBeLessThanOrEqual(ROUNDING * value);
  expect
    .soft(lowerBound, text)
    .toBeLessThanOrEqual(Math.min(value, leastValue(instance) * (1 + GAP)));
  if (status === "optimal") expect.soft(lowerBound, text).toBeGreaterThanOrEqual(value * (1 - GAP));
}

function shortcutsOf(kind) {
  const free = kind.ends === "Few" ? routesOf({ ...kind, ends: "Any" }) : [];
  const center = kind.model === "Discrete tactical" ? ["center-search"] : [];
  return [...free, ...center, "point-search", "spanning-subtree"];
}

test("the table has one cell for each kind of problem", () => {
  expect(KINDS.filter((kind) => routesOf(kind).length !== 1)).toEqual([]);
});

test.each(cases.filter((item) => !isSolved(item)))("refused: $name", ({ kind, index }) => {
  const instance = instanceOf(kind, PLAIN_NUMBERS.ordinary, index);
  expect(errorOf(() => solver.solve(instance)).code).toBe("method-not-applicable");
});

test.each(cases.filter(isSolved))("routed: $name", ({ kind }) => {
  const [route] = routesOf(kind);
  const routes = Array.from(
    { length: 12 },
    (_, seed) => solver.solve(instanceOf(kind, PLAIN_NUMBERS.ordinary, seed)).method,
  );
  expect(routes).toContain(route);
  expect([route, ...shortcutsOf(kind)]).toEqual(expect.arrayContaining(routes));
});

test.each(cases.filter(isSolved))(
  "solved: $name",
  ({ kind, index }) => {
    let seed = 1_000_000 * index;
    for (let round = 0; round < SEEDS; round++) {
      for (const [name, numbers] of Object.entries(PLAIN_NUMBERS)) {
        const instance = instanceOf(kind, numbers, seed++);
        const text = JSON.stringify(instance);
        const result = solver.solve(instance, { timeLimit: 30 });
        count(name, result.status);
        checkClaims(instance, result);
        expect.soft(result.status, text).toBe("optimal");
        // The grid alone would miss an optimum that is only a little too high.
        if (instance.model.discrete) continue;
        const peer = highsOptimum(solver.model(instance, { format: "cplex" }));
        expect.soft(result.value, text).toEqual(near(peer, 1e-6));
      }
      for (const [name, numbers] of Object.entries(SPREAD_NUMBERS)) {
        const instance = instanceOf(kind, numbers, seed++);
        const result = solver.solve(instance, { timeLimit: SPREAD_SECONDS });
        count(name, result.statistics.seconds < SPREAD_SECONDS ? result.status : "out of time");
        checkClaims(instance, result);
      }
    }
  },
  60_000 + 1000 * SEEDS,
);
