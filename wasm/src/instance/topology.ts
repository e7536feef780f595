// Checks that the edges form one tree, or with `cycles` one network, and that each customer is a
// connected part of it.

import { DisjointSets } from "../disjoint-sets.js";
import { TrunklineError } from "../error.js";
import type { References } from "./references.js";
import type { Instance } from "./types.js";
import { invalidAt, quote } from "./wording.js";

const NONE = -1;
const MOST_NAMED = 12;

/** Arcs 2j and 2j + 1 are the two directions of edge j, in one linked list for each node. */
interface Arcs {
  first: Int32Array;
  next: Int32Array;
  headOf(arc: number): number;
}

/** Each part of the network hung from its first node. */
interface Forest {
  roots: number[];
  parent: Int32Array;
}

function nameNodes(instance: Instance, nodes: number[], separator: string): string {
  const name = (node: number) => quote(instance.nodes[node]?.id);
  if (nodes.length <= MOST_NAMED) return nodes.map(name).join(separator);
  const [head, tail] = [nodes.slice(0, MOST_NAMED / 2), nodes.slice(-MOST_NAMED / 2)];
  return [...head.map(name), `(${nodes.length - MOST_NAMED} more)`, ...tail.map(name)].join(
    separator,
  );
}

/** The way from `a` to `b`, which must be in the same part. */
function wayBetween(parent: Int32Array, a: number, b: number): number[] {
  const climb = (start: number) => {
    const way = [];
    for (let node = start; node !== NONE; node = parent[node] ?? NONE) way.push(node);
    return way;
  };
  const [up, down] = [climb(a), climb(b)];
  while (up.length > 1 && up.at(-2) === down.at(-2)) {
    up.pop();
    down.pop();
  }
  return up.concat(down.reverse().slice(1));
}

function cycleError(instance: Instance, edge: number, way: number[]): TrunklineError {
  const cycle = nameNodes(instance, way.concat(way.slice(0, 1)), " – ");
  const fault = ["joins a node to itself, which is a cycle", "repeats an edge, making a cycle"];
  const wayOn =
    way.length === 1
      ? 'Remove the edge: no path uses a self-loop, and even "cycles": true allows none.'
      : 'A tree has none. Remove one of its edges, or set "cycles": true to keep them all.';
  const complaint = `${fault[way.length - 1] ?? "closes a cycle"}: ${cycle}. ${wayOn}`;
  return invalidAt(instance, ["edges", edge], complaint);
}

function arcsOf(nodeCount: number, { from, to }: References): Arcs {
  const first = new Int32Array(nodeCount).fill(NONE);
  const next = new Int32Array(2 * from.length);
  const headOf = (arc: number) => (arc & 1 ? from : to)[arc >> 1] ?? NONE;
  for (let arc = next.length - 1; arc >= 0; arc--) {
    const tail = headOf(arc ^ 1);
    next[arc] = first[tail] ?? NONE;
    first[tail] = arc;
  }
  return { first, next, headOf };
}

/** Breadth-first search; throws at a cycle that is not allowed. O(size). */
function hang(instance: Instance, { first, next, headOf }: Arcs): Forest {
  const count = instance.nodes.length;
  const roots: number[] = [];
  const parent = new Int32Array(count).fill(NONE);
  const parentEdge = new Int32Array(count).fill(NONE);
  for (let root = 0; root < count; root++) {
    if (parent[root] !== NONE) continue;
    roots.push(root);
    const queue = [root];
    for (const node of queue) {
      for (let arc = first[node] ?? NONE; arc !== NONE; arc = next[arc] ?? NONE) {
        const edge = arc >> 1;
        if (edge === parentEdge[node]) continue;
        const head = headOf(arc);
        if (head === root || parent[head] !== NONE) {
          if (instance.cycles && head !== node) continue;
          throw cycleError(instance, edge, wayBetween(parent, node, head));
        }
        parent[head] = node;
        parentEdge[head] = edge;
        queue.push(head);
      }
    }
  }
  return { roots, parent };
}

/** Two nodes that the edges among `group` do not join, if there are such. O(its degrees). */
function findApart({ first, next, headOf }: Arcs, group: number[]): number[] {
  const queue = group.slice(0, 1);
  const unreached = new Set(group.slice(1));
  for (const node of queue) {
    for (let arc = first[node] ?? NONE; arc !== NONE; arc = next[arc] ?? NONE) {
      if (unreached.delete(headOf(arc))) queue.push(headOf(arc));
    }
  }
  return [...group.slice(0, 1), ...unreached].slice(0, 2);
}

function checkGroups(instance: Instance, groups: number[][], arcs: Arcs, parent: Int32Array): void {
  const lastGroupOf = new Int32Array(parent.length).fill(NONE);
  groups.forEach((group, index) => {
    const path = ["customers", index, "nodes"];
    group.forEach((node, position) => {
      if (lastGroupOf[node] === index) {
        const complaint = `repeats the node ${nameNodes(instance, [node], "")}.`;
        throw invalidAt(instance, [...path, position], complaint);
      }
      lastGroupOf[node] = index;
    });
    // Each piece that the forest connects has exactly one node whose parent is outside the group.
    const tops = group.filter((node) => lastGroupOf[parent[node] ?? NONE] !== index);
    if (tops.length === 1) return;
    const apart = hasCycles(instance) ? findApart(arcs, group) : tops.slice(0, 2);
    if (apart.length === 1) return;
    const names = nameNodes(instance, apart, " and ");
    throw invalidAt(instance, path, `must be connected, but leaves out a node between ${names}.`);
  });
}

/** Whether a valid instance's network has a cycle, and does not merely allow one. */
export function hasCycles({ nodes, edges }: Pick<Instance, "nodes" | "edges">): boolean {
  return edges.length >= nodes.length;
}

/** Several times faster than the search that names a fault. */
function isTree(nodeCount: number, { from, to }: References): boolean {
  if (from.length !== nodeCount - 1) return false;
  const parts = new DisjointSets(nodeCount);
  for (let edge = 0; edge < from.length; edge++) {
    if (!parts.join(from[edge] ?? 0, to[edge] ?? 0)) return false;
  }
  return true;
}

export function checkTopology(instance: Instance, references: References): void {
  if (!instance.customers && isTree(instance.nodes.length, references)) return;
  const arcs = arcsOf(instance.nodes.length, references);
  const { roots, parent } = hang(instance, arcs);
  if (roots.length > 1) {
    throw new TrunklineError(
      "invalid-input",
      `The network is not connected: no edges join its ${roots.length} parts. ` +
        `One node of each: ${nameNodes(instance, roots, ", ")}. ` +
        "Add edges between the parts, or keep only one of them.",
      { path: ["edges"] },
    );
  }
  checkGroups(instance, references.groups, arcs, parent);
}
