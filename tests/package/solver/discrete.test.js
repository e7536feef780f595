import { createSolver, relativeGap } from "trunkline";
import { describe, expect, test } from "vitest";
import { sample, towns } from "../instances.js";
import { hardStar } from "../trees.js";

const solver = await createSolver();
const tactical = (budget, more) => ({ type: "tactical", discrete: true, budget, ...more });
const strategic = (alpha, more) => ({ type: "strategic", discrete: true, alpha, ...more });

function expectOptimum(instance, value, nodes) {
  const result = solver.solve(instance);
  expect(result).toMatchObject({ status: "optimal", value: expect.closeTo(value, 9) });
  if (nodes) expect(result.facility.nodes.toSorted()).toEqual(nodes);
  return result;
}

test("optima need not be nested, as in section 5.1 of the paper", () => {
  expectOptimum(towns({ model: tactical(0) }), 5.5, ["v2"]);
  const result = expectOptimum(towns({ model: tactical(1) }), 4.75, ["v3", "v4"]);
  expect(result.facility.segments).toEqual([{ edge: 2, start: 0, end: 1 }]);
  expect(result).not.toHaveProperty("certificate");
});

test("a root is held, and a price builds whole edges", () => {
  expectOptimum(towns({ model: tactical(1, { root: "v1" }) }), 7.5, ["v1"]);
  expectOptimum(towns({ model: strategic(1.5) }), 4.375, ["v1", "v2", "v3"]);
});

const piecewise = {
  type: "piecewise",
  points: [
    [1, 1],
    [3, 2],
  ],
};
const ownCost = towns().nodes.with(3, { id: "v4", cost: { type: "power", exponent: 3 } });

// Each value is the cost of v1 alone, from which the others lie at 2, 2.25 and 3.25.
test.each([
  ["an existing node", { existing: { nodes: ["v4"] } }, 1.25 + 1],
  ["an existing segment", { existing: { segments: [{ edge: 2, start: 0.25, end: 0.5 }] } }, 1.25],
  ["groups", { customers: [{ nodes: ["v3", "v2"], weight: 3 }, { nodes: ["v4"] }] }, 6 + 3.25],
  ["a power cost", { cost: { type: "power", exponent: 2 } }, 4 + 2.25 ** 2 + 3.25 ** 2],
  ["a cover cost", { cost: { type: "cover", radius: 2 } }, 2],
  ["a piecewise cost", { cost: piecewise }, 2 + 1.5 + 1.625 + 2],
  ["a node's own cost", { nodes: ownCost, cost: { type: "cover", radius: 2 } }, 1 + 3.25 ** 3],
])("both models count %s", (_, extension, value) => {
  for (const model of [tactical(0, { root: "v1" }), strategic(1000, { root: "v1" })]) {
    expectOptimum(towns({ ...extension, model }), value, ["v1"]);
  }
});

test("an existing facility sends the new one elsewhere", () => {
  expectOptimum(towns({ existing: { nodes: ["v1"] }, model: tactical(1) }), 0.25, ["v3", "v4"]);
});

test("beta prices the diameter", () => {
  const result = expectOptimum(towns({ model: strategic(0.5, { beta: 1 }) }), 4.375);
  expect(result).toMatchObject({ transportCost: 1, length: 2.25, diameter: 2.25 });
});

test("the extensions combine", () => {
  // The second customer pays 1 from 2 away, twice over; its edge would cost 1.5 × 4.
  expectOptimum(sample("v1-extensions.json"), 2);
});

describe("a search that is cut short", () => {
  const instance = hardStar();

  function expectUnproven(result) {
    expect(result.status).toBe("feasible");
    expect(relativeGap(result)).toBeGreaterThan(1e-9);
    expect(result.length).toBeLessThanOrEqual(instance.model.budget);
  }

  test("reports a falling incumbent, a rising bound and its nodes", () => {
    const reports = [];
    const onProgress = (best) => reports.push(best) < 3 || best.statistics.nodes < 10;
    const result = solver.solve(instance, { onProgress });
    expect(reports.length).toBeGreaterThanOrEqual(3);
    expect(reports.at(-1).statistics.nodes).toBeGreaterThanOrEqual(10);
    for (const [index, later] of [...reports.slice(1), result].entries()) {
      expectUnproven(later);
      expect(later.value).toBeLessThanOrEqual(reports[index].value);
      expect(later.lowerBound).toBeGreaterThanOrEqual(reports[index].lowerBound);
    }
  });

  test("has a facility even with no time at all", () => {
    expectUnproven(solver.solve(instance, { timeLimit: 0 }));
  });
});
