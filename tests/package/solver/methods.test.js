import { createSolver } from "trunkline";
import { expect, test } from "vitest";
import { errorOf, near, towns } from "../instances.js";
import { MODELS, randomTree, smallInstance } from "../trees.js";

const solver = await createSolver();

test.each([
  ["tactical", false, ["auto", "paper-lp"]],
  ["strategic", false, ["auto", "paper-lp", "paper-dp"]],
  ["tactical", true, ["auto"]],
  ["strategic", true, ["auto", "paper-submodular", "paper-dp"]],
])("the methods for %s, discrete: %s, are %j", (type, discrete, expected) => {
  const offered = solver.methods(smallInstance(2, type, discrete)).filter(({ applies }) => applies);
  expect(offered).toEqual(expected.map((method) => ({ method, applies: true })));
});

test.each(MODELS)("methods agree, or refuse as foretold: %s, discrete: %s", (type, discrete) => {
  for (let seed = 0; seed < 42; seed++) {
    const instance = smallInstance(seed, type, discrete);
    const { value } = solver.solve(instance);
    for (const { method, applies, code, reason } of solver.methods(instance)) {
      const solve = () => solver.solve(instance, { method });
      if (!applies) {
        expect(errorOf(solve)).toMatchObject({ code, message: reason });
        continue;
      }
      const result = solve();
      const where = `${method}, seed ${seed}`;
      expect(result, where).toMatchObject({ status: "optimal", value: near(value) });
      expect(solver.evaluate(instance, result.facility), where).toMatchObject({
        isFeasible: true,
        value: near(value),
      });
    }
  }
});

test.each([
  ["paper-lp", false],
  ["paper-submodular", true],
  ["paper-dp", true],
])("%s refuses a large tree and points to auto", (method, discrete) => {
  const model = { type: "strategic", alpha: 5, discrete };
  const instance = randomTree(20_000, { model, objective: { type: "k-centrum", k: 100 } });
  expect(solver.methods(instance)).toContainEqual({
    method,
    applies: false,
    code: "too-large",
    reason: expect.stringContaining("auto"),
  });
});

test("no method takes a continuous model with an extension", () => {
  const verdicts = solver.methods(towns({ existing: { nodes: ["v1"] } }));
  expect(verdicts.map(({ code }) => code)).toEqual(Array(4).fill("method-not-applicable"));
});

test("a faulty instance is an error, not a reason", () => {
  expect(errorOf(() => solver.methods(towns({ edges: [] }))).code).toBe("invalid-input");
});
