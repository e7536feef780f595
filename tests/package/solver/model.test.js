// Two independent solvers read the exported models, each in its own format.

import { spawnSync } from "node:child_process";
import { createSolver } from "trunkline";
import { describe, expect, test } from "vitest";
import { highsOptimum } from "../highs.js";
import { errorOf, near, sample, towns } from "../instances.js";
import { smallNetwork, streetGrid } from "../random-networks.js";
import { inUnits, townsInMetres } from "../scales.js";
import { MODELS, randomTree, smallInstance } from "../trees.js";

const solver = await createSolver();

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

const byHighs = (instance) => highsOptimum(solver.model(instance, { format: "cplex" }));

/** Where λ rises, ties can delay the proof long after the optimum is found. */
const ourOptimum = (instance) => solver.solve(instance, { timeLimit: 2 }).value;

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

/** Rising once, twice and at every rank, for as many customers. */
const risingObjectives = (count) => [
  { type: "trimmed", skip: 1, k: 1 },
  { type: "trimmed", skip: count - 2, k: 2 },
  { type: "general", lambda: [1, 3, 0, 2, 2, 0.5].slice(0, count) },
  { type: "general", lambda: Array.from({ length: count }, (_, rank) => rank + 1) },
];

/** By turns with a limit on ends, with a λ that rises, and with both. */
function notConvex(instance, seed) {
  const rising = risingObjectives((instance.customers ?? instance.nodes).length)[seed % 4];
  return {
    ...instance,
    objective: seed % 3 === 0 ? instance.objective : rising,
    model: { ...instance.model, ...(seed % 3 !== 1 && { maxEnds: seed % 5 ? 2 : 3 }) },
  };
}

/** Two hubs, `gap` apart, with two spokes of length 1 each. Length is nearly free. */
const twoHubs = (gap, maxEnds, discrete) => ({
  version: 1,
  nodes: [..."ABabcd"].map((id) => ({ id })),
  edges: [
    { from: "A", to: "B", length: gap },
    ...["Aa", "Ab", "Bc", "Bd"].map(([from, to]) => ({ from, to, length: 1 })),
  ],
  objective: { type: "median" },
  model: { type: "tactical", budget: 9, discrete, maxEnds },
});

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

/** Factors on lengths and on weights. */
const SCALES = [
  [1e-6, 1e-6],
  [1e-6, 1],
  [1e-6, 1e9],
  [1e9, 1e-6],
  [1e4, 1e5],
  [1e9, 1e9],
];

// lp_solve prints eight decimals.
describe.each([
  ["lp_solve", byLpSolve, 0.5e-8],
  ["HiGHS", byHighs, 0],
])("%s finds our optimum", (_, optimumOf, printingError) => {
  const check = (instance, where) =>
    expect(optimumOf(instance), where).toEqual(near(ourOptimum(instance), 1e-6));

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

  test.each(MODELS)("with few ends or a rising lambda: %s, discrete: %s", (type, discrete) => {
    for (let seed = 0; seed < 12; seed++) {
      check(notConvex(smallInstance(seed, type, discrete), seed), `seed ${seed}`);
      if (discrete) check(notConvex(smallNetwork(seed, type), seed), `seed ${seed}, with cycles`);
    }
  });

  test("with few ends or a rising lambda, and extensions", () => {
    Object.entries(EXTENSIONS).forEach(([name, extend], i) => {
      for (let seed = 3 * i; seed < 3 * i + 3; seed++) {
        const hasCycles = seed % 2 === 1 && name !== "a price on diameter";
        const plain = (hasCycles ? smallNetwork : smallInstance)(seed, "tactical", true);
        check(notConvex({ ...plain, ...extend(plain) }, seed), `${name}, seed ${seed}`);
      }
    });
  });

  test.each([false, true])("each end serves one spoke; discrete: %s", (discrete) => {
    for (const gap of [0, 1]) {
      const values = [2, 3, 4].map((maxEnds) => optimumOf(twoHubs(gap, maxEnds, discrete)));
      expect(values).toEqual([near(2), near(1), near(0)]);
    }
  });

  test("a path may pass both ends of an edge of length 0 that it does not have", () => {
    const crossing = twoHubs(0, 2, true);
    const edges = [...crossing.edges, { from: "b", to: "c", length: 1 }];
    expect(optimumOf({ ...crossing, cycles: true, edges })).toEqual(near(0));
  });

  test("a path may lie inside one edge", () => {
    const instance = twoHubs(4, 2, false);
    const model = { ...instance.model, budget: 1 };
    expect(optimumOf({ ...instance, objective: { type: "center" }, model })).toEqual(near(2.5));
  });

  test.each([0, 0.5, 1])("on a grid with this share of customers: %d", (inhabited) => {
    const grid = streetGrid(3, 3, inhabited);
    check({ ...grid, model: { ...grid.model, budget: 300 } });
  });

  test.each(MODELS)("in metres and people: %s, discrete: %s", (type, discrete) => {
    for (let seed = 0; seed < 3; seed++) check(townsInMetres(seed, type, discrete), `seed ${seed}`);
  });

  describe.each(SCALES)("with lengths times %d and weights times %d", (length, weight) => {
    /** To a millionth of the value, however small; a value of 0 is measured by the units. */
    function checkScaled(instance, where) {
      const scaled = inUnits(instance, length, weight);
      const value = ourOptimum(scaled);
      const error = Math.abs(optimumOf(scaled) - value) - printingError;
      expect(error, where).toBeLessThanOrEqual(1e-6 * (value || length * weight));
    }
    const first = 3 * SCALES.findIndex(([l, w]) => l === length && w === weight);

    test("on trees and with cycles", () => {
      for (let seed = first; seed < first + 3; seed++) {
        for (const [type, discrete] of MODELS) {
          const where = `seed ${seed}, ${type}, discrete: ${discrete}`;
          checkScaled(smallInstance(seed, type, discrete), where);
          if (discrete) checkScaled(smallNetwork(seed, type), `${where}, with cycles`);
        }
      }
    });

    test("with few ends or a rising lambda", () => {
      for (let seed = first; seed < first + 3; seed++) {
        for (const [type, discrete] of MODELS) {
          const where = `seed ${seed}, ${type}, discrete: ${discrete}`;
          checkScaled(notConvex(smallInstance(seed, type, discrete), seed), where);
        }
      }
    });

    test("with extensions", () => {
      Object.entries(EXTENSIONS).forEach(([name, extend], i) => {
        const seed = first + i;
        const type = seed % 2 ? "tactical" : "strategic";
        const instances = [smallInstance(seed, type, true)];
        if (name !== "a price on diameter") instances.push(smallNetwork(seed, type));
        for (const instance of instances) checkScaled({ ...instance, ...extend(instance) }, name);
      });
    });
  });

  test.each([1e-6, 1e9])("with lambda, or alpha, times %d", (factor) => {
    for (const [type, discrete] of MODELS) {
      const instance = inUnits(smallInstance(5, type, discrete), 1e4, 1e5);
      const lambda = [4, 2, 1].map((entry) => entry * factor);
      check({ ...instance, objective: { type: "custom", lambda } });
      if (type === "tactical") continue;
      check({ ...instance, model: { ...instance.model, alpha: 1e5 * factor } });
    }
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

test("the heading states the units, and the numbers keep their digits", () => {
  const text = solver.model({
    version: 1,
    nodes: ["a", "b"].map((id) => ({ id, weight: 182_491 })),
    edges: [{ from: "a", to: "b", length: 4703.3 }],
    objective: { type: "median" },
    model: { type: "tactical", budget: 500 },
  });
  for (const part of [
    "Lengths are in units of 1000:",
    "Costs are in units of 100000000:",
    "min: 100000000 cost_a + 100000000 cost_b;",
    "walk_a.b = 4.7033;",
    "budget: build_a.b <= 0.5;",
    "pay_a: cost_a - 1.82491 dist_a = 0;",
  ]) {
    expect(text).toContain(part);
  }
  expect(text).not.toContain("user_objective_scale");
});

test("the relaxation of a model with cycles is nearly as dear as its optimum", () => {
  const grid = streetGrid(4, 4);
  const instance = { ...grid, model: { type: "strategic", discrete: true, alpha: 12 } };
  const relaxed = solver.model(instance, { format: "cplex" }).replace(/^Binary$.*/ms, "End\n");
  expect(highsOptimum(relaxed)).toBeGreaterThan(0.95 * solver.solve(instance).value);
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
