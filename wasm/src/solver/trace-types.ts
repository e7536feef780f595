// What a method did, step by step. Sections are those of Puerto and Tamir (2005). A `node` is an
// id and an `edge` an index into `edges`; lists "by node" or "by edge" are in the instance's order.

import type { Facility, NodeId, Segment } from "../instance/types.js";

/** The optimal point, from which nestedness lets a method start (sections 5.1 and 5.2). */
export interface PointStep {
  type: "point";
  facility: Facility;
  value: number;
}

interface Candidate {
  facility: Facility;
  value: number;
  /** Whether it beats all before it. */
  isBest: boolean;
}

/** The best facility that holds a node. */
export interface RootStep extends Candidate {
  type: "root";
  node: NodeId;
}

/** The best facility within an edge (sections 3.2 and 4.2). */
export interface SubedgeStep extends Candidate {
  type: "subedge";
  edge: number;
}

/** A rooted LP's solution, and the connected facility made from it (section 3.1). */
export interface LpStep {
  type: "lp";
  /** A node, or a point inside an edge. */
  root: Facility;
  /** The xⱼ > 0, each from its edge's end that is nearer the root. */
  pieces: Segment[];
  /** The yᵢ, by node. */
  costs: number[];
  /** The k at which λ drops, and so has a threshold. */
  ranks: number[];
  /** The tₖ, like `ranks`. */
  thresholds: number[];
  value: number;
  repaired: Facility;
}

/** One iterate of submodular minimisation over the subtrees that hold `node` (section 4.3). */
export interface SubmodularStep {
  type: "submodular";
  node: NodeId;
  /** The best so far among those subtrees. */
  facility: Facility;
  value: number;
  /** For those subtrees. */
  lowerBound: number;
}

/** The points that are made nodes, so that the discrete method solves the continuous model (5.4). */
export interface DominatingSetStep {
  type: "dominating-set";
  /** Each has `start` = `end`. */
  points: Segment[];
}

/** One vertex's tables in the dynamic program, for the winning r (5.3). Children come first. */
export interface TableStep {
  type: "table";
  /** Its number in the binarised tree. */
  vertex: number;
  /** Likewise. */
  children: number[];
  /** The node, or the point of the dominating set, at which it lies. */
  place: Facility;
  /** Whether it was added only to make the tree binary. */
  isCopy: boolean;
  r: number;
  /** The node whose cost is r, and the k-th largest. */
  critical: NodeId;
  /**
   * G(q, r) by q; `Infinity` where there is no such subtree, so throughout unless `critical` is at
   * or below this vertex.
   */
  g: number[];
  /** G⁺(q, r) by q; empty where G is the table in use, as at the root. */
  gPlus: number[];
  /** By q, how many of them the best choice gives the first child. */
  firstShares: number[];
  /** By q, whether the parent, giving it q, builds the edge to it. */
  buildsEdge: boolean[];
  /** The optimum's entry, unless the facility ends further up. */
  chosenQ?: number;
}

/** What sets a node of a branch-and-bound tree apart from its parent. */
export type Branch =
  /** Nothing: it goes on with more effort, or with edges or nodes decided by their prices. */
  | { type: "same" }
  /** The facility lies in the part of the tree around the node, or holds the node. */
  | { type: "part" | "root"; node: NodeId }
  /** It has the edge, or lacks it. */
  | { type: "build" | "omit"; edge: number }
  /** Its k-th largest cost, or its number of undecided edges, is in this range. */
  | { type: "thresholds" | "counts"; low: number; high: number }
  /** On a network with cycles: it holds the node, or does not. */
  | { type: "visit" | "avoid"; node: NodeId }
  /** Its k-th largest cost is in this range. `high` may be `Infinity`. */
  | { type: "rank"; k: number; low: number; high: number }
  /** It enters the edge from the root's side, and builds a length in this range of it. */
  | { type: "reach"; edge: number; low: number; high: number }
  /** It lies within the edge. */
  | { type: "inside"; edge: number }
  /** The customer, an index as in `CustomerOutcomes`, is among the k who pay most, or is not. */
  | { type: "dearer" | "cheaper"; customer: number; k: number };

/** A node of a branch-and-bound tree, once its fate is known. Parents come first. */
export interface BranchStep {
  type: "branch";
  id: number;
  parent?: number;
  branch: Branch;
  bound: number;
  /** `settled` was searched to the end; `pruned` was ruled out by its bound alone. */
  fate: "branched" | "settled" | "pruned" | "stopped";
  /** Of all facilities so far. */
  bestValue: number;
  /** If this node improved on them. */
  found?: Facility;
}

/** Why a continuous optimum is one: an edge is built where the demand across it exceeds α. */
export interface DemandStep {
  type: "demand";
  /** By edge, under the certificate's μ. */
  demands: number[];
  alpha: number;
}

export type Step =
  | PointStep
  | RootStep
  | SubedgeStep
  | LpStep
  | SubmodularStep
  | DominatingSetStep
  | TableStep
  | BranchStep
  | DemandStep;

export interface Trace {
  steps: Step[];
  /** Whether steps were left out to bound its size. */
  isTruncated: boolean;
}
