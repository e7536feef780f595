// A network that is given as tables, made a layer of lines so that buildings can be attached to it.

import { findEndPoints } from "../columns/end-points.js";
import { namedEnds } from "../columns/ends.js";
import { assemble } from "../network/assemble.js";
import { courseOf } from "../network/geography.js";
import { Halt, type ImportState } from "../shared/import-state.js";
import type { Position } from "../shared/layer.js";
import type { Table } from "../shared/table.js";
import type { Role } from "../shared/types.js";
import { namesDemand, namesNode } from "./names.js";
import type { Source } from "./source.js";
import { axesOf, rowFeature } from "./table-layers.js";

/** The network that `tables` make on their own, if it has one table of edges and is on a map. */
function layerOf(state: ImportState, tables: Table[]) {
  const copies = tables.map((table) => ({
    ...table,
    columns: table.columns.map((c) => ({ ...c })),
  }));
  const { from, to, length, ids, decimal, edgeTables, coordinates } = state.options;
  const trial: ImportState = {
    options: {
      from,
      to,
      length,
      ids,
      decimal,
      edgeTables,
      coordinates,
      demand: [],
      missingLength: 0,
    },
    tables: copies,
    report: {
      formats: [],
      roles: [],
      notes: [],
      tables: tables.map(({ name }) => ({
        name,
        use: "unused",
        rowCount: 0,
        columns: [],
        sample: [],
      })),
    },
  };
  const assembly = assemble(trial);
  const { graph, axes } = assembly;
  const positions = graph.nodes.flatMap(({ x, y }): Position[] =>
    x === undefined || y === undefined ? [] : [[x, y]],
  );
  const [copy, other] = new Set(graph.edges.map((edge) => edge.table));
  const table = copy && tables[copies.indexOf(copy)];
  if (!table || other || !axes || axes.kind === "screen") return undefined;
  if (positions.length < graph.nodes.length) return undefined;
  if (namedEnds(table).some(({ listsParents }) => listsParents)) return undefined;

  const columnFor = (wanted: Role) =>
    trial.report.roles.find(({ role }) => role === wanted)?.columns[0]?.column;
  const ends: [string, string] = [columnFor("from") ?? "from", columnFor("to") ?? "to"];
  const features = graph.edges.map((edge) => {
    const line = [positions[edge.from], ...courseOf(assembly, edge), positions[edge.to]];
    const feature = rowFeature(table, edge.row, { type: "LineString", coordinates: line }, []);
    feature.properties.set(ends[0], graph.nodes[edge.from]?.id ?? null);
    feature.properties.set(ends[1], graph.nodes[edge.to]?.id ?? null);
    return feature;
  });
  const source: Source = {
    name: table.name,
    features,
    table,
    ends,
    given: { length: columnFor("length"), coordinates: axes.kind },
    crs: axes.x.table.crs,
  };
  return { source, placedBy: tables[copies.indexOf(axes.x.table)] };
}

/** Whether rows with positions have demand, and nothing that is plainly their node. */
const holdsCustomers = ({ columns, fixed }: Table) =>
  !fixed.id && !columns.some(({ name }) => namesNode(name)) && columns.some(namesDemand);

/**
 * Finds a network that is placed without the help of some of the layers and tables, which can then
 * be attached to it. `loose` has a table for each layer of points or buildings. Returns the
 * network's lines, and the table of nodes that placed them, if any did.
 */
export function givenNetwork(state: ImportState, tables: Table[], loose: Table[]) {
  const placed = [...tables.filter((table) => axesOf(state, table)), ...loose];
  const namesNodes = ({ columns }: Table) => columns.some(({ name }) => namesNode(name));
  const customers = placed.filter((table) =>
    loose.includes(table) ? !namesNodes(table) : holdsCustomers(table),
  );
  if (customers.length === 0) return undefined;
  const rest = tables.filter((table) => !placed.includes(table));
  const placers = placed.toSorted((a, b) => Number(holdsCustomers(a)) - Number(holdsCustomers(b)));
  const trials = placers.flatMap((table) => (customers.some((c) => c !== table) ? [[table]] : []));
  if (rest.some((table) => findEndPoints(state, table))) trials.push([]);
  for (const placer of trials) {
    try {
      const found = layerOf(state, [...rest, ...placer]);
      if (found) return found;
    } catch (error) {
      // Whatever there is to ask will be asked of all tables together.
      if (!(error instanceof Halt)) throw error;
    }
  }
  return undefined;
}
