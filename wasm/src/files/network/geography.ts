// Where the network lies: its edges' courses, its reference system and its unit of length.

import type { Course, Position } from "../../instance/types.js";
import type { Assembly } from "./assemble.js";
import { type GraphEdge, type GraphNode, kept } from "./graph.js";

/** An edge's bends. An end of its line that was joined to a node elsewhere is one too. */
export function courseOf({ graph, axes }: Assembly, { table, row, from, to }: GraphEdge): Course {
  const line = table.courses?.[row];
  if (!line) return [];
  const [start, end] = [graph.nodes[from], graph.nodes[to]];
  if (!axes || axes.kind === "screen" || start?.x === undefined || end?.x === undefined) return [];
  const isAt = (node: GraphNode, index: number) =>
    line.at(index)?.[0] === node.x && line.at(index)?.[1] === node.y;
  const copy = ([x, y]: readonly [number, number]): Position => [x, y];
  if (isAt(start, 0) && isAt(end, -1)) return line.slice(1, -1).map(copy);
  if (isAt(start, -1) && isAt(end, 0)) return line.slice(1, -1).reverse().map(copy);
  // Coordinates from another source may be on another map.
  if (axes.x.column.name !== axes.x.table.fixed.x) return [];
  return line.slice(isAt(start, 0) ? 1 : 0, isAt(end, -1) ? -1 : undefined).map(copy);
}

/** That of the table, unless other columns were used than those that it is declared for. */
function crsOf({ x: { table, column }, kind }: NonNullable<Assembly["axes"]>): string | undefined {
  const applies = table.fixed.x ? column.name === table.fixed.x : kind === table.coordinates;
  return applies ? table.crs : undefined;
}

/** Those of the instance's fields that are known. */
export function geographyOf(assembly: Assembly) {
  const { graph, axes, lengths } = assembly;
  const courses = kept(graph.edges).map((edge) => courseOf(assembly, edge));
  const crs = axes && crsOf(axes);
  const [lengthUnit, other] = new Set(lengths.map(({ column }) => column.lengthUnit));
  const isOneUnit = other === undefined && lengths.every(({ column }) => column.lengthUnit);
  return {
    ...(courses.some(({ length }) => length > 0) && { courses }),
    ...(crs && { crs }),
    ...(lengthUnit && isOneUnit && { lengthUnit }),
  };
}
