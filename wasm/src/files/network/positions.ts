// Bringing coordinates to the nodes, from a table of nodes or from the rows of the edges.

import { quote } from "../../instance/wording.js";
import { findEndPoints } from "../columns/end-points.js";
import { placeOf } from "../columns/fields.js";
import { numbersOf } from "../columns/numbers.js";
import type { Axes } from "../columns/position.js";
import { fault, type ImportState, note } from "../shared/import-state.js";
import type { Table } from "../shared/table.js";
import { counted, listed } from "../shared/wording.js";
import type { Graph, GraphNode } from "./graph.js";
import type { Joins } from "./join.js";

type NodesByRow = (GraphNode | undefined)[];

function place(state: ImportState, axes: Axes, nodesOf: (table: Table) => NodesByRow): void {
  for (const axis of ["x", "y"] as const) {
    const field = axes[axis];
    const nodes = nodesOf(field.table);
    const limit = axes.kind !== "geographic" ? Infinity : axis === "x" ? 360 : 90;
    numbersOf(state, field, (row) => nodes[row] !== undefined).forEach((value, row) => {
      const node = nodes[row];
      if (!node || value === null) return;
      if (Math.abs(value) > limit) {
        throw fault(
          `${placeOf(field.table, row)}: ${value} is no ${axis === "x" ? "longitude" : "latitude"}. ` +
            "Swap the columns of x and y, or say that the coordinates are planar.",
        );
      }
      // In an instance, y points up.
      const upright = axes.kind === "screen" && axis === "y" ? 0 - value : value;
      node[axis] ??= upright;
      if (node[axis] !== upright) {
        note(state, `Where ${field.table.name} gives a node several places, the first is used.`);
      }
    });
  }
}

function placeEnds(state: ImportState, graph: Graph, table: Table, isWanted: boolean) {
  const points = findEndPoints(state, table);
  if (!points) return undefined;
  const fields = Object.values(points).flatMap(({ x, y }) => [x, y]);
  const names = `${listed(fields, ({ column }) => quote(column.name))} in ${table.name}`;
  if (!isWanted) {
    note(state, `Other coordinates were not used: ${names}.`);
    return undefined;
  }
  const kind = points.from.kind === "geographic" ? "longitude and latitude" : "coordinates";
  note(state, `Took ${names} for the ${kind} of each edge's ends.`);
  for (const end of ["from", "to"] as const) {
    const nodes: NodesByRow = [];
    for (const edge of graph.edges)
      if (edge.table === table) nodes[edge.row] = graph.nodes[edge[end]];
    place(state, points[end], () => nodes);
  }
  return points.from;
}

/** Returns the axes that it used: `ofNodes` if there are any, and otherwise those of the edges. */
export function addPositions(state: ImportState, graph: Graph, joins: Joins, ofNodes?: Axes) {
  for (const axes of ofNodes ? [ofNodes, ...(ofNodes.others ?? [])] : []) {
    place(state, axes, (table) => joins.get(table)?.nodes ?? []);
  }
  const isWanted = !ofNodes && state.options.x !== null && state.options.y !== null;
  const tables = [...new Set(graph.edges.map(({ table }) => table))];
  const [ofEdges] = tables.flatMap((table) => placeEnds(state, graph, table, isWanted) ?? []);
  const axes = ofNodes ?? ofEdges;
  const unplaced = graph.nodes.filter(({ x, y }) => x === undefined || y === undefined);
  if (axes && unplaced.length > 0) {
    for (const node of unplaced) [node.x, node.y] = [undefined, undefined];
    const names = listed(unplaced, ({ id }) => quote(id));
    note(state, `Found no coordinates for ${counted(unplaced.length, "node")}: ${names}.`);
  }
  return axes;
}
