import { createSolver } from "trunkline";
import { expect, test } from "vitest";
import { nodeTag, placeTags } from "../../../../web/src/drawing/proof-tags.ts";
import { curvePath, pricedPoints, slopeAt } from "../../../../web/src/features/result/curve.ts";
import { describeLambda } from "../../../../web/src/features/result/ranks.ts";
import { ticksUpTo } from "../../../../web/src/features/result/ticks.ts";
import { termsOf } from "../../../../web/src/problem/formula.ts";
import { path, road } from "../../../browser/instances.js";

const solver = await createSolver();
const answerTo = (instance) => ({ instance, result: solver.solve(instance) });
const point = { type: "tactical", budget: 0 };
const worthOf = ({ text }) =>
  text.split("×").reduce((product, factor) => product * Number(factor.replaceAll(",", "")), 1);

test("the formula names each customer who adds something, and what is built", () => {
  expect(termsOf(answerTo(road({ model: point })), 42)).toEqual([
    { text: "1×10", caption: "east" },
    { text: "1×4", caption: "middle" },
  ]);
  const model = { type: "strategic", discrete: true, alpha: 1, beta: 0.5 };
  expect(termsOf(answerTo(road({ model })), 42)).toEqual([
    { text: "1×6", caption: "east" },
    { text: "1×4", caption: "α × length" },
    { text: "0.5×4", caption: "β × diameter" },
  ]);
  const whole = road({ model: { type: "tactical", budget: 10 } });
  expect(termsOf(answerTo(whole), 42)).toEqual([{ text: "0", caption: "travel" }]);
});

test.each([
  [{ type: "median" }, point],
  [{ type: "center" }, point],
  [{ type: "k-centrum", k: 7 }, point],
  [{ type: "linear" }, { type: "strategic", alpha: 20 }],
])("an elided formula still adds up to the value: %o", (objective, model) => {
  const answer = answerTo({ ...path(301), objective, model });
  for (const room of [10, 42, 90]) {
    const terms = termsOf(answer, room);
    const total = terms.reduce((sum, term) => sum + worthOf(term), 0);
    expect(total / answer.result.value).toBeCloseTo(1, 3);
    const written = terms.map(({ text }) => `+ ${text}`).join("");
    if (terms[0].caption !== "travel") expect(written.length).toBeLessThanOrEqual(room);
  }
});

test("long names leave room for fewer terms", () => {
  const instance = { ...path(31), model: point };
  const nodes = instance.nodes.map((node) => ({ ...node, label: "Rhodopirellula baltica" }));
  expect(termsOf(answerTo({ ...instance, nodes }), 42)).toHaveLength(3);
  expect(termsOf(answerTo(instance), 42).length).toBeGreaterThan(3);
});

test.each([true, false])("each point's price makes it the optimum (discrete: %s)", (discrete) => {
  const model = { type: "strategic", discrete, alpha: 1 };
  const instance = { ...path(13), objective: { type: "linear" }, model };
  const points = pricedPoints(solver.curve(instance));
  expect(points.length).toBeGreaterThan(4);
  for (const { price, length } of points) {
    const result = solver.solve({ ...instance, model: { ...model, alpha: price } });
    expect(result.length).toBeCloseTo(length, 6);
  }
});

test("a staircase is level between its points, and has no slope", () => {
  const same = (value) => value;
  const convex = solver.curve(road());
  const stairs = solver.curve(road({ model: { ...point, discrete: true } }));
  expect(curvePath(convex, same, same, 10)).toBe("M0.0 14.0L4.0 6.0L10.0 0.0");
  expect(curvePath(stairs, same, same, 10)).toBe("M0.0 14.0H4.0V6.0H10.0V0.0");
  expect([1, 5, 11].map((length) => slopeAt(convex, length))).toEqual([2, 1, 0]);
  expect(slopeAt(stairs, 5)).toBeUndefined();
});

test("ticks are round, and an empty axis has one", () => {
  expect(ticksUpTo(73.5, 4)).toEqual([0, 20, 40, 60]);
  expect(ticksUpTo(0, 4)).toEqual([0]);
});

test("a tag gives way to an earlier one, and is dropped out of view", () => {
  const tags = [50, 55, 90, 500].map((x) => ({ x, y: 10, text: "12", side: "level" }));
  expect(placeTags(tags, { width: 100, height: 100 }, 10).map(({ x }) => x)).toEqual([50, 90]);
});

test("a tag steps aside for a name, or else is left out", () => {
  const tag = { x: 50, y: 10, text: "12", side: "level", otherPlaces: [{ x: 50, y: 40 }] };
  const placedBeside = (height) =>
    placeTags([tag], { width: 100, height: 100 }, 10, [{ x: 40, y: 0, width: 30, height }]);
  expect(placedBeside(12)).toMatchObject([{ x: 50, y: 40 }]);
  expect(placedBeside(50)).toEqual([]);
});

test("a node's tag never steps so far aside that it passes for a neighbour's", () => {
  const [node, neighbour] = [50, 70].map((y) => ({ x: 50, y }));
  const name = { x: 0, y: 0, width: 100, height: 58 };
  const placedAmong = (...nodes) =>
    placeTags([nodeTag(node, "+1", "below", 10, nodes)], { width: 100, height: 100 }, 10, [name]);
  expect(placedAmong(node)).toMatchObject([{ x: 50, y: 68 }]);
  expect(placedAmong(node, neighbour)).toEqual([]);
});

test("the formula passes over those who are left out", () => {
  const instance = road({ objective: { type: "trimmed", skip: 1, k: 2 }, model: point });
  const result = solver.evaluate(instance, { nodes: ["west"] });
  expect(termsOf({ instance, result }, 42)).toEqual([{ text: "1×4", caption: "middle" }]);
});

test.each([
  [[3, 2, 0], "λ falls from 3 to 0"],
  [[1, 3, 1], "λ rises at rank 2; its largest is 3"],
  [[0, 0, 1], "The worst 2 are left out"],
  [[1, 0, 1], "λ = 0 leaves out 1 in between"],
])("λ = %j is described", (lambda, text) => {
  expect(describeLambda(lambda, 3)).toBe(text);
});

test("a curve that is not convex stays level after its end, and only its hull has prices", () => {
  const points = [
    [0, 10],
    [1, 9],
    [2, 4],
    [4, 3],
  ].map(([length, cost]) => ({ length, cost, alpha: 0 }));
  const curve = { shape: "polyline", error: 0, points };
  const same = (value) => value;
  expect(curvePath(curve, same, same, 6)).toBe("M0.0 10.0L1.0 9.0L2.0 4.0L4.0 3.0H6.0");
  expect(slopeAt(curve, 1)).toBeUndefined();
  expect(pricedPoints(curve).map(({ length, alpha }) => [length, alpha])).toEqual([
    [0, 3],
    [2, 0.5],
    [4, 0],
  ]);
});
