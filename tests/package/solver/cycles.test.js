import { createSolver } from "trunkline";
import { MOST_WITH_CYCLES } from "trunkline/files";
import { expect, test } from "vitest";
import { errorOf, ring, towns } from "../instances.js";
import { streetGrid, unitPath } from "../trees.js";

const solver = await createSolver();

const along = (...edges) => ({
  segments: edges.map((edge) => ({ edge, start: 0, end: ring().edges[edge].length })),
});

test("the facility may take an edge that a minimum spanning tree lacks", () => {
  const result = solver.solve(ring());
  expect(result).toMatchObject({
    status: "optimal",
    method: "branch-and-cut",
    value: 2,
    facility: { nodes: ["a", "d"], ...along(3) },
    ways: [-1, 0, 2, -1],
  });
  expect(result).not.toHaveProperty("certificate");
});

test("a tree that allows cycles is solved as a tree", () => {
  const { statistics: _, ...result } = solver.solve(towns());
  expect(solver.solve(towns({ cycles: true }))).toMatchObject(result);
  expect(result).not.toHaveProperty("ways");
});

test("customers take the shortest way round to any facility", () => {
  expect(solver.evaluate(ring(), { nodes: ["a"] })).toMatchObject({
    value: 10.5,
    customers: { distances: [0, 1, 2, 1.5] },
    ways: [-1, 0, 1, 3],
  });
  const half = solver.evaluate(ring(), { segments: [{ edge: 3, start: 0.5, end: 1.5 }] });
  expect(half).toMatchObject({ value: 5, fits: { wholeEdges: false } });
});

test("a union may hold a cycle, which is no facility; an intersection may be in pieces", () => {
  const [one, other] = [along(0, 1), along(2, 3)];
  const union = solver.union(ring(), one, other);
  expect(union.segments).toEqual(along(0, 1, 2, 3).segments);
  expect(errorOf(() => solver.evaluate(ring(), union)).message).toMatch(/cycle/);
  expect(errorOf(() => solver.evaluate(ring(), along(0, 4))).message).toMatch(/cycle/);
  expect(solver.intersection(ring(), one, other)).toEqual({ nodes: ["a", "c"], segments: [] });
});

test.each([
  [/whole edges.*discrete/, () => solver.solve(ring({ model: { type: "tactical", budget: 1 } }))],
  [
    /beta to 0/,
    () => solver.solve(ring({ model: { type: "strategic", discrete: true, alpha: 1, beta: 1 } })),
  ],
  [/method auto/, () => solver.solve(ring(), { method: "paper-dp" })],
  [/spanning tree/, () => solver.repair(ring(), { root: "a", built: [0, 0, 0, 0, 0] })],
])("what needs a tree is refused with the way on: %s", (wayOn, action) => {
  const { code, message } = errorOf(action);
  expect(code).toBe("method-not-applicable");
  expect(message).toMatch(/cycles/);
  expect(message).toMatch(wayOn);
});

test("only auto applies", () => {
  const applying = solver.methods(ring()).filter(({ applies }) => applies);
  expect(applying).toEqual([{ method: "auto", applies: true }]);
});

test("the importer's size limits are the solver's", () => {
  function refusal(nodeCount, edgeCount) {
    const { nodes, edges } = unitPath(nodeCount);
    while (edges.length < edgeCount) edges.push(edges[0]);
    return solver.methods(ring({ nodes, edges }))[0].code;
  }
  const { nodes, edges } = MOST_WITH_CYCLES;
  expect(refusal(nodes, edges)).toBeUndefined();
  expect(refusal(nodes + 1, edges)).toBe("too-large");
  expect(refusal(nodes, edges + 1)).toBe("too-large");
});

test("a search that is stopped gives a facility, its ways and a bound", () => {
  const grid = streetGrid(30);
  const result = solver.solve(grid, { onProgress: () => false });
  expect(result.status).toBe("feasible");
  expect(result.lowerBound).toBeLessThan(result.value);
  const { value, ways } = result;
  expect(solver.evaluate(grid, result.facility)).toMatchObject({ isFeasible: true, value, ways });
});

test("a trace gives the ranges of ranks that the search tried", () => {
  const grid = { ...streetGrid(4), objective: { type: "center" } };
  const branches = solver.solve(grid, { trace: true }).trace.steps.map(({ branch }) => branch);
  expect(branches).toContainEqual({ type: "rank", k: 1, low: expect.any(Number), high: Infinity });
});
