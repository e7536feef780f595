// What clicks and drags do to a sketch.

import type { Model } from "trunkline";
import { item } from "../basics/arrays.ts";
import type { Network } from "../drawing/network.ts";
import { budgetStop } from "./budget.ts";
import { carrierOf, treeAlong } from "./carrier.ts";
import { EMPTY, holds, lengthOf, type Sketch, type Spot, spanning, type Tree } from "./sketch.ts";

export interface Rules {
  /** Ends lie at nodes. */
  readonly isDiscrete?: boolean;
  /** The sketch is one point, which moves instead of growing. */
  readonly isPoint?: boolean;
  /** A length at which ends come to rest. It can be passed. */
  readonly budget?: number | undefined;
  /** A node whose side is kept when the sketch is cut. */
  readonly root?: number | undefined;
}

/** What is pointed at. Unlike a spot, it can be on an edge of length zero. */
export type Target = { readonly node: number } | { readonly edge: number; readonly at: number };

export function rulesOf(model: Model, network: Network): Rules {
  const isDiscrete = Boolean(model.discrete) || network.hasCycles;
  const budget = model.type === "tactical" ? model.budget : undefined;
  return {
    isDiscrete,
    isPoint: budget === 0,
    budget: isDiscrete ? undefined : budget,
    root: model.root === undefined ? undefined : network.indexOf(model.root),
  };
}

/** Names each spot's branch by the edge along which it is reached from a node; -1 is the node. */
function branchesAt(tree: Tree, hub: number): (spot: Spot) => number {
  const { order, parents, parentEdges } = tree.topology.rootedAt(hub);
  const branches = parentEdges.slice();
  for (const node of order.subarray(1)) {
    const parent = item(parents, node);
    if (parent !== hub) branches[node] = item(branches, parent);
  }
  return (spot) => {
    if ("node" in spot) return item(branches, spot.node);
    const { from, to } = item(tree.edges, spot.edge);
    return item(branches, from === hub ? to : from);
  };
}

/** Takes an edge out. Of the two sides, the one with the root stays, or else the longer. */
function withoutEdge(tree: Tree, sketch: Sketch, edge: number, root?: number): Sketch {
  const { from, to } = item(tree.edges, edge);
  const branchOf = branchesAt(tree, from);
  const spots = [
    ...sketch.ends.filter((end) => "node" in end || end.edge !== edge),
    ...[from, to].filter((node) => sketch.nodes.has(node)).map((node) => ({ node })),
  ];
  const side = (isFar: boolean) =>
    spanning(
      tree,
      spots.filter((spot) => (branchOf(spot) === edge) === isFar),
    );
  const [near, far] = [side(false), side(true)];
  if (root !== undefined && sketch.nodes.has(root)) return near.nodes.has(root) ? near : far;
  return (lengthOf(near) - lengthOf(far) || near.nodes.size - far.nodes.size) >= 0 ? near : far;
}

/** An end loses its edge. An inner node becomes an end, of the root's branch or the longest. */
function cutAtNode(tree: Tree, sketch: Sketch, node: number, root?: number): Sketch {
  const branchOf = branchesAt(tree, node);
  const lengths = new Map<number, number>();
  for (const { edge, start, end } of sketch.pieces.values()) {
    const branch = branchOf({ edge, at: start });
    lengths.set(branch, (lengths.get(branch) ?? 0) + end - start);
  }
  const [longest] = [...lengths].sort(([, a], [, b]) => b - a)[0] ?? [];
  if (longest === undefined) return EMPTY;
  const others = sketch.ends.filter((end) => branchOf(end) !== -1);
  if (lengths.size === 1) {
    const { from, to } = item(tree.edges, longest);
    const neighbour = from === node ? to : from;
    return spanning(tree, sketch.nodes.has(neighbour) ? [...others, { node: neighbour }] : others);
  }
  const isRooted = root !== undefined && root !== node && sketch.nodes.has(root);
  const kept = isRooted ? branchOf({ node: root }) : longest;
  return spanning(tree, [...others.filter((end) => branchOf(end) === kept), { node }]);
}

/** Builds to each goal in turn, and stops once where the budget runs out. */
function grown(tree: Tree, sketch: Sketch, goals: readonly Spot[], budget?: number): Sketch {
  const whole = spanning(tree, [...sketch.ends, ...goals]);
  const base = sketch.ends.length > 0 ? sketch : spanning(tree, goals.slice(0, 1));
  // Of an edge's two nodes, the way to the farther one passes the nearer.
  for (const goal of goals.filter((spot) => whole.ends.includes(spot))) {
    const stop = budgetStop(tree, base, goal, budget);
    if (stop) return spanning(tree, [...base.ends, stop]);
  }
  return whole;
}

/**
 * Builds a whole edge among cycles, with the way to its nearer node. An edge that would close a
 * cycle takes the place of the longest on it, so the line stays a tree and keeps its nodes.
 */
function withEdge(network: Network, sketch: Sketch, edge: number): Sketch {
  const tree = carrierOf(network, sketch);
  const { from, to } = item(network.edges, edge);
  const reaching = (node: number) => spanning(tree, [...sketch.ends, { node }]);
  const [a, b] = [reaching(from), reaching(to)];
  const base = (lengthOf(a) - lengthOf(b) || a.nodes.size - b.nodes.size) <= 0 ? a : b;
  const ends = [{ node: from }, { node: to }];
  const built = new Set([...base.pieces.keys(), edge]);
  if (ends.every((end) => holds(base, end))) {
    const cycle = [...spanning(tree, ends).pieces.values()];
    built.delete(cycle.reduce((most, piece) => (piece.end > most.end ? piece : most)).edge);
  }
  const spots = [...base.ends, ...ends, ...[...base.nodes].map((node) => ({ node }))];
  return spanning(treeAlong(network, from, built), spots);
}

/** A click: what is not built is built, with the way to it, and what is built is taken away. */
export function toggled(network: Network, sketch: Sketch, target: Target, rules: Rules): Sketch {
  const tree = carrierOf(network, sketch);
  const isBuilt = holds(sketch, target);
  if ("node" in target) {
    if (rules.isPoint) return spanning(tree, [target]);
    if (isBuilt) return cutAtNode(tree, sketch, target.node, rules.root);
    return grown(tree, sketch, [target], rules.budget);
  }
  const { from, to, length } = item(tree.edges, target.edge);
  const [nearer, farther] = target.at <= length / 2 ? [from, to] : [to, from];
  if (rules.isPoint) {
    const isInside = !rules.isDiscrete && target.at > 0 && target.at < length;
    return spanning(tree, [isInside ? target : { node: nearer }]);
  }
  if (isBuilt) return withoutEdge(tree, sketch, target.edge, rules.root);
  if (network.hasCycles) return withEdge(network, sketch, target.edge);
  return grown(tree, sketch, [{ node: nearer }, { node: farther }], rules.budget);
}

/** What stays in place while an end moves. A lone point stays, so that a line grows out of it. */
export function anchorsOf({ ends }: Sketch, end: number, rules: Rules): readonly Spot[] {
  if (rules.isPoint) return [];
  return ends.length === 1 ? ends : ends.toSpliced(end, 1);
}

/** Moves an end anywhere on the network. If it is still an end, it keeps its index. */
export function moved(
  network: Network,
  sketch: Sketch,
  end: number,
  to: Spot,
  rules: Rules,
): Sketch {
  return spanning(carrierOf(network, sketch), anchorsOf(sketch, end, rules).toSpliced(end, 0, to));
}
