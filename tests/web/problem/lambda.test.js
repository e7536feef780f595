import fc from "fast-check";
import { createSolver } from "trunkline";
import { expect, test } from "vitest";
import { metro } from "../../../web/src/networks/metro.ts";
import {
  barsFor,
  heightOfBar,
  lambdaOf,
  scaleFor,
  snap,
  tied,
  withBar,
  withFreeBar,
} from "../../../web/src/problem/lambda.ts";
import { OBJECTIVE_TYPES, OBJECTIVES } from "../../../web/src/problem/objectives.ts";
import { priceRange } from "../../../web/src/problem/ranges.ts";
import { allBut, ninthDecile, withSkip } from "../../../web/src/problem/trimming.ts";

const solver = await createSolver();

test.each(OBJECTIVE_TYPES)("the bars of %s are the solver's λ", (type) => {
  const objective = OBJECTIVES[type].create(metro.nodes.length);
  expect(lambdaOf(objective, metro.nodes.length)).toEqual(
    solver.solve({ ...metro, objective }).lambda.map((weight) => expect.closeTo(weight, 12)),
  );
});

test.each([1, 2, 31, 32, 33, 64, 5000])("the bars of %i customers hold each rank once", (count) => {
  const bars = barsFor(count);
  expect(bars[0]).toEqual({ first: 0, end: 1 });
  expect(bars.every(({ first, end }) => end > first)).toBe(true);
  expect(bars.map(({ end }) => end)).toEqual([...bars.slice(1).map(({ first }) => first), count]);
});

test("a moved bar takes its height, and pushes the others no further than it must", () => {
  const weights = fc.array(fc.nat(6), { minLength: 1, maxLength: 80, size: "max" });
  fc.assert(
    fc.property(weights, fc.nat(), fc.nat(6), (unsorted, pick, height) => {
      const before = unsorted.toSorted((a, b) => b - a);
      const bars = barsFor(before.length);
      const bar = bars[pick % bars.length];
      const after = lambdaOf(withBar(before, bar, height), before.length);
      expect(after).toEqual(after.toSorted((a, b) => b - a));
      expect(new Set(after.slice(bar.first, bar.end))).toEqual(new Set([height]));
      const isKeptOrPushed = (weight, rank) => weight === before[rank] || weight === height;
      expect(after.every(isKeptOrPushed)).toBe(true);
    }),
    { seed: 1 },
  );
});

test("the scale has room above λ, and round steps", () => {
  for (const top of [0, 1, 1.25, 3, 1e6]) expect(scaleFor([top]).ceiling).toBeGreaterThan(top);
  expect([-1, 0.16, 9].map((height) => snap(height, scaleFor([1])))).toEqual([0, 0.15, 1.25]);
});

test("a free bar moves alone, and tying the bars again only raises them", () => {
  const free = withFreeBar([1, 1, 1, 0], { first: 1, end: 2 }, 3);
  expect(free).toEqual({ type: "general", lambda: [1, 3, 1] });
  expect(tied([0, 3, 1, 2, 0])).toEqual({ type: "custom", lambda: [3, 3, 2, 2] });
  expect(scaleFor([0, 3]).ceiling).toBeGreaterThan(3);
});

test("a quantile's one rank shows among many", () => {
  const lambda = lambdaOf(ninthDecile(5000), 5000);
  expect(lambda.indexOf(1)).toBe(500);
  expect(barsFor(5000).filter((bar) => heightOfBar(lambda, bar) > 0)).toHaveLength(1);
});

test("every move of a trimming fits its customers", () => {
  const count = fc.integer({ min: 1, max: 30 });
  fc.assert(
    fc.property(count, count, fc.nat(40), (customers, k, wanted) => {
      const moves = [
        allBut(wanted, customers),
        withSkip({ k }, wanted, customers),
        ninthDecile(customers),
      ];
      return moves.every(({ skip, k }) => skip >= 0 && k >= 1 && skip + k <= customers);
    }),
    { seed: 1 },
  );
});

test.each([
  [{ type: "general", lambda: [0.1, 0.1, 9] }, {}],
  [{ type: "trimmed", skip: 1, k: 1 }, { discrete: true }],
  [{ type: "general", lambda: [0, 0, 5] }, { root: "a" }],
])("at the top of the price's slider nothing is built, with %o", (objective, shape) => {
  const instance = {
    version: 1,
    nodes: [1, 1, 1, 9, 9].map((weight, node) => ({ id: "abcde"[node], weight })),
    edges: [..."bcde"].map((to, edge) => ({
      from: "aaba"[edge],
      to,
      length: [50, 40, 30, 1][edge],
    })),
    objective,
    model: { type: "strategic", alpha: 0, ...shape },
  };
  const alpha = 1.001 * priceRange(instance, lambdaOf(objective, 5)).max;
  expect(solver.solve({ ...instance, model: { ...instance.model, alpha } }).length).toBe(0);
});
