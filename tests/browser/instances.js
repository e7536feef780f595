/** West, middle and east on a straight road of length 10, with the heaviest in the west. */
export function road(changes = {}) {
  return {
    version: 1,
    title: "A road",
    nodes: [
      { id: "west", weight: 3, x: 0, y: 0 },
      { id: "middle", weight: 1, x: 4, y: 0 },
      { id: "east", weight: 1, x: 10, y: 0 },
    ],
    edges: [
      { from: "west", to: "middle", length: 4 },
      { from: "east", to: "middle", length: 6 },
    ],
    objective: { type: "median" },
    model: { type: "tactical", discrete: false, budget: 5 },
    ...changes,
  };
}

export function path(nodeCount) {
  const nodes = Array.from({ length: nodeCount }, (_, index) => ({ id: `n${index}` }));
  const edges = nodes.slice(1).map(({ id }, index) => ({ from: `n${index}`, to: id, length: 1 }));
  return road({ title: "A path", nodes, edges });
}

/** A square with its corner "a" joined twice to "b". With no budget the line is "a", and costs 13. */
export function block(changes = {}) {
  return road({
    title: "A block",
    cycles: true,
    nodes: [
      { id: "a", weight: 9, x: 0, y: 0 },
      { id: "b", x: 4, y: 0 },
      { id: "c", x: 4, y: 3 },
      { id: "d", x: 0, y: 3 },
    ],
    edges: [
      { from: "a", to: "b", length: 5 },
      { from: "b", to: "a", length: 4 },
      { from: "b", to: "c", length: 3 },
      { from: "c", to: "d", length: 3 },
      { from: "d", to: "a", length: 3 },
    ],
    model: { type: "tactical", discrete: true, budget: 0 },
    ...changes,
  });
}

/** Streets of uneven lengths, without coordinates. Node `row * columns + column` has that id. */
export function grid(columns, rows, changes = {}) {
  const nodes = Array.from({ length: columns * rows }, (_, id) => ({
    id,
    weight: 1 + ((id * id) % 7),
  }));
  const street = (from, to) => ({ from, to, length: 8 + ((from * 7 + to * to) % 5) });
  const edges = nodes.flatMap(({ id }) => [
    ...(id % columns > 0 ? [street(id - 1, id)] : []),
    ...(id >= columns ? [street(id - columns, id)] : []),
  ]);
  const model = { type: "tactical", discrete: true, budget: nodes.length };
  return road({ title: "A grid", cycles: true, nodes, edges, model, ...changes });
}

/** A square of side 4 whose west side, from d back to a, is 5 long. The heaviest are a and d. */
export function square(changes = {}) {
  return {
    version: 1,
    title: "A square",
    cycles: true,
    nodes: [
      { id: "a", weight: 5, x: 0, y: 0 },
      { id: "b", weight: 1, x: 4, y: 0 },
      { id: "c", weight: 2, x: 4, y: 4 },
      { id: "d", weight: 4, x: 0, y: 4 },
    ],
    edges: [
      { from: "a", to: "b", length: 4 },
      { from: "b", to: "c", length: 4 },
      { from: "c", to: "d", length: 4 },
      { from: "d", to: "a", length: 5 },
    ],
    objective: { type: "median" },
    model: { type: "tactical", discrete: true, budget: 9 },
    ...changes,
  };
}
