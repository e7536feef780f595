// Generated instances with cycles, for the tests and the benchmark.

import { generator, smallInstance } from "./trees.js";

/** A discrete `smallInstance` with one to four more edges, some parallel or of length 0. */
export function smallNetwork(seed, type) {
  const instance = smallInstance(seed, type, true);
  const { nodes, edges } = instance;
  const random = generator(7_000_003 * (seed + 1));
  const pick = (items) => items[Math.floor(random() * items.length)];
  const more = Array.from({ length: pick([1, 2, 3, 4]) }, () => {
    const from = pick(nodes).id;
    const to = pick(nodes.filter(({ id }) => id !== from)).id;
    return { from, to, length: pick([0, 0.3, 1, 1, 2, 4.5]) };
  });
  return { ...instance, cycles: true, edges: [...edges, ...more] };
}

/**
 * Invented streets, seeded by their size. Blocks are 50 to 150 long, and the given share of the
 * crossings has a weight in 0.5 … 10. The budget is a tenth of the total length.
 */
export function streetGrid(rows, columns, inhabited = 1) {
  const random = generator(7919 * rows * columns);
  const nodes = Array.from({ length: rows * columns }, (_, id) => ({
    id,
    weight: random() < inhabited ? 0.5 + 9.5 * random() : 0,
  }));
  const edges = nodes.flatMap(({ id }) =>
    [id % columns > 0 ? id - 1 : -1, id - columns]
      .filter((from) => from >= 0)
      .map((from) => ({ from, to: id, length: 50 + 100 * random() })),
  );
  const budget = edges.reduce((total, { length }) => total + length, 0) / 10;
  const model = { type: "tactical", discrete: true, budget };
  return { version: 1, cycles: true, nodes, edges, objective: { type: "median" }, model };
}
