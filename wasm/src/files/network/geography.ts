// Where the network lies: its edges' courses, its reference system and its unit of length.

import type { Course, Position } from "../../instance/types.js";
import type { Assembly } from "./assemble.js";
import { type GraphEdge, type GraphNode, kept } from "./graph.js";

/** An edge's bends. An end of its line that was joined to a node elsewhere is one too. */
export function courseOf({ graph, axes }: Assembly, { table, row, from, to }: GraphEdge): Course {
  const line = table.courses?.[row] ?? [];
  const [start, end] = [graph.nodes[from], graph.nodes[to]];
  // Courses do not fit coordinates from any other source than their own.
  const isOwnMap = axes && axes.kind !== "screen" && axes.x.column.name === axes.x.table.fixed.x;
  if (!isOwnMap || start?.x === undefined || end?.x === undefined) return [];
  const isAt = (node: GraphNode, index: number) =>
    line.at(index)?.[0] === node.x && line.at(index)?.[1] === node.y;
  return line
    .slice(isAt(start, 0) ? 1 : 0, isAt(end, -1) ? -1 : undefined)
    .map(([x, y]): Position => [x, y]);
}

/** Those of the instance's fields that are known. */
export function geographyOf(assembly: Assembly) {
  const { graph, axes, lengths } = assembly;
  const courses = kept(graph.edges).map((edge) => courseOf(assembly, edge));
  const crs = axes?.x.column.name === axes?.x.table.fixed.x ? axes?.x.table.crs : undefined;
  const [lengthUnit, other] = new Set(lengths.map(({ column }) => column.lengthUnit));
  const isOneUnit = other === undefined && lengths.every(({ column }) => column.lengthUnit);
  return {
    ...(courses.some(({ length }) => length > 0) && { courses }),
    ...(crs && { crs }),
    ...(lengthUnit && isOneUnit && { lengthUnit }),
  };
}
