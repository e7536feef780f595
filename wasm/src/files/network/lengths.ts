// Each edge's length: from its column, from the coordinates of its ends, or by default.

import { type Field, nameOf, placeOf } from "../columns/fields.js";
import type { Axes } from "../columns/position.js";
import { inOneUnit, METRES, unitFactor, unitInName } from "../columns/units.js";
import { amountsOf } from "../columns/values.js";
import { greatCircleMetres } from "../shared/geodesy.js";
import { type ImportState, note, question } from "../shared/import-state.js";
import type { Question } from "../shared/types.js";
import { counted, figure, listed } from "../shared/wording.js";
import { edgeName, type Graph, type GraphEdge, idOf, kept, totalLength } from "./graph.js";
import { describeShape, shapeOf } from "./shape.js";

const MOST_TO_LEAVE_OUT = 10;

function span({ nodes }: Graph, { from, to }: GraphEdge, axes?: Axes): number | undefined {
  const { x: x1, y: y1 } = nodes[from] ?? {};
  const { x: x2, y: y2 } = nodes[to] ?? {};
  if (x1 === undefined || y1 === undefined || x2 === undefined || y2 === undefined) return;
  if (axes?.kind === "geographic") return greatCircleMetres(x1, y1, x2, y2);
  return Math.hypot(x2 - x1, y2 - y1);
}

/** Sets the lengths that are known, and returns the other edges. */
function fill(edges: GraphEdge[], lengthOf: (edge: GraphEdge) => number | null | undefined) {
  return edges.filter((edge) => {
    const length = lengthOf(edge) ?? undefined;
    edge.length = length ?? 0;
    return length === undefined;
  });
}

function whichLength({ options }: ImportState, graph: Graph, missing: GraphEdge[], axes?: Axes) {
  const edges = kept(graph.edges);
  const mean = Number(figure(totalLength(edges) / (edges.length - missing.length) || 1, 3));
  const choices: Question["choices"] = [
    { label: "Give them the length 0", options: { missingLength: 0 } },
    { label: `Give them ${mean}, a typical length`, options: { missingLength: mean } },
  ];
  if (missing.every((edge) => span(graph, edge, axes) !== undefined)) {
    const unit = axes?.kind === "geographic" ? ", in metres" : "";
    const label = `Measure them between the coordinates of their ends${unit}`;
    choices.push({ label, options: { missingLength: "coordinates" } });
  }
  if (missing.length <= MOST_TO_LEAVE_OUT) {
    const pairs = missing.map(({ from, to }): [string, string] => [
      idOf(graph, from),
      idOf(graph, to),
    ]);
    const leaveOut = [...(options.leaveOut ?? []), ...pairs];
    choices.push({ label: "Leave them out", options: { leaveOut } });
  }
  const names = listed(missing, (e) => `${edgeName(graph, e)} (${placeOf(e.table, e.row)})`);
  const text = `Found no length for ${counted(missing.length, "edge")}: ${names}.`;
  const shape = shapeOf(graph);
  const isSettled = options.spanningTree || options.keepCycles;
  const isNext = shape.cycle && shape.cycle.length > 2 && !isSettled;
  const next = isNext ? ` There is more to settle afterwards. ${describeShape(graph, shape)}` : "";
  return question("missingLength", text + next, choices);
}

export function addLengths(state: ImportState, graph: Graph, fields: Field[], axes?: Axes): void {
  const { length: choice, missingLength } = state.options;
  const edges = kept(graph.edges);
  const columns = new Map(
    fields.map((field) => {
      const isWanted = new Uint8Array(field.column.cells.length);
      for (const { table, row } of edges) if (table === field.table) isWanted[row] = 1;
      const factor = unitFactor(state, field, fields[0] ?? field, METRES);
      field.column.lengthUnit ??= unitInName(factor === 1 ? field : (fields[0] ?? field));
      const amounts = amountsOf(state, field, (row) => isWanted[row] === 1).map(
        (a) => a && a * factor,
      );
      return [field.table, inOneUnit(state, field, amounts, METRES)];
    }),
  );
  for (const edge of graph.edges) if (!edge.isKept) edge.length = 0;
  let missing = fill(edges, ({ table, row }) => columns.get(table)?.[row]);

  if (edges.length > 1 && missing.length === 0 && totalLength(edges) === 0) {
    note(state, `Every edge has the length 0 under ${listed(fields, nameOf)}.`);
  }

  const isToScale = axes && axes.kind !== "screen" && choice !== null;
  if (missingLength === "coordinates" || (fields.length === 0 && isToScale)) {
    const before = missing.length;
    missing = fill(missing, (edge) => span(graph, edge, axes));
    const way =
      axes?.kind === "geographic" ? "along great circles, in metres" : "in straight lines";
    const measured = `${counted(before - missing.length, "edge")} without a length`;
    if (missing.length < before) note(state, `Measured ${measured} from coordinates, ${way}.`);
  }
  if (missing.length === 0) return;
  const length = missingLength ?? (missing.length === edges.length ? 1 : undefined);
  if (typeof length !== "number") throw whichLength(state, graph, missing, axes);
  fill(missing, () => length);
  note(state, `Gave the length ${length} to ${counted(missing.length, "edge")} without one.`);
}
