// Format version 1, as described in docs/reference/format.md.

/** `7` and `"7"` name the same node. After parsing, every reference is spelt like the node's id. */
export type NodeId = string | number;

/** What a customer of weight 1 pays at a distance. Without one, it pays the distance. */
export type CostFunction =
  | { type: "power"; exponent: number }
  | { type: "cover"; radius: number }
  | { type: "piecewise"; points: [distance: number, cost: number][] };

export interface TreeNode {
  id: NodeId;
  /** Demand, ≥ 0. Default 1. */
  weight?: number;
  /** Overrides the instance's `cost`. */
  cost?: CostFunction;
  label?: string;
  /** For drawing only. */
  x?: number;
  y?: number;
}

/** Undirected; `from` is only the end from which positions on the edge are measured. */
export interface TreeEdge {
  from: NodeId;
  to: NodeId;
  length: number;
}

export type Position = [x: number, y: number];

/** The bends of an edge between its nodes, from `from` to `to`. A straight edge has none. */
export type Course = Position[];

/** A closed piece of `edges[edge]`; `start` ≤ `end` are distances from its `from` node. */
export interface Segment {
  edge: number;
  start: number;
  end: number;
}

/** Whole edges are segments too. A point inside an edge has `start` = `end`; a node has none. */
export interface Facility {
  nodes: NodeId[];
  segments: Segment[];
}

/** A connected set of nodes that is served at its nearest node. */
export interface Customer {
  nodes: NodeId[];
  /** Default 1. */
  weight?: number;
  /** Overrides the instance's `cost`. */
  cost?: CostFunction;
  label?: string;
}

/** Facilities that are already there, not necessarily connected. */
export interface ExistingFacilities {
  nodes?: NodeId[];
  segments?: Segment[];
}

/** Gives λ, the weights of the customers' costs from the largest down. */
export type Objective =
  | { type: "median" }
  | { type: "center" }
  | { type: "k-centrum"; k: number }
  | { type: "centdian"; gamma: number }
  | { type: "two-level"; k: number; a: number; b: number }
  | { type: "linear" }
  /** As given, padded with zeros. It must not rise. */
  | { type: "custom"; lambda: number[] }
  /** `skip` zeros, `k` ones, then zeros. With `k` = 1 it is a quantile of the costs. */
  | { type: "trimmed"; skip: number; k: number }
  /** As `custom`, but it may rise. */
  | { type: "general"; lambda: number[] };

interface FacilityShape {
  /** Whether the facility must end at nodes. Default false. */
  discrete?: boolean;
  /** A node that the facility must contain. */
  root?: NodeId;
  /** The most ends (leaves) that the facility may have, ≥ 2; 2 makes it a path. Default: any. */
  maxEnds?: number;
}

/** Minimise the ordered median, with length ≤ `budget`. */
export interface TacticalModel extends FacilityShape {
  type: "tactical";
  budget: number;
}

/** Minimise the ordered median + `alpha`·length + `beta`·diameter. */
export interface StrategicModel extends FacilityShape {
  type: "strategic";
  alpha: number;
  /** Default 0. */
  beta?: number;
}

export type Model = TacticalModel | StrategicModel;

export interface Instance {
  version: 1;
  title?: string;
  description?: string;
  /** The author's own data, which is kept and has no bearing on the problem. */
  meta?: unknown;
  /** Allows any connected network, with parallel edges. Default false: the edges form a tree. */
  cycles?: boolean;
  nodes: TreeNode[];
  edges: TreeEdge[];
  /** One for each of `edges`, for drawing and export only. */
  courses?: Course[];
  /** The reference system of the positions: a code such as "EPSG:25832", or well-known text. */
  crs?: string;
  /** The unit of the lengths, such as "m". */
  lengthUnit?: string;
  objective: Objective;
  model: Model;
  existing?: ExistingFacilities;
  /** Replaces the nodes as the customers. */
  customers?: Customer[];
  cost?: CostFunction;
}
