import { createSolver } from "trunkline";
import { expect, test } from "vitest";
import { errorOf, near, towns } from "../instances.js";
import { smallNetwork, streetGrid } from "../random-networks.js";
import { hardStar, MODELS, randomTree, smallInstance } from "../trees.js";

const solver = await createSolver();

function costAt({ shape, points }, length) {
  const point = points.findLast((known) => known.length <= length * (1 + 1e-12));
  return point.cost - (shape === "staircase" ? 0 : point.alpha * (length - point.length));
}

function optimum(instance, model) {
  const { discrete, root, maxEnds } = instance.model;
  return solver.solve({ ...instance, model: { discrete, root, maxEnds, ...model } }).value;
}

test("the four towns' curve has two slopes", () => {
  expect(solver.curve(towns())).toEqual({
    shape: "convex",
    error: 0,
    points: [
      { length: 0, cost: near(5.5), alpha: near(2) },
      { length: near(2.25), cost: near(1), alpha: near(1) },
      { length: near(3.25), cost: near(0), alpha: 0 },
    ],
  });
});

function checkFullCurves(type, discrete, instanceOf) {
  const discreteShape = type === "tactical" ? "staircase" : "chain";
  for (let seed = 0; seed < 21; seed++) {
    const instance = instanceOf(seed);
    const curve = solver.curve(instance, { facilities: true });
    expect(curve).toMatchObject({ shape: discrete ? discreteShape : "convex", error: 0 });
    for (const { length, cost, facility } of curve.points) {
      expect(solver.evaluate(instance, facility)).toMatchObject({
        length: near(length),
        transportCost: near(cost),
        fits: { root: true, wholeEdges: true },
      });
    }
    for (const amount of [0, 0.4, 1, 2.7, 9]) {
      const [model, value] =
        type === "tactical"
          ? [{ type, budget: amount }, costAt(curve, amount)]
          : [
              { type, alpha: amount },
              Math.min(...curve.points.map(({ length, cost }) => cost + amount * length)),
            ];
      expect(optimum(instance, model), `seed ${seed} at ${amount}`).toEqual(near(value));
    }
  }
}

test.each(MODELS)("the curve agrees with single solves: %s, discrete: %s", (type, discrete) =>
  checkFullCurves(type, discrete, (seed) => smallInstance(seed, type, discrete)),
);

test.each(["tactical", "strategic"])("so does the curve with cycles: %s", (type) =>
  checkFullCurves(type, true, (seed) => smallNetwork(seed, type)),
);

test("a curve with cycles keeps the lines that it had no time to prove", () => {
  const instance = { ...streetGrid(12, 12), objective: { type: "linear" } };
  const { points, error } = solver.curve(instance, {
    timeLimit: Infinity,
    maxPoints: 7,
    facilities: true,
  });
  expect(points.length).toBeGreaterThanOrEqual(6);
  expect(error).toBeGreaterThan(0);
  expect(points.at(-1).facility.segments).toHaveLength(instance.nodes.length - 1);
});

test.each([{ tolerance: 0.05 }, { maxPoints: 5 }, { maxPoints: 3 }, { timeLimit: 0 }])(
  "a curve cut short by %j keeps within its stated error",
  (options) => {
    const instance = randomTree(40);
    const curve = solver.curve(instance, options);
    expect(curve.error).toBeGreaterThan(0);
    expect(curve.error).toBeLessThanOrEqual((options.tolerance ?? 1) * curve.points[0].cost);
    expect(curve.points.length).toBeLessThanOrEqual(options.maxPoints ?? 20);
    for (const budget of [5, 30, 100, 250]) {
      const excess = costAt(curve, budget) - optimum(instance, { type: "tactical", budget });
      expect(excess).toBeGreaterThan(-1e-6);
      expect(excess).toBeLessThan(curve.error + 1e-6);
    }
  },
);

test.each(MODELS)("an error is at most the highest cost: %s, discrete: %s", (type, discrete) => {
  const model = { type, discrete, [type === "tactical" ? "budget" : "alpha"]: 1 };
  const { error, points } = solver.curve(towns({ model }), { timeLimit: 0 });
  expect(error).toBeGreaterThan(0);
  expect(error).toBeLessThanOrEqual(points[0].cost);
});

test("onProgress stops a curve inside one long solve, with the error that it was told", () => {
  const reports = [];
  const onProgress = (progress) => {
    if (progress.error < Infinity) reports.push(progress);
    return reports.length < 3;
  };
  const curve = solver.curve(hardStar(), { timeLimit: Infinity, tolerance: 0, onProgress });
  expect(reports).toHaveLength(3);
  expect(reports[2].seconds).toBeGreaterThan(reports[0].seconds);
  expect(curve.error).toBeGreaterThan(0);
  expect(curve.error).toBe(reports[2].error);
  expect(curve.points.length).toBeLessThanOrEqual(reports[2].solves + 1);
});

test("the curve of a path is a polyline that ends at the best path", () => {
  const instance = randomTree(30, { model: { type: "tactical", budget: 0, maxEnds: 2 } });
  const curve = solver.curve(instance);
  expect(curve.shape).toBe("polyline");
  expect(curve.error).toBeLessThan(0.005 * curve.points[0].cost);
  expect(curve.points.at(-1).cost).toEqual(
    near(optimum(instance, { type: "strategic", alpha: 0 })),
  );
  for (let budget = 0; budget < 150; budget += 7) {
    const excess = costAt(curve, budget) - optimum(instance, { type: "tactical", budget });
    expect(excess).toBeGreaterThan(-1e-5);
    expect(excess).toBeLessThan(curve.error + 1e-5);
  }
});

test("a large staircase is reported as it grows, each time with a true error", () => {
  const instance = randomTree(3000, {
    objective: { type: "k-centrum", k: 300 },
    model: { type: "tactical", discrete: true, budget: 0 },
  });
  const reports = [];
  const onProgress = ({ curve, error }) => {
    if (!curve) return true;
    reports.push(curve);
    expect(curve.error).toBe(error);
    return curve.points.length < 20;
  };
  const last = solver.curve(instance, { timeLimit: Infinity, tolerance: 0, onProgress });
  expect(last.error).toBeLessThan(0.25 * last.points[0].cost);
  for (const budget of [0, 300, 2000, 9000]) {
    const best = optimum(instance, { type: "tactical", budget });
    for (const curve of [...reports, last]) {
      expect(costAt(curve, budget)).toBeGreaterThan(best * (1 - 1e-8));
      expect(costAt(curve, budget) - curve.error).toBeLessThan(best * (1 + 1e-8));
    }
  }
});

test("listening does not change a curve that runs to its end", () => {
  const instance = randomTree(600, {
    objective: { type: "median" },
    model: { type: "tactical", discrete: true, budget: 0 },
  });
  const alone = solver.curve(instance, { tolerance: 0.1 });
  expect(solver.curve(instance, { tolerance: 0.1, onProgress: () => true })).toEqual(alone);
});

test("what a curve's onProgress throws is thrown on, and the solver stays usable", () => {
  const onProgress = () => {
    throw new RangeError("mine");
  };
  expect(() => solver.curve(hardStar(), { onProgress })).toThrow(RangeError);
  expect(solver.curve(towns()).error).toBe(0);
});

test.each([2 ** 40, Infinity])("maxPoints may be %d", (maxPoints) => {
  expect(solver.curve(towns(), { maxPoints })).toEqual(solver.curve(towns()));
});

test.each([
  [{ tolerance: -1 }, "tolerance must be a finite number ≥ 0, but is -1."],
  [{ maxPoints: 2.5 }, "maxPoints must be a whole number ≥ 3, but is 2.5."],
  [{ facilities: "yes" }, 'facilities must be true or false, but is "yes".'],
  [{ onProgress: 1 }, "onProgress must be a function, but is 1."],
  [{ maxpoints: 9 }, 'There is no option "maxpoints". Did you mean "maxPoints"?'],
])("the options %j are refused", (options, message) => {
  expect(errorOf(() => solver.curve(towns(), options)).message).toBe(message);
});
