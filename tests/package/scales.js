// Instances in other units, and at the scale of real towns.

import { generator } from "./trees.js";

function costInUnits(cost, length) {
  if (cost.type === "cover") return { ...cost, radius: cost.radius * length };
  if (cost.type !== "piecewise") return cost;
  return { ...cost, points: cost.points.map(([x, y]) => [x * length, y * length]) };
}

/** The power of the unit of length that a cost carries. */
const degreeOf = (cost) => (cost?.type === "cover" ? 0 : (cost?.exponent ?? 1));

/** The same problem with every length, and every weight, multiplied. The best facility stays. */
export function inUnits(instance, length, weight) {
  const { nodes, edges, model, cost, customers, existing } = instance;
  const weigh = (item) => ({ ...item, weight: (item.weight ?? 1) * weight });
  const price = weight * length ** (degreeOf(cost) - 1);
  const amounts = Object.entries({ budget: length, alpha: price, beta: price })
    .filter(([key]) => key in model)
    .map(([key, factor]) => [key, model[key] * factor]);
  const stretch = ({ edge, start, end }) => ({ edge, start: start * length, end: end * length });
  return {
    ...instance,
    nodes: nodes.map(weigh),
    edges: edges.map((edge) => ({ ...edge, length: edge.length * length })),
    model: { ...model, ...Object.fromEntries(amounts) },
    ...(cost && { cost: costInUnits(cost, length) }),
    ...(customers && { customers: customers.map(weigh) }),
    ...(existing && { existing: { ...existing, segments: existing.segments.map(stretch) } }),
  };
}

/** Fifteen invented towns of up to 200,000 people, on roads of 1 to 30 km, given in metres. */
export function townsInMetres(seed, type, discrete) {
  const random = generator(3_000_017 * (seed + 1));
  const nodes = Array.from({ length: 15 }, (_, i) => ({
    id: `n${i}`,
    weight: Math.round(5000 + 195_000 * random()),
  }));
  const edges = nodes.slice(1).map(({ id }, i) => ({
    from: nodes[Math.floor(random() * (i + 1))].id,
    to: id,
    length: Math.round(10_000 + 290_000 * random()) / 10,
  }));
  const objective = { type: ["median", "center", "linear"][seed % 3] };
  const amount = type === "tactical" ? { budget: 50_000 } : { alpha: 150_000 };
  return { version: 1, nodes, edges, objective, model: { type, discrete, ...amount } };
}
