// Edits of the network. Nodes and edges are given by index, and places as positions in the drawing.
// What is added comes last in its list.

import type { Course, Instance, NodeId, Segment, TreeEdge, TreeNode } from "trunkline";
import { item } from "../../../basics/arrays.ts";
import type { Point } from "../../../drawing/geometry.ts";
import { placeOn } from "../../../drawing/line.ts";
import { courseOf } from "../../../drawing/network.ts";
import { courseFrom, mapCourses, withStraightLast } from "./courses.ts";
import { freshId, nodeName } from "./names.ts";
import { drawingOf, lengthBetween, pin, roomBeside, rounded, tidy } from "./placing.ts";
import { Refusal } from "./refusal.ts";
import { mapSegments, patchedAt, reachable, settle } from "./settle.ts";

export type End = "from" | "to";

const LOOP = "An edge needs two different nodes.";

const otherEnd = ({ from, to }: TreeEdge, id: NodeId) => (from === id ? to : from);

export function changeNode(
  instance: Instance,
  node: number,
  changes: Partial<Pick<TreeNode, "label" | "weight" | "cost">>,
): Instance {
  return { ...instance, nodes: patchedAt<TreeNode>(instance.nodes, node, changes) };
}

/** The bends of its edges stay where they are on the ground. */
export function moveNode(instance: Instance, node: number, to: Point): Instance {
  const { pinned, coordinatesAt } = pin(instance);
  return { ...pinned, nodes: patchedAt(pinned.nodes, node, coordinatesAt(to)) };
}

/** Adds a leaf of middling weight, by default where there is most room. */
export function addNode(instance: Instance, neighbour: number, at?: Point): Instance {
  const network = drawingOf(instance);
  const { pinned, coordinatesAt } = pin(instance, network);
  const { nodes, edges } = pinned;
  const position = at ?? roomBeside(network, neighbour);
  const weights = Float64Array.from(nodes, ({ weight = 1 }) => weight).filter(Boolean);
  const [id, weight] = [freshId(nodes), weights.sort()[weights.length >> 1] ?? 1];
  const length = lengthBetween(network, item(network.positions, neighbour), position);
  return {
    ...withStraightLast(pinned),
    nodes: [...nodes, { id, weight, ...coordinatesAt(position) }],
    edges: [...edges, { from: item(nodes, neighbour).id, to: id, length }],
  };
}

/**
 * The node's other neighbours are joined to its nearest one, as far from it as they were. All edges
 * between those two go. Where edges have courses, the lengthened ones run where both ran.
 */
export function deleteNode(instance: Instance, node: number): Instance {
  if (instance.nodes.length === 1) throw new Refusal("A network needs at least one node.");
  const { pinned } = pin(instance);
  const { id, x = 0, y = 0 } = item(pinned.nodes, node);
  const touches = ({ from, to }: TreeEdge) => from === id || to === id;
  const shortest = pinned.edges.filter(touches).reduce((a, b) => (b.length < a.length ? b : a));
  const [gone, heir] = [pinned.edges.indexOf(shortest), otherEnd(shortest, id)];
  const stays = (edge: TreeEdge) => !touches(edge) || otherEnd(edge, id) !== heir;
  const kept = pinned.edges.filter(stays);
  const newIndices = new Map(
    pinned.edges
      .flatMap((edge, index) => (stays(edge) ? index : []))
      .map((old, index) => [old, index]),
  );
  const edges = kept.map((edge) => {
    if (!touches(edge)) return edge;
    const length = tidy(edge.length + shortest.length);
    return { ...edge, [edge.from === id ? "from" : "to"]: heir, length };
  });

  /** A segment of a lengthened edge, from distances to the heir. */
  function fromHeir(edge: number, distances: number[]): Segment {
    const { from, length } = item(edges, edge);
    const along = distances.map((far) => Math.min(tidy(far), length));
    const ends = from === heir ? along : along.map((far) => Math.min(tidy(length - far), length));
    return { edge, start: Math.min(...ends), end: Math.max(...ends) };
  }
  function follow({ edge, start, end }: Segment): Segment | Segment[] {
    const old = item(pinned.edges, edge);
    const index = edge === gone ? kept.findIndex(touches) : (newIndices.get(edge) ?? -1);
    if (index < 0) return [];
    if (!touches(old)) return { edge: index, start, end };
    const fromNode = [start, end].map((at) => (old.from === id ? at : old.length - at));
    return fromHeir(
      index,
      fromNode.map((far) => shortest.length + (edge === gone ? -far : far)),
    );
  }
  function lengthened(course: Course, edge: number): Course {
    const old = item(pinned.edges, edge);
    if (!touches(old)) return course;
    const lead: Course = [...courseFrom(pinned, gone, heir), [x, y]];
    return old.from === id ? [...lead, ...course] : [...course, ...lead.reverse()];
  }
  const rest = mapCourses(pinned, (courses) =>
    [...newIndices.keys()].map((edge) => lengthened(item(courses, edge), edge)),
  );
  return settle(mapSegments({ ...rest, nodes: pinned.nodes.toSpliced(node, 1), edges }, follow));
}

/** Puts a junction of no weight at a share of the way along an edge. No distance changes. */
export function splitEdge(instance: Instance, edge: number, share = 0.5): Instance {
  const network = drawingOf(instance);
  const { pinned, coordinatesAt } = pin(instance, network);
  const whole = item(pinned.edges, edge);
  const id = freshId(pinned.nodes);
  // A pointer means no more than two digits, but the middle is exact.
  const wanted = share === 0.5 ? whole.length / 2 : rounded(whole.length * share, 2);
  const first = Math.min(wanted, whole.length);
  const { point, passed } = placeOn(courseOf(network, edge), first / whole.length || share);
  const beyond = (at: number) => rounded(at - first, 14);
  const nodes = [...pinned.nodes, { id, weight: 0, ...coordinatesAt(point) }];
  const edges = [
    ...pinned.edges.with(edge, { ...whole, to: id, length: first }),
    { ...whole, from: id, length: beyond(whole.length) },
  ];
  function follow(segment: Segment): Segment | Segment[] {
    const { start, end } = segment;
    if (segment.edge !== edge || end <= first) return segment;
    const far = { edge: edges.length - 1, start: beyond(Math.max(start, first)), end: beyond(end) };
    return start < first ? [{ edge, start, end: first }, far] : far;
  }
  const parted = mapCourses(pinned, (courses) => {
    const course = item(courses, edge);
    return [...courses.with(edge, course.slice(0, passed)), course.slice(passed)];
  });
  return settle(mapSegments({ ...parted, nodes, edges }, follow));
}

/** Adds an edge between two nodes, which closes a cycle. They may be neighbours already. */
export function joinNodes(instance: Instance, a: number, b: number): Instance {
  if (a === b) throw new Refusal(LOOP);
  const network = drawingOf(instance);
  const { pinned } = pin(instance, network);
  const length = lengthBetween(network, item(network.positions, a), item(network.positions, b));
  const edge = { from: item(pinned.nodes, a).id, to: item(pinned.nodes, b).id, length };
  return settle({ ...withStraightLast(pinned), edges: [...pinned.edges, edge] });
}

/** Opens a cycle. What was already built of the edge goes with it. */
export function removeEdge(instance: Instance, edge: number): Instance {
  const { from, to } = item(instance.edges, edge);
  const edges = instance.edges.toSpliced(edge, 1);
  if (!reachable(edges, from).has(to)) {
    throw new Refusal(
      "This edge is on no cycle, so the network would fall in two. Join the two sides elsewhere first, or delete a node.",
    );
  }
  const follow = (segment: Segment) =>
    segment.edge === edge ? [] : { ...segment, edge: segment.edge - Number(segment.edge > edge) };
  const rest = mapCourses(pin(instance).pinned, (courses) => courses.toSpliced(edge, 1));
  return settle(mapSegments({ ...rest, edges }, follow));
}

const opposite = (end: End): End => (end === "from" ? "to" : "from");

/** The nodes to which an end of an edge can move and leave the network connected. */
export function attachable({ edges }: Instance, edge: number, end: End): Set<NodeId> {
  const targets = reachable(edges.toSpliced(edge, 1), item(edges, edge)[end]);
  targets.delete(item(edges, edge)[opposite(end)]);
  return targets;
}

export function reattachEdge(instance: Instance, edge: number, end: End, node: number): Instance {
  const target = item(instance.nodes, node);
  const ends = item(instance.edges, edge);
  if (ends[end] === target.id) return instance;
  if (ends[opposite(end)] === target.id) throw new Refusal(LOOP);
  if (!attachable(instance, edge, end).has(target.id)) {
    throw new Refusal(
      `“${nodeName(target)}” is on the edge’s other side, so the network would fall in two.`,
    );
  }
  // Its course led elsewhere.
  const straight = mapCourses(pin(instance).pinned, (courses) => courses.with(edge, []));
  return settle({ ...straight, edges: patchedAt(straight.edges, edge, { [end]: target.id }) });
}

/** Keeps a segment at the same shares of an edge whose length changes. */
export function rescaled(segment: Segment, before: number, after: number): Segment {
  if (before === after) return segment;
  if (before === 0) return { ...segment, end: after };
  const scale = (at: number) => (at / before) * after;
  return { ...segment, start: scale(segment.start), end: scale(segment.end) };
}

export function setLength(instance: Instance, edge: number, length: number): Instance {
  const { pinned } = pin(instance);
  const before = item(pinned.edges, edge).length;
  return mapSegments({ ...pinned, edges: patchedAt(pinned.edges, edge, { length }) }, (segment) =>
    segment.edge === edge ? rescaled(segment, before, length) : segment,
  );
}
