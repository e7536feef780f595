import { expect, test } from "vitest";
import {
  formatLowerBound,
  formatNumber,
  parseNumber,
  parseTyped,
} from "../../../web/src/basics/format.ts";
import { costLevel } from "../../../web/src/drawing/cost-levels.ts";
import { priceRange, rangeUpTo } from "../../../web/src/problem/ranges.ts";

test.each([3e-9, 0.1 + 0.2, 1, 74.3, 999.9, 4.2e15])(
  "a slider spans %d in round steps",
  (limit) => {
    const { max, step } = rangeUpTo(limit);
    expect(max / limit).toBeGreaterThan(1 - 1e-12);
    expect(max / limit).toBeLessThan(1.01);
    expect(step.toExponential()).toMatch(/^[125]e/);
    expect(max / step).toBeGreaterThanOrEqual(120);
    expect(max / step).toBeLessThanOrEqual(301);
  },
);

test("a tree of no length still has a slider", () => {
  expect(rangeUpTo(0).max).toBe(1);
});

test("prices reach the most demand that can cross an edge", () => {
  const nodes = [{ id: "a" }, { id: "b", weight: 6 }, { id: "c", weight: 3 }];
  expect(priceRange({ nodes, edges: [], model: {} }, undefined).max).toBe(5);
  expect(priceRange({ nodes, edges: [], model: {} }, [1, 0, 0]).max).toBe(3);
  expect(priceRange({ nodes, edges: [], model: { root: "a" } }, [1, 1, 0]).max).toBe(9);
});

test("only a customer who pays nothing has no shade", () => {
  expect([0, 1e-9, 5, 10].map((cost) => costLevel(cost, 10))).toEqual([0, 1, 4, 7]);
});

test("numbers are short, but keep their whole part and their size", () => {
  const values = [0, 4.7499999993, 1234567.8, 2e-7, 3e15];
  expect(values.map(formatNumber)).toEqual(["0", "4.75", "1,234,568", "2e-7", "3e15"]);
});

test("only decimal numbers are read", () => {
  expect([" 2.5 ", "3.", ".5", "1e3"].map(parseNumber)).toEqual([2.5, 3, 0.5, 1000]);
  for (const text of ["", "0x10", "Infinity", "1 2"]) expect(parseNumber(text)).toBeNaN();
});

test("a typed comma is a decimal mark unless it could group thousands", () => {
  const texts = ["2,5", "0,125", ",125", "-0,125", "1234,567", "1,2500"];
  expect(texts.map(parseTyped)).toEqual([2.5, 0.125, 0.125, -0.125, 1234.567, 1.25]);
  for (const text of ["1,250", " -999,000 ", "1,000,000", "1,000.5"]) {
    expect(parseTyped(text)).toBeNaN();
  }
});

test("a lower bound is never rounded up", () => {
  expect([1.999999, 123456.9, 4.75].map(formatLowerBound)).toEqual(["1.9999", "123,456", "4.75"]);
});

test("the price slider allows for whole edges and for cost functions", () => {
  const pair = { nodes: [{}, {}], edges: [{ length: 0.1 }], model: { discrete: true } };
  // Under the center, the one edge pays until its price is a whole weight.
  expect(priceRange(pair, [1, 0]).max).toBe(1);
  expect(priceRange({ ...pair, cost: { type: "cover", radius: 0 } }, [1, 0]).max).toBe(10);
});
