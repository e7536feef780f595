import type { Instance } from "trunkline";
import type { ImportOutcome, NetworkReport } from "trunkline/files";
import { sum } from "../basics/arrays.ts";
import type { Point } from "../drawing/geometry.ts";
import { anyLayout, layOut } from "../drawing/lay-out.ts";
import { networkOf } from "../drawing/network.ts";
import { type Courses, givenCourses, givenPositions, isGeographic } from "../drawing/positions.ts";
import { totalLength } from "../problem/ranges.ts";

/** What an import would give, with a map position for each node of its network. */
export type Preview = ImportOutcome & {
  readonly positions: readonly Point[];
  readonly courses?: Courses | undefined;
  /** Of the instance, if it has no coordinates. */
  readonly layout?: readonly Point[] | undefined;
  /** Without those that are left out. */
  readonly nodeCount: number;
};

const NO_FLAWS = { components: 1, cycles: 0, cycle: undefined };

/** Left-out edges shape the layout too, so that the drawing holds still while they are chosen. */
export function previewOf(outcome: ImportOutcome): Preview {
  const instance = outcome.status === "ready" ? outcome.instance : undefined;
  const read = outcome.network ?? (instance && reportOf(instance));
  if (!read?.nodes.length) return { ...outcome, positions: [], nodeCount: 0 };

  const { nodes } = read;
  const edges = withoutTwins(read.edges);
  const topic = outcome.status === "question" ? outcome.question.topic : undefined;
  const isFlawed = topic === "cycles" || topic === "components";
  const geographic = instance ? isGeographic(instance) : Boolean(read.isGeographic);
  const given = givenPositions(nodes, edges, geographic);
  const layout = instance && !given ? layOut(instance) : undefined;
  const isWhole =
    instance?.edges.length === edges.length &&
    nodes.every(({ id }, node) => id === String(instance.nodes[node]?.id));
  const bends = edges.map(({ course }) => course);
  return {
    ...outcome,
    layout,
    courses: given && bends.some(Boolean) ? givenCourses(nodes, bends, geographic) : undefined,
    network: { ...read, edges, ...(!isFlawed && NO_FLAWS) },
    positions: given ?? (layout && isWhole ? layout : anyLayout(nodes.length, edges)),
    nodeCount: (instance ?? read).nodes.length,
  };
}

/** A street that is listed in both directions is one edge, and nothing of it is left out. */
function withoutTwins(edges: NetworkReport["edges"]): NetworkReport["edges"] {
  if (edges.every(({ isKept }) => isKept)) return edges;
  const shown = new Set(
    edges.flatMap(({ from, to, length, isKept }) => (isKept ? `${from} ${to} ${length}` : [])),
  );
  return edges.filter(({ from, to, length, isKept }) => {
    if (isKept) return true;
    if (shown.has(`${to} ${from} ${length}`)) return false;
    shown.add(`${from} ${to} ${length}`);
    return true;
  });
}

/** A saved instance is opened as it is, and so comes without a report. */
function reportOf({ nodes, edges, customers, courses }: Instance): NetworkReport {
  const network = networkOf(nodes, edges, customers);
  const weights = network.nodes.map(({ weight }) => weight);
  return {
    nodes: nodes.map(({ id, x, y }, node) => ({
      id: String(id),
      weight: weights[node] ?? 0,
      x,
      y,
    })),
    edges: network.edges.map((edge, at) => ({ ...edge, isKept: true, course: courses?.[at] })),
    totalLength: totalLength(edges),
    totalDemand: sum(weights),
    ...NO_FLAWS,
  };
}
