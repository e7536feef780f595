import { createSolver } from "trunkline";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { errorOf, towns } from "../instances.js";
import { randomTree, unitPath } from "../trees.js";

const solver = await createSolver();
const near = (value) => expect.closeTo(value, 9);

test("a result is complete, and plain JSON", () => {
  const result = solver.solve(towns({ model: { type: "tactical", budget: 1.25, root: "v4" } }));
  expect(result).toEqual({
    status: "optimal",
    value: 4,
    lowerBound: near(4),
    transportCost: 4,
    length: 1.25,
    diameter: 1.25,
    meanDistance: near(0.8),
    worstDistance: 2,
    method: expect.any(String),
    facility: {
      nodes: ["v2", "v3", "v4"],
      segments: [
        { edge: 1, start: 0, end: 0.25 },
        { edge: 2, start: 0, end: 1 },
      ],
    },
    certificate: { mu: Array(4).fill(expect.any(Number)), alpha: expect.any(Number) },
    customers: { distances: [2, 0, 0, 0], costs: [4, 0, 0, 0], order: [0, 1, 2, 3] },
    lambda: [1, 1, 1, 1],
    statistics: { iterations: expect.any(Number), nodes: 0, seconds: expect.any(Number) },
  });
  expect(JSON.parse(JSON.stringify(result))).toStrictEqual(result);
});

// With the facility held at v2, the costs in order are 4, 1.25, 0.25 and 0.
test.each([
  [{ type: "median" }, 5.5],
  [{ type: "center" }, 4],
  [{ type: "k-centrum", k: 2 }, 5.25],
  [{ type: "centdian", gamma: 0.25 }, 5.125],
  [{ type: "two-level", k: 2, a: 3, b: 2 }, 16.25],
  [{ type: "linear" }, 5.0625],
  [{ type: "custom", lambda: [5, 2] }, 22.5],
])("the objective %j reaches the core", (objective, value) => {
  const model = { type: "tactical", budget: 0, root: "v2" };
  expect(solver.solve(towns({ objective, model })).value).toEqual(near(value));
});

test("the strategic model builds where the demand exceeds alpha", () => {
  expect(solver.solve(towns({ model: { type: "strategic", alpha: 1.5 } }))).toMatchObject({
    value: near(4.375),
    transportCost: near(1),
    facility: { nodes: ["v1", "v2", "v3"] },
  });
});

test("a point inside an edge is measured from its `from` node", () => {
  const model = { type: "tactical", budget: 0 };
  const { facility } = solver.solve(towns({ objective: { type: "center" }, model }));
  const point = near(3.25 / 3);
  expect(facility).toEqual({ nodes: [], segments: [{ edge: 0, start: point, end: point }] });
});

test.each([0, "", "__proto__", "Tōkyō 🚋"])("the id %j comes back as it went in", (id) => {
  const instance = towns({
    nodes: [{ id: "other", weight: 9 }, { id }],
    edges: [{ from: "other", to: id, length: 1 }],
    model: { type: "tactical", budget: 0, root: id },
  });
  expect(solver.solve(instance).facility.nodes).toEqual([id]);
});

test("one node is a tree", () => {
  const result = solver.solve(towns({ nodes: [{ id: "a" }], edges: [] }));
  expect(result).toMatchObject({ value: 0, facility: { nodes: ["a"], segments: [] } });
});

test("a path of 100,000 nodes", () => {
  const model = { type: "tactical", budget: 999 };
  const result = solver.solve(unitPath(100_000, { objective: { type: "center" }, model }));
  expect(result).toMatchObject({ status: "optimal", value: expect.closeTo(49_500, 4) });
});

test.each([
  { existing: { nodes: ["v1"] } },
  { existing: { segments: [{ edge: 0, start: 0.5, end: 1 }] } },
  { customers: [{ nodes: ["v1", "v2"] }, { nodes: ["v4"], weight: 2 }] },
  { cost: { type: "power", exponent: 2 } },
  { cost: { type: "cover", radius: 1 } },
  { nodes: [{ id: "a", cost: { type: "piecewise", points: [[1, 2]] } }], edges: [] },
  { model: { type: "strategic", alpha: 1, beta: 1 } },
])("a continuous model refuses %j and does not ignore it", (extension) => {
  expect(errorOf(() => solver.solve(towns(extension))).code).toBe("method-not-applicable");
});

test.each([
  [{ method: "paper_lp" }, /no method "paper_lp". Did you mean "paper-lp"/],
  [{ timelimit: 1 }, /no option "timelimit". Did you mean "timeLimit"/],
  [{ timeLimit: -1 }, /timeLimit .* but is -1/],
  [{ timeLimit: Number.NaN }, /timeLimit .* but is NaN/],
  [{ onProgress: true }, /onProgress must be a function/],
  ["auto", /options must be an object/],
])("the options %j are refused", (options, message) => {
  expect(errorOf(() => solver.solve(towns(), options)).message).toMatch(message);
});

test("a method that does not apply says so", () => {
  const error = errorOf(() => solver.solve(towns(), { method: "paper-submodular" }));
  expect(error.code).toBe("method-not-applicable");
});

describe("a long solve", () => {
  const instance = randomTree(2000);

  // The solver's clock jumps whenever it is read, so any machine is slow enough.
  beforeEach(() => {
    let now = performance.now();
    const clock = vi.spyOn(performance, "now").mockImplementation(() => {
      now += 20;
      return now;
    });
    return () => clock.mockRestore();
  });

  function expectUnfinished(result) {
    expect(result.status).toBe("feasible");
    expect(result.lowerBound).toBeLessThan(result.value);
    expect(result.length).toBeLessThanOrEqual(instance.model.budget * (1 + 1e-9));
    expect(result.customers.costs).toHaveLength(instance.nodes.length);
  }

  test("gives the best facility so far at its time limit", () => {
    expectUnfinished(solver.solve(instance, { timeLimit: 0 }));
  });

  test("reports progress until onProgress returns false", () => {
    const reports = [];
    const onProgress = (progress) => (reports.push(progress) < 2 ? undefined : false);
    const result = solver.solve(instance, { onProgress });
    expect(reports).toHaveLength(2);
    for (const report of [...reports, result]) expectUnfinished(report);
    expect(result.value).toBeLessThanOrEqual(reports[0].value);
  });

  test("throws on what onProgress throws, and carries on", () => {
    const onProgress = () => {
      throw new SyntaxError("the caller's own");
    };
    expect(() => solver.solve(instance, { onProgress })).toThrow(SyntaxError);
    expect(solver.solve(towns()).value).toBe(3.5);
  });
});
