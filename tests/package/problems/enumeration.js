// The least value over all discrete facilities, or over a grid of the continuous ones.

import { hasShape, lengthOf, valuer } from "./judge.js";

const SHARES = [1 / 4, 1 / 2, 3 / 4];
/** Lengths 0.1 and 0.2 fit a budget of 0.3. */
const DISCRETE_SLACK = 1e-14;
/** The rounded sum of a continuous facility's pieces must not hide a tiny excess. */
const MARGIN = 1 - 4 * Number.EPSILON;

function* wholeEdgeTrees(instance) {
  const { nodes, edges } = instance;
  for (const { id } of nodes) yield { nodes: [id], segments: [] };
  const whole = edges.map(({ length }, edge) => ({ edge, start: 0, end: length }));
  for (let set = 1; set < 2 ** edges.length; set++) {
    const segments = whole.filter(({ edge }) => (set >> edge) & 1);
    const held = new Set(segments.flatMap(({ edge }) => [edges[edge].from, edges[edge].to]));
    if (held.size === segments.length + 1) yield { nodes: [...held], segments };
  }
}

/** Goes a share of the way, or as far as the budget lasts, into each of the edges from `edge` on. */
function* withTips(instance, facility, budget, edge = 0) {
  const { nodes, segments } = facility;
  const room = budget - lengthOf(segments);
  if (room <= 0 || edge === instance.edges.length) return yield facility;
  yield* withTips(instance, facility, budget, edge + 1);
  const { from, to, length } = instance.edges[edge];
  if (nodes.includes(from) === nodes.includes(to)) return;
  for (const reach of [...SHARES.map((share) => share * length), room]) {
    if (reach >= length || reach > room) continue;
    const [start, end] = nodes.includes(from) ? [0, reach] : [length - reach, length];
    const longer = { nodes, segments: [...segments, { edge, start, end }] };
    yield* withTips(instance, longer, budget, edge + 1);
  }
}

function* subedges({ edges }, budget) {
  for (const [edge, { length }] of edges.entries()) {
    const places = SHARES.map((share) => share * length);
    for (const start of places) {
      for (const end of [...places, start + budget]) {
        if (start <= end && end < length) yield { nodes: [], segments: [{ edge, start, end }] };
      }
    }
  }
}

function* candidates(instance, budget) {
  if (instance.model.discrete) return yield* wholeEdgeTrees(instance);
  for (const tree of wholeEdgeTrees(instance)) yield* withTips(instance, tree, budget);
  yield* subedges(instance, budget);
}

/** The optimum of a discrete model, and a value that a continuous one attains. */
export function leastValue(instance) {
  const { discrete, budget = Infinity } = instance.model;
  const most = budget * (discrete ? 1 + DISCRETE_SLACK : MARGIN);
  const valueAt = valuer(instance);
  let least = Infinity;
  for (const facility of candidates(instance, most * MARGIN)) {
    if (lengthOf(facility.segments) > most) continue;
    const value = valueAt(facility);
    if (value < least && hasShape(instance, facility)) least = value;
  }
  return least;
}
