import { createSolver } from "trunkline";
import { expect, test } from "vitest";
import { errorOf, near, towns } from "../instances.js";
import { randomTree } from "../trees.js";

const solver = await createSolver();

function traced(instance, method) {
  const result = solver.solve(instance, { method, trace: true });
  // Only plain values survive JSON: a typed array would not.
  const finite = (_, value) => (value === Infinity ? "∞" : value);
  const revive = (_, value) => (value === "∞" ? Infinity : value);
  expect(result.trace).toEqual(JSON.parse(JSON.stringify(result.trace, finite), revive));
  expect(result.trace.isTruncated).toBe(false);
  const ofType = (...types) => {
    const steps = result.trace.steps.filter(({ type }) => types.includes(type));
    expect(steps, `${types} steps`).not.toEqual([]);
    return steps;
  };
  return { result, ofType };
}

const strategic = (discrete) => ({ type: "strategic", alpha: 3, discrete });
const idsOf = ({ nodes }) => nodes.map(({ id }) => id);

test("a trace comes only on request, and changes nothing", () => {
  const { statistics, ...plain } = solver.solve(towns());
  expect(plain).not.toHaveProperty("trace");
  expect(solver.solve(towns(), { trace: true })).toMatchObject(plain);
  expect(errorOf(() => solver.solve(towns(), { trace: 1 })).message).toBe(
    "trace must be true or false, but is 1.",
  );
});

test("auto gives the demand across each edge", () => {
  const { ofType } = traced(towns({ model: { type: "strategic", alpha: 1.5 } }), "auto");
  expect(ofType("demand")).toEqual([{ type: "demand", alpha: 1.5, demands: [2, 2, 1] }]);
});

test("paper-lp gives each root, each subedge and each repair", () => {
  const instance = randomTree(6);
  const { result, ofType } = traced(instance, "paper-lp");
  expect(
    ofType("root")
      .map(({ node }) => node)
      .sort(),
  ).toEqual(idsOf(instance));
  for (const { node, facility } of ofType("root")) expect(facility.nodes).toContain(node);
  for (const { edge, facility } of ofType("subedge")) {
    expect(facility.segments.filter((segment) => segment.edge !== edge)).toEqual([]);
  }
  const candidates = ofType("root", "subedge");
  for (const { facility, value } of candidates) {
    expect(solver.evaluate(instance, facility).value).toEqual(near(value));
  }
  expect(candidates.findLast(({ isBest }) => isBest).value).toEqual(near(result.value));

  for (const { root, pieces, costs, ranks, thresholds, value, repaired } of ofType("lp")) {
    const length = pieces.reduce((total, { start, end }) => total + end - start, 0);
    expect(solver.evaluate(instance, repaired)).toMatchObject({
      length: near(length),
      value: near(value),
    });
    expect(repaired.nodes).toEqual(expect.arrayContaining(root.nodes));
    expect(costs).toHaveLength(6);
    expect(thresholds).toHaveLength(ranks.length);
  }
});

test("paper-lp starts a k-centrum from the optimal point", () => {
  const instance = randomTree(6, { objective: { type: "k-centrum", k: 2 } });
  const [{ facility, value }] = traced(instance, "paper-lp").ofType("point");
  const point = solver.solve({ ...instance, model: { type: "tactical", budget: 0 } });
  expect(value).toEqual(near(point.value));
  expect(solver.evaluate(instance, facility)).toMatchObject({ length: 0, value: near(value) });
});

test("paper-submodular gives iterates above their bounds", () => {
  const instance = randomTree(7, { model: strategic(true) });
  const { ofType } = traced(instance, "paper-submodular");
  for (const { node, facility, value, lowerBound } of ofType("submodular")) {
    expect(facility.nodes).toContain(node);
    expect(solver.evaluate(instance, facility).value).toEqual(near(value));
    expect(lowerBound).toBeLessThanOrEqual(value * (1 + 1e-9));
  }
});

test("paper-dp gives the dominating set, and tables with children first", () => {
  const model = { ...strategic(false), alpha: 12 };
  const instance = randomTree(5, { model, objective: { type: "k-centrum", k: 2 } });
  const { result, ofType } = traced(instance, "paper-dp");
  const [{ points }] = ofType("dominating-set");
  expect(points.length).toBeGreaterThan(0);
  for (const { start, end } of points) expect(end).toBe(start);

  const seen = [];
  for (const { vertex, children, place, r, critical, buildsEdge } of ofType("table")) {
    expect(seen).toEqual(expect.arrayContaining(children));
    seen.push(vertex);
    expect(solver.evaluate(instance, place).length).toBe(0);
    expect(result.customers.costs[idsOf(instance).indexOf(critical)]).toEqual(near(r));
    for (const choice of buildsEdge) expect(choice).toBeTypeOf("boolean");
  }
});

test("branch and bound gives a tree of nodes with their fates", () => {
  const instance = randomTree(30, { model: { type: "tactical", discrete: true, budget: 60 } });
  const { result, ofType } = traced(instance, "auto");
  const fates = new Map();
  for (const { id, parent, branch, fate, found, bestValue } of ofType("branch")) {
    if (parent !== undefined) expect(fates.get(parent)).toBe("branched");
    fates.set(id, fate);
    if ("node" in branch) expect(idsOf(instance)).toContain(branch.node);
    if (found) expect(solver.evaluate(instance, found).value).toEqual(near(bestValue));
  }
  expect(ofType("branch").at(-1).bestValue).toEqual(near(result.value));
});
