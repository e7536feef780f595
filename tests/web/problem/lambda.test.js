import fc from "fast-check";
import { createSolver } from "trunkline";
import { expect, test } from "vitest";
import { metro } from "../../../web/src/networks/metro.ts";
import { barsFor, lambdaOf, scaleFor, snap, withBar } from "../../../web/src/problem/lambda.ts";
import { OBJECTIVE_TYPES, OBJECTIVES } from "../../../web/src/problem/objectives.ts";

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
