// Generated instances, for the tests and the benchmark.

export function generator(seed) {
  let state = seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

/** Three to eight nodes, with ties, zero weights and zero lengths; a third have a root. */
export function smallInstance(seed, type, discrete) {
  const random = generator(1_000_003 * (seed + 1));
  const pick = (items) => items[Math.floor(random() * items.length)];
  const nodes = Array.from({ length: 3 + (seed % 6) }, (_, i) => ({
    id: `n${i}`,
    weight: pick([0, 1, 1, 2, 3.5]),
  }));
  const edges = nodes.slice(1).map(({ id }, i) => {
    const ends = [pick(nodes.slice(0, i + 1)).id, id];
    const [from, to] = random() < 0.5 ? ends : ends.reverse();
    return { from, to, length: pick([0, 0.3, 1, 1, 2, 4.5]) };
  });
  const objectives = [
    { type: "median" },
    { type: "center" },
    { type: "k-centrum", k: 2 },
    { type: "centdian", gamma: 0.25 },
    { type: "two-level", k: 2, a: 3, b: 1 },
    { type: "linear" },
    { type: "custom", lambda: [4, 2, 1] },
  ];
  const amount = { [type === "tactical" ? "budget" : "alpha"]: pick([0, 0.5, 1, 2, 3.3, 6]) };
  const model = { type, discrete, ...amount, ...(random() < 1 / 3 && { root: pick(nodes).id }) };
  return { version: 1, nodes, edges, objective: objectives[seed % objectives.length], model };
}

/** As the arguments of `smallInstance`. */
export const MODELS = [
  ["tactical", false],
  ["strategic", false],
  ["tactical", true],
  ["strategic", true],
];

/** Seeded by its size. The budget is about a fifth of its length. */
export function randomTree(size, changes) {
  const random = generator(size);
  const nodes = Array.from({ length: size }, (_, i) => ({ id: `n${i}`, weight: 10 * random() }));
  const edges = nodes.slice(1).map(({ id }, i) => ({
    from: nodes[Math.floor(random() * (i + 1))].id,
    to: id,
    length: 20 * random(),
  }));
  const model = { type: "tactical", budget: 2 * size };
  return { version: 1, nodes, edges, objective: { type: "linear" }, model, ...changes };
}

export function unitPath(size, changes) {
  const nodes = Array.from({ length: size }, (_, id) => ({ id }));
  const edges = nodes.slice(1).map(({ id }) => ({ from: id - 1, to: id, length: 1 }));
  const model = { type: "tactical", budget: 1 };
  return { version: 1, nodes, edges, objective: { type: "median" }, model, ...changes };
}

/** A discrete problem that takes far longer to prove than any test waits: its spokes all compete. */
export function hardStar() {
  const size = 2000;
  const { nodes, edges, ...rest } = randomTree(size);
  const spokes = edges.map(({ to, length }) => ({ from: "n0", to, length: length + 10 }));
  const tips = spokes.map(({ to, length }) => ({ id: to, weight: 1 / Math.sqrt(length) }));
  const model = { type: "tactical", discrete: true, budget: 8 * size };
  return { ...rest, nodes: [nodes[0], ...tips], edges: spokes, model };
}

/** Streets in a square, with cycles. Seeded by its side; from 30 on, no test waits for the proof. */
export function streetGrid(side) {
  const random = generator(side);
  const nodes = Array.from({ length: side * side }, (_, id) => ({ id, weight: 10 * random() }));
  const edges = nodes.flatMap(({ id }) =>
    [id % side > 0 ? id - 1 : -1, id - side]
      .filter((from) => from >= 0)
      .map((from) => ({ from, to: id, length: 1 + random() })),
  );
  const model = { type: "tactical", discrete: true, budget: nodes.length / 5 };
  return { version: 1, cycles: true, nodes, edges, objective: { type: "linear" }, model };
}
