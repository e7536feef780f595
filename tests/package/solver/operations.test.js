import { createSolver } from "trunkline";
import { expect, test } from "vitest";
import { errorOf, sample, towns } from "../instances.js";

const solver = await createSolver();
const piece = (edge, start, end) => ({ edge, start, end });
const built = (...segments) => ({ segments });

test("a facility of one's own is priced, and returned with the nodes that it touches", () => {
  expect(solver.evaluate(towns(), built(piece(0, 1.5, 2), piece(1, 0, 0.25)))).toEqual({
    isFeasible: true,
    fits: { budget: true, root: true, wholeEdges: true },
    value: 4,
    transportCost: 4,
    length: 0.75,
    diameter: 0.75,
    meanDistance: 0.8,
    worstDistance: 1.5,
    facility: { nodes: ["v2", "v3"], segments: [piece(0, 1.5, 2), piece(1, 0, 0.25)] },
    customers: { distances: [1.5, 0, 0, 1], costs: [3, 0, 0, 1], order: [0, 3, 1, 2] },
    lambda: [1, 1, 1, 1],
  });
});

test("a result's facility has the result's figures, with every extension", () => {
  const instance = sample("v1-extensions.json");
  const { status, lowerBound, method, statistics, ...figures } = solver.solve(instance);
  expect(solver.evaluate(instance, figures.facility)).toMatchObject(figures);
});

test.each([
  ["budget", built(piece(0, 0, 2), piece(1, 0, 0.25))],
  ["root", { nodes: ["v4"] }],
  ["wholeEdges", built(piece(0, 1.5, 2))],
])("a facility that breaks the rule of %s is still priced", (rule, facility) => {
  const model = { type: "tactical", discrete: true, budget: 1, root: "v2" };
  expect(solver.evaluate(towns({ model }), facility)).toMatchObject({
    isFeasible: false,
    fits: { budget: true, root: true, wholeEdges: true, [rule]: false },
    value: expect.any(Number),
  });
});

test("lengths 0.1 and 0.2 fit a budget of 0.3", () => {
  const instance = towns({ model: { type: "tactical", budget: 0.3 } });
  const fits = (end) =>
    solver.evaluate(instance, built(piece(0, 1.9, 2), piece(1, 0, end))).isFeasible;
  expect([fits(0.2), fits(0.2000001)]).toEqual([true, false]);
});

test("union and intersection cut and join inside edges", () => {
  const a = built(piece(0, 0, 1.5));
  const b = built(piece(0, 1, 2), piece(1, 0, 0.25));
  expect(solver.union(towns(), a, b)).toEqual({
    nodes: ["v1", "v2", "v3"],
    segments: [piece(0, 0, 2), piece(1, 0, 0.25)],
  });
  expect(solver.intersection(towns(), a, b)).toEqual({ nodes: [], segments: [piece(0, 1, 1.5)] });
  expect(solver.intersection(towns(), b, built(piece(2, 0, 1)))).toEqual({
    nodes: ["v3"],
    segments: [],
  });
  expect(solver.intersection(towns(), a, { nodes: ["v4"] })).toEqual({ nodes: [], segments: [] });
});

test("the repair moves length towards the root, which may be the model's", () => {
  const expected = {
    pieces: [piece(2, 0, 1)],
    costs: [0, 2, 2.25, 2.25],
    transportCost: 6.5,
    facility: { nodes: ["v1"], segments: [piece(0, 0, 1)] },
  };
  expect(solver.repair(towns(), { root: "v1", built: [0, 0, 1] })).toEqual(expected);
  const rooted = towns({ model: { type: "tactical", budget: 1, root: "v1" } });
  expect(solver.repair(rooted, { built: [0, 0, 1] })).toEqual(expected);
});

test.each([
  ["evaluate", [{ nodes: ["v9"] }], /^facility.nodes\[0\] names "v9", which is not the id/],
  ["evaluate", [built(piece(3, 0, 0))], /^facility.segments\[0\].edge is 3, but there are 3/],
  ["evaluate", [built(piece(1, 0, 1))], /^facility.segments\[0\].end is 1, past .* 0.25/],
  ["evaluate", [{ node: ["v1"] }], /^facility.node is not a field here. Did you mean "nodes"/],
  ["evaluate", [["v1"]], /^facility must be an object, but is a list/],
  ["evaluate", [], /^facility must be an object, but is undefined/],
  ["evaluate", [{}], /empty/],
  ["evaluate", [{ nodes: ["v1", "v4"] }], /not connected: it has 2 pieces/],
  ["union", [{}, { nodes: ["v1", 7] }], /^b.nodes\[1\] names 7/],
  ["intersection", [built(piece(0, 2, 1)), {}], /^a.segments\[0\].start must be at most end/],
  ["repair", [{ built: [0, 0, 0] }], /^lengths.root is missing, and the model has no root/],
  ["repair", [{ root: "x", built: [0, 0, 0] }], /^lengths.root names "x"/],
  ["repair", [{ root: "v1", built: [0] }], /one entry for each edge: 3, not 1/],
  ["repair", [{ root: "v1", built: [0, -1, 0] }], /^lengths.built\[1\] must be a finite number/],
  ["repair", [{ root: "v1", built: [0, 1, 0] }], /is 1, but edge "v2"–"v3" has length 0.25/],
])("%s of %j names the fault", (call, given, message) => {
  expect(errorOf(() => solver[call](towns(), ...given))).toMatchObject({
    code: "invalid-input",
    message: expect.stringMatching(message),
  });
});

test("the path of a fault starts at its argument", () => {
  const { path } = errorOf(() => solver.union(towns(), {}, built(piece(0, 0, 3))));
  expect(path).toEqual(["b", "segments", 0, "end"]);
});
