// The benchmark's seeded instances.

import { generator } from "../package/trees.js";

/** The parent of node i > 0. */
export const SHAPES = {
  random: (i, random) => Math.floor(random() * i),
  deep: (i, random) => Math.max(0, i - 1 - Math.floor(random() * 4)),
  path: (i) => i - 1,
  star: () => 0,
  caterpillar: (i) => 2 * Math.floor((i - 1) / 2),
};

const between = (low, high) => (random) => low + (high - low) * random();

/** How weights and lengths are drawn. */
export const WEIGHTS = {
  unit: [() => 1, () => 1],
  ordinary: [between(0.5, 10), between(0.5, 20)],
  spread: [(random) => 10 ** between(-3, 3)(random), between(0.5, 20)],
};

export const OBJECTIVES = {
  median: () => ({}),
  center: () => ({}),
  "k-centrum": (size) => ({ k: Math.ceil(size / 10) }),
  centdian: () => ({ gamma: 0.5 }),
  "two-level": (size) => ({ k: Math.ceil(size / 10), a: 3, b: 1 }),
  linear: () => ({}),
  custom: () => ({ lambda: [5, 3, 3, 2, 1] }),
};

export const MODELS = {
  "continuous tactical": { type: "tactical", discrete: false },
  "continuous strategic": { type: "strategic", discrete: false },
  "discrete tactical": { type: "tactical", discrete: true },
  "discrete strategic": { type: "strategic", discrete: true },
};

/**
 * Unless it is given, the budget is a fifth of the total length. α is just above the budget's price.
 * `objective` is a name or an objective.
 */
export function instanceOf(
  solver,
  { size, model, objective, shape = "random", weights = "ordinary", seed = 0, budget },
) {
  const random = generator(7919 * size + 1_000_003 * seed);
  const [weightOf, lengthOf] = WEIGHTS[weights];
  const nodes = Array.from({ length: size }, (_, i) => ({ id: `n${i}`, weight: weightOf(random) }));
  const edges = nodes.slice(1).map(({ id }, i) => ({
    from: nodes[SHAPES[shape](i + 1, random)].id,
    to: id,
    length: lengthOf(random),
  }));
  budget ??= edges.reduce((total, { length }) => total + length, 0) / 5;
  const tactical = {
    version: 1,
    nodes,
    edges,
    objective:
      typeof objective === "string"
        ? { type: objective, ...OBJECTIVES[objective](size) }
        : objective,
    model: { type: "tactical", budget },
  };
  const amount =
    MODELS[model].type === "tactical"
      ? { budget }
      : { alpha: 1.01 * solver.solve(tactical).certificate.alpha };
  return { ...tactical, model: { ...MODELS[model], ...amount } };
}
