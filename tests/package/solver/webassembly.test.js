import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { createSolver } from "trunkline";
import { afterEach, expect, test, vi } from "vitest";
import { errorOf, towns } from "../instances.js";
import { randomTree, unitPath } from "../trees.js";

afterEach(() => vi.restoreAllMocks());

/** The package hides its memory, so take it from the instance as that is made. */
async function solverWithMemory() {
  const instantiate = vi.spyOn(WebAssembly, "instantiate");
  const solver = await createSolver();
  const { exports } = await instantiate.mock.results[0].value;
  const memory = Object.values(exports).find((value) => value instanceof WebAssembly.Memory);
  return { solver, memory };
}

test("the caller can hand in the binary", async () => {
  const file = createRequire(import.meta.url).resolve("trunkline/trunkline.wasm");
  const solver = await createSolver({ wasmBinary: readFileSync(file) });
  expect(solver.solve(towns()).value).toBe(3.5);
});

test.each([
  ["an error page", new TextEncoder().encode("<!doctype html>")],
  ["another module", Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0)],
])("%s in place of the binary fails to load", async (_, wasmBinary) => {
  await expect(createSolver({ wasmBinary })).rejects.toMatchObject({ code: "load-failed" });
});

const center = (size) => randomTree(size, { objective: { type: "center" } });
const [small, large] = [center(20), center(500)];

function solveAndRefuse(solver, round) {
  const instances = [towns(), randomTree(30), round % 10 === 0 ? large : small];
  for (const instance of instances) solver.solve(instance);
  errorOf(() => solver.solve(instances[2], { method: "paper-submodular" }));
}

function traceEveryMethod(solver) {
  for (const discrete of [false, true]) {
    const instance = towns({ model: { type: "strategic", alpha: 1.5, discrete } });
    for (const { method, applies } of solver.methods(instance)) {
      if (applies) solver.solve(instance, { method, trace: true });
    }
  }
}

function callTheRest(solver) {
  const { facility } = solver.curve(towns(), { facilities: true }).points[1];
  solver.evaluate(towns(), solver.union(towns(), facility, facility));
  solver.intersection(towns(), facility, facility);
  errorOf(() => solver.evaluate(towns(), { nodes: ["v1", "v4"] }));
  solver.repair(towns(), { root: "v1", built: [0, 0, 1] });
  for (const format of ["lp", "cplex"]) solver.model(towns(), { format });
}

test.each([
  ["solves and refusals", solveAndRefuse, 3400], // Over ten thousand solves.
  ["traces", traceEveryMethod, 500],
  ["curves, operations and exports", callTheRest, 500],
])("repeated %s leave the heap where it was", async (_, work, rounds) => {
  const { solver, memory } = await solverWithMemory();
  // A leak need not outgrow the initial memory, but it does write to pages that were blank.
  const blankPage = Buffer.alloc(4096);
  const pagesInUse = () => {
    const heap = Buffer.from(memory.buffer);
    let count = 0;
    for (let at = 0; at < heap.length; at += blankPage.length) {
      if (!blankPage.equals(heap.subarray(at, at + blankPage.length))) count++;
    }
    return count;
  };
  for (let i = 0; i < 20; i++) work(solver, i);
  const before = pagesInUse();
  for (let i = 0; i < rounds; i++) work(solver, i);
  expect(pagesInUse()).toBe(before);
});

test("running out of memory is reported, and the solver carries on", async () => {
  const { solver, memory } = await solverWithMemory();
  vi.spyOn(memory, "grow").mockImplementation(() => {
    throw new RangeError("no more memory");
  });
  expect(errorOf(() => solver.solve(unitPath(250_000))).code).toBe("out-of-memory");
  expect(solver.solve(towns()).value).toBe(3.5);
});

test("a trap is reported, and the solver restarts", async () => {
  const { solver, memory } = await solverWithMemory();
  new Uint8Array(memory.buffer).fill(0xff);
  expect(errorOf(() => solver.solve(towns()))).toMatchObject({
    code: "internal",
    message: expect.stringMatching(/solver crashed/),
  });
  await vi.waitFor(() => expect(solver.solve(towns()).value).toBe(3.5), { timeout: 10_000 });
});
