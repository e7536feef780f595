// The problem as the manual defines it, sharing nothing with the solver. A node's id is its index.

const SLACK = 1e-12;

const sumOf = (values) => values.reduce((sum, value) => sum + value, 0);

function lambdaAt({ type, k, skip, a, b, gamma, lambda }, rank, count) {
  if (type === "median") return 1;
  if (type === "center") return Number(rank === 0);
  if (type === "k-centrum") return Number(rank < k);
  if (type === "centdian") return rank === 0 ? 1 : 1 - gamma;
  if (type === "two-level") return rank < k ? a : b;
  if (type === "linear") return (count - rank) / count;
  if (type === "trimmed") return Number(skip <= rank && rank < skip + k);
  return lambda[rank] ?? 0;
}

/** A piecewise cost has two points. */
function costAt(cost, distance) {
  if (!cost) return distance;
  if (cost.type === "power") return distance ** cost.exponent;
  if (cost.type === "cover") return Number(distance > cost.radius * (1 + SLACK));
  const [[near, low], [far, high]] = cost.points;
  return low + (high - low) * Math.min(1, Math.max(0, (distance - near) / (far - near)));
}

function allDistances(size, edges) {
  const all = Array.from({ length: size }, (_, node) => Array(size).fill(Infinity).with(node, 0));
  for (const { from, to, length } of edges) {
    all[from][to] = all[to][from] = Math.min(all[from][to], length);
  }
  for (const via of all.keys()) {
    for (const row of all) {
      for (const to of all.keys()) row[to] = Math.min(row[to], row[via] + all[via][to]);
    }
  }
  return all;
}

/** The facility as a graph, whose points are nodes and places inside edges. */
function graphOf({ edges }, { nodes, segments }) {
  const points = new Map();
  const indexOf = (key) => points.get(key) ?? points.set(key, points.size).size - 1;
  for (const node of nodes) indexOf(node);
  const pieces = segments.flatMap(({ edge, start, end }) => {
    const { from, to, length } = edges[edge];
    if (length === 0) return [{ from: indexOf(from), to: indexOf(to), length }];
    const pointAt = (at) => indexOf(at === 0 ? from : at === length ? to : `${edge} ${at}`);
    const piece = { from: pointAt(start), to: pointAt(end), length: end - start };
    return start === end ? [] : [piece];
  });
  return { points, pieces };
}

/** By point, a name for the component that these pieces put it in. */
const componentsOf = (size, pieces) =>
  pieces.reduce(
    (names, { from, to }) => names.map((name) => (name === names[from] ? names[to] : name)),
    [...Array(size).keys()],
  );

function endsOf({ points, pieces }) {
  const places = componentsOf(
    points.size,
    pieces.filter(({ length }) => length === 0),
  );
  const tips = pieces.flatMap(({ from, to, length }) =>
    length > 0 ? [places[from], places[to]] : [],
  );
  return tips.filter((place) => tips.indexOf(place) === tips.lastIndexOf(place)).length;
}

export const lengthOf = (segments) => sumOf(segments.map(({ start, end }) => end - start));

/** Whether it is a tree that obeys the model. The budget is left to the caller. */
export function hasShape(instance, facility) {
  const { discrete, root, maxEnds } = instance.model;
  const graph = graphOf(instance, facility);
  const { points, pieces } = graph;
  return (
    pieces.length === points.size - 1 &&
    new Set(componentsOf(points.size, pieces)).size === 1 &&
    (root === undefined || points.has(root)) &&
    (!discrete || [...points.keys()].every(Number.isInteger)) &&
    (maxEnds === undefined || endsOf(graph) <= maxEnds)
  );
}

/** The function that gives a facility's value. */
export function valuer(instance) {
  const { nodes, edges, existing, cost, objective, model } = instance;
  const between = allDistances(nodes.length, edges);
  const customers = instance.customers ?? nodes.map(({ id, weight }) => ({ nodes: [id], weight }));
  const distanceTo = ({ nodes: held = [], segments = [] }, node) =>
    Math.min(
      ...held.map((other) => between[node][other]),
      ...segments.map(({ edge, start, end }) => {
        const { from, to, length } = edges[edge];
        return Math.min(between[node][from] + start, between[node][to] + (length - end));
      }),
    );
  const diameterOf = ({ points, pieces }) => Math.max(...allDistances(points.size, pieces).flat());
  return (facility) => {
    const distances = nodes.map(({ id }) =>
      Math.min(distanceTo(facility, id), distanceTo(existing ?? {}, id)),
    );
    const costs = customers
      .map(
        ({ nodes: own, weight }) =>
          weight * costAt(cost, Math.min(...own.map((id) => distances[id]))),
      )
      .sort((a, b) => b - a);
    return (
      sumOf(costs.map((paid, rank) => paid * lambdaAt(objective, rank, costs.length))) +
      (model.alpha ?? 0) * lengthOf(facility.segments) +
      (model.beta ? model.beta * diameterOf(graphOf(instance, facility)) : 0)
    );
  };
}
