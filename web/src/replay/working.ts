// The arithmetic behind the entries of the dynamic program. The entries themselves are the core's:
// this spells out its recursion (core/src/paper/dp_tables.hpp) so that a reader can check them.

import type { Facility, Instance, NodeId, TableStep } from "trunkline";
import { item, sum } from "../basics/arrays.ts";
import { areEqual } from "../problem/sameness.ts";

interface Walker {
  readonly node: NodeId;
  readonly weight: number;
  readonly distance: number;
  readonly cost: number;
}

/** The link to a child, and all who walk up it if it is left out. */
export interface Branch {
  readonly child: TableStep;
  readonly length: number;
  /** The dearest first. */
  readonly walkers: readonly Walker[];
  /** How many of them are counted: the only q at which B can be finite. */
  readonly counted: number;
  /** False if the customer who was guessed to pay r walks, and pays something else. */
  readonly fitsGuess: boolean;
  readonly total: number;
}

/** What a branch costs with q customers counted. */
export interface Term {
  readonly branch: Branch;
  readonly q: number;
  readonly walking: number;
  /** The child's own entry. */
  readonly below: number;
  readonly building: number;
}

/** One way to share q between the children. */
interface Split {
  readonly terms: readonly Term[];
  readonly total: number;
}

export interface Working {
  /** The line reaches the customer who was guessed to pay r > 0, so no entry exists. */
  readonly breaksGuess: boolean;
  /** 1 if the customer here is counted although it pays nothing, which takes r = 0. */
  readonly own: number;
  readonly branches: readonly Branch[];
  /** By q. An entry is the least total of its splits. */
  readonly splits: readonly (readonly Split[])[];
}

export const entriesOf = ({ g, gPlus }: TableStep) => (gPlus.length > 0 ? gPlus : g);
export const symbolOf = ({ gPlus }: TableStep) => (gPlus.length > 0 ? "G⁺" : "G");

const customerAt = ({ place, isCopy }: TableStep) => (isCopy ? undefined : place.nodes[0]);
const isSame = (a: number, b: number) => a === b || (a + b < Infinity && areEqual(a, b));

/** Every way to take one item from each list. */
const combinations = <T>(lists: readonly (readonly T[])[]) =>
  lists.reduce<T[][]>((ways, list) => ways.flatMap((way) => list.map((x) => [...way, x])), [[]]);

/** Between two nodes or points that lie on one edge. */
function distanceBetween({ edges }: Instance, a: Facility, b: Facility): number {
  const [point] = [...a.segments, ...b.segments];
  const ends = [...a.nodes, ...b.nodes];
  if (!point) {
    const link = edges.find(({ from, to }) => ends.includes(from) && ends.includes(to));
    return link?.length ?? 0;
  }
  const { from, length } = item(edges, point.edge);
  const offset = ({ nodes, segments }: Facility) =>
    segments[0]?.start ?? (nodes[0] === from ? 0 : length);
  return Math.abs(offset(a) - offset(b));
}

function splitsOf(step: TableStep, branches: readonly Branch[], own: number, alpha: number) {
  const terms = branches.map((branch) =>
    entriesOf(branch.child).map((below, q) => ({
      branch,
      q,
      below,
      walking: branch.fitsGuess && q === branch.counted ? branch.total : Infinity,
      building: alpha * branch.length + below,
    })),
  );
  const splits = entriesOf(step).map((): Split[] => []);
  for (const way of combinations(terms)) {
    const total = sum(way.map(({ walking, building }) => Math.min(walking, building)));
    splits[own + sum(way.map(({ q }) => q))]?.push({ terms: way, total });
  }
  return splits;
}

/** Explains the tables of one run, given children first. */
export function explainTables(
  instance: Instance,
  lambda: readonly number[],
  steps: readonly TableStep[],
) {
  const { r, critical } = item(steps, 0);
  const alpha = instance.model.type === "strategic" ? instance.model.alpha : 0;
  const [high, low] = [item(lambda, 0), item(lambda, lambda.length - 1)];
  const indices = new Map(instance.nodes.map(({ id }, index) => [id, index]));
  const indexOf = (node: NodeId) => indices.get(node) ?? 0;
  const winsTie = (node: NodeId) => indexOf(node) <= indexOf(critical);
  const byVertex = new Map(steps.map((step) => [step.vertex, step]));
  const childrenOf = (step: TableStep) => step.children.flatMap((v) => byVertex.get(v) ?? []);

  function walkersFrom(child: TableStep, length: number): Walker[] {
    const walkers: Walker[] = [];
    const reached = [{ step: child, distance: length }];
    for (const { step, distance } of reached) {
      const node = customerAt(step);
      if (node !== undefined) {
        const { weight = 1 } = item(instance.nodes, indexOf(node));
        walkers.push({ node, weight, distance, cost: weight * distance });
      }
      for (const next of childrenOf(step)) {
        const link = distanceBetween(instance, step.place, next.place);
        reached.push({ step: next, distance: distance + link });
      }
    }
    return walkers.sort((a, b) =>
      isSame(a.cost, b.cost) ? indexOf(a.node) - indexOf(b.node) : b.cost - a.cost,
    );
  }

  /** Ties with r go by the order of the nodes. Rounding may decide them otherwise: those follow. */
  function readingsOf(step: TableStep, child: TableStep): Branch[] {
    const length = distanceBetween(instance, step.place, child.place);
    const walkers = walkersFrom(child, length);
    const tied = walkers.filter(({ cost }) => isSame(cost, r));
    const above = walkers.filter(({ cost }) => cost > r && !isSame(cost, r)).length;
    const isCritical = ({ node }: Walker) => node === critical;
    const fitsGuess = !walkers.some(isCritical) || tied.some(isCritical);
    const shares = [tied.filter(({ node }) => winsTie(node)).length, tied.length, ...tied.keys()];
    return [...new Set(r > 0 ? shares : shares.slice(0, 1))].map((share) => {
      const counted = above + share;
      const total = sum(walkers.map(({ cost }, rank) => (rank < counted ? high : low) * cost));
      return { child, length, walkers, counted, fitsGuess, total };
    });
  }

  function workingOf(step: TableStep): Working {
    const customer = customerAt(step);
    const entries = entriesOf(step);
    if (customer === critical && r > 0) {
      return { breaksGuess: true, own: 0, branches: [], splits: entries.map(() => []) };
    }
    const own = Number(r === 0 && customer !== undefined && winsTie(customer));
    const readings = combinations(childrenOf(step).map((child) => readingsOf(step, child)));
    const read = (branches: Branch[]) => splitsOf(step, branches, own, alpha);
    const isTheCores = (branches: Branch[]) =>
      read(branches).every((splits, q) =>
        isSame(Math.min(...splits.map(({ total }) => total)), item(entries, q)),
      );
    const branches = readings.find(isTheCores) ?? item(readings, 0);
    return { breaksGuess: false, own, branches, splits: read(branches) };
  }

  return { r, critical, alpha, high, low, workingOf };
}

export type Explanation = ReturnType<typeof explainTables>;
