// Two independent solvers read the exported models, each in its own format.

import { spawnSync } from "node:child_process";
import loadHighs from "highs";
import { createSolver } from "trunkline";
import { describe, expect, test } from "vitest";
import { errorOf, near, sample, towns } from "../instances.js";
import { smallNetwork, streetGrid } from "../random-networks.js";
import { MODELS, randomTree, smallInstance } from "../trees.js";

const solver = await createSolver();
const highs = await loadHighs();

function byLpSolve(instance) {
  const input = solver.model(instance, { format: "lp" });
  const { stdout, stderr } = spawnSync("lp_solve", ["-S3"], {
    input,
    encoding: "utf8",
    timeout: 20_000,
  });
  const [, value] = /^Value of objective function: (\S+)$/m.exec(stdout) ?? [];
  expect(value, `${stdout}${stderr}\n${input}`).toBeDefined();
  return Number(value);
}

function byHighs(instance) {
  const text = solver.model(instance, { format: "cplex" });
  const { Status, ObjectiveValue } = highs.solve(text, {
    mip_rel_gap: 0,
    mip_abs_gap: 0,
    mip_feasibility_tolerance: 1e-9,
  });
  expect(Status, text).toBe("Optimal");
  return ObjectiveValue;
}

const pair = ({ from, to }) => [from, to];

const EXTENSIONS = {
  "existing facilities": ({ edges }) => ({
    existing: {
      nodes: ["n2"],
      segments: [{ edge: 0, start: edges[0].length / 4, end: edges[0].length / 2 }],
    },
  }),
  "group customers": ({ edges }) => ({
    customers: [{ nodes: ["n2"] }, ...edges.map((edge, i) => ({ nodes: pair(edge), weight: i }))],
  }),
  "a concave power": () => ({ cost: { type: "power", exponent: 0.5 } }),
  "a convex power": () => ({ cost: { type: "power", exponent: 2 } }),
  "a cover": () => ({ cost: { type: "cover", radius: 1 } }),
  "a piecewise cost": () => ({
    cost: {
      type: "piecewise",
      points: [
        [0.5, 1],
        [1, 3],
        [4, 3.5],
      ],
    },
  }),
  "a price on diameter": ({ model }) => ({
    model: { type: "strategic", discrete: true, root: model.root, alpha: 0.5, beta: 0.75 },
  }),
};

/** Keywords, comment marks, numbers, and ids that differ only in what a name cannot hold. */
const AWKWARD_IDS = [
  ...["a b", "a_b", "a-b", "A B", "", " ", "end", "st", "int", "free", "e1", "1e5", 7, -7, 0.5],
  ...[
    "*/ max: 1; /*",
    "x\nEnd\n",
    "\r\\ //",
    ">= 2;",
    "[x]:",
    "Zürich",
    "東京",
    "大阪",
    "\0",
    "\ud800",
  ],
  ...["a", "b"].map((last) => "long".repeat(200) + last),
];

describe.each([
  ["lp_solve", byLpSolve],
  ["HiGHS", byHighs],
])("%s finds our optimum", (_, optimumOf) => {
  const check = (instance, where) =>
    expect(optimumOf(instance), where).toEqual(near(solver.solve(instance).value, 1e-6));

  test.each(MODELS)("%s, discrete: %s", (type, discrete) => {
    for (let seed = 0; seed < 14; seed++)
      check(smallInstance(seed, type, discrete), `seed ${seed}`);
  });

  test.each(Object.keys(EXTENSIONS))("with %s", (name) => {
    for (let seed = 0; seed < 7; seed++) {
      const instance = smallInstance(seed, seed % 2 ? "tactical" : "strategic", true);
      check({ ...instance, ...EXTENSIONS[name](instance) }, `seed ${seed}`);
    }
  });

  test.each(["tactical", "strategic"])("with cycles: %s", (type) => {
    for (let seed = 0; seed < 42; seed++) check(smallNetwork(seed, type), `seed ${seed}`);
  });

  test.each(Object.keys(EXTENSIONS).filter((name) => name !== "a price on diameter"))(
    "with cycles and %s",
    (name) => {
      for (let seed = 0; seed < 14; seed++) {
        const instance = smallNetwork(seed, seed % 2 ? "tactical" : "strategic");
        check({ ...instance, ...EXTENSIONS[name](instance) }, `seed ${seed}`);
      }
    },
  );

  test.each([0, 0.5, 1])("on a grid with this share of customers: %d", (inhabited) => {
    const grid = streetGrid(3, 3, inhabited);
    check({ ...grid, model: { ...grid.model, budget: 300 } });
  });

  test("with all extensions at once", () => check(sample("v1-extensions.json")));

  test.each(MODELS)("on one node: %s, discrete: %s", (type, discrete) => {
    const model = { ...smallInstance(0, type, discrete).model, root: undefined };
    check(towns({ nodes: [{ id: "only" }], edges: [], model }));
  });

  test.each([false, true])("whatever the ids and the title; discrete: %s", (discrete) => {
    const { nodes, edges, model } = randomTree(AWKWARD_IDS.length);
    const rename = (id) => AWKWARD_IDS[Number(id.slice(1))];
    check({
      version: 1,
      title: AWKWARD_IDS.join(""),
      nodes: nodes.map((node) => ({ ...node, id: rename(node.id) })),
      edges: edges.map(({ from, to, length }) => ({ from: rename(from), to: rename(to), length })),
      objective: { type: "k-centrum", k: 20 },
      model: { ...model, discrete },
    });
  });
});

test("the default format is lp_solve's, with the user's own words", () => {
  const text = solver.model(towns({ title: "Four towns" }));
  expect(text).toMatch(/^min:/m);
  for (const word of ["Four towns", "v1", "v4"]) expect(text).toContain(word);
});

test("the relaxation of a model with cycles is nearly as dear as its optimum", () => {
  const grid = streetGrid(4, 4);
  const instance = { ...grid, model: { type: "strategic", discrete: true, alpha: 12 } };
  const relaxed = solver.model(instance, { format: "cplex" }).replace(/^Binary$.*/ms, "End\n");
  expect(highs.solve(relaxed).ObjectiveValue).toBeGreaterThan(0.95 * solver.solve(instance).value);
});

test("an unknown format is refused", () => {
  expect(errorOf(() => solver.model(towns(), { format: "mps" })).message).toBe(
    'There is no format "mps". Choose from lp, cplex.',
  );
});

test("what cannot be solved is not exported", () => {
  const error = errorOf(() => solver.model(towns({ existing: { nodes: ["v1"] } })));
  expect(error.code).toBe("method-not-applicable");
});
