// The curve, the exported model and the trace, on the command line.

import { createSolver } from "trunkline";
import { expect, test } from "vitest";
import { network, trunkline } from "../command-line.js";
import { towns } from "../instances.js";
import { randomTree } from "../trees.js";

const solver = await createSolver();

test("curve prints only CSV, and needs no model", () => {
  expect(trunkline("curve - --objective median", network)).toEqual({
    status: 0,
    stdout: "length,cost,alpha\n0,5.5,2\n2.25,1,1\n3.25,0,0\n",
    stderr: "3 points, straight between them. Exact.\n",
  });
});

test("curve states its error when it is cut short", () => {
  const { stderr } = trunkline("curve - --tolerance 0.05", JSON.stringify(randomTree(40)));
  const [, error] = /at most (\S+) lower/.exec(stderr);
  expect(Number(error)).toBeCloseTo(solver.curve(randomTree(40), { tolerance: 0.05 }).error, 5);
});

test("curve --json gives what the API does", () => {
  const { stdout, stderr } = trunkline("curve FILE --discrete --alpha 0 --json --facilities");
  const instance = towns({ model: { type: "strategic", discrete: true, alpha: 0 } });
  expect(JSON.parse(stdout)).toEqual(solver.curve(instance, { facilities: true }));
  expect(stderr).toBe("");
});

test.each([
  ["", "lp"],
  ["--format cplex", "cplex"],
])("model %s gives what the API does", (flags, format) => {
  const text = solver.model(towns({ model: { type: "strategic", alpha: 2 } }), { format });
  expect(trunkline(`model FILE --alpha 2 ${flags}`)).toEqual({
    status: 0,
    stdout: text,
    stderr: "",
  });
});

test.each([
  ["--alpha 1.5", /^demand +exceeds alpha = 1.5 on 2 edges$/m],
  ["--objective linear --method paper-lp", /^lp +rooted at v1: [\d.]+, building on \d edges?$/m],
  ["--alpha 1.5 --discrete --method paper-submodular", /^submodular +v\d: .*, lower bound/m],
  ["--objective center --alpha 1.5 --method paper-dp", /^table +.*, r = [\d.]+: G/m],
])("--trace lists the steps of %s", (flags, line) => {
  expect(trunkline(`solve FILE --trace ${flags}`).stdout).toMatch(line);
});

test("--trace --json gives the steps' data", () => {
  const { trace } = JSON.parse(trunkline("solve FILE --trace --json").stdout);
  expect(trace).toEqual(solver.solve(towns(), { trace: true }).trace);
});

test.each([
  ["curve FILE --max-points 1", /--max-points needs a whole number ≥ 3/],
  ["curve FILE --facilities", /--facilities needs --json/],
  ["model FILE --format cplx", /Did you mean "cplex"/],
])("%s is a mistake", (line, message) => {
  expect(trunkline(line)).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});
