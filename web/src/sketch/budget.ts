import { item } from "../basics/arrays.ts";
import { lengthOf, type Sketch, type Spot, spanning, spotOn, type Tree } from "./sketch.ts";

/** A share of the budget that is only rounding, and not worth a sliver of an edge. */
const ROUNDING = 1e-13;

/** A stretch of an edge, between two distances from its `from` node, in the order walked. */
interface Leg {
  readonly edge: number;
  readonly enter: number;
  readonly leave: number;
}

function wayBetween(tree: Tree, origin: Spot, goal: Spot): Leg[] {
  const unwalked = new Map(spanning(tree, [origin, goal]).pieces);
  const legs: Leg[] = [];
  for (let here = origin; unwalked.size > 0; ) {
    let edge = "edge" in here ? here.edge : -1;
    if ("node" in here) {
      tree.topology.forEachNeighbour(here.node, (_, next) => {
        if (unwalked.has(next)) edge = next;
      });
    }
    const { start = 0, end = 0 } = unwalked.get(edge) ?? {};
    const { from, to } = item(tree.edges, edge);
    const isForward: boolean = "node" in here ? here.node === from : here.at === start;
    unwalked.delete(edge);
    legs.push({ edge, enter: isForward ? start : end, leave: isForward ? end : start });
    here = { node: isForward ? to : from };
  }
  return legs;
}

/**
 * Where the budget runs out as a sketch grows towards a goal. There is no such spot if the goal is
 * within the budget, or if nothing of the budget is left.
 */
export function budgetStop(
  tree: Tree,
  sketch: Sketch,
  goal: Spot,
  budget: number | undefined,
): Spot | undefined {
  const [origin] = sketch.ends;
  if (!origin || budget === undefined) return undefined;
  const slack = budget * ROUNDING;
  let left = budget - lengthOf(sketch);
  if (left <= slack) return undefined;
  for (const { edge, enter, leave } of wayBetween(tree, origin, goal)) {
    const direction = Math.sign(leave - enter);
    const built = sketch.pieces.get(edge);
    const tip = built ? (direction > 0 ? built.end : built.start) : enter;
    const unbuilt = Math.max((leave - tip) * direction, 0);
    if (unbuilt > left + slack)
      return spotOn(tree, edge, left > slack ? tip + direction * left : tip);
    left -= unbuilt;
  }
  return undefined;
}
