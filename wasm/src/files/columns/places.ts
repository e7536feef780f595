// Coordinates as evidence for a join, and tables of places to which the nodes refer.

import { type ImportState, note } from "../shared/import-state.js";
import type { NodeIndex } from "../shared/node-index.js";
import { numberParser } from "../shared/numbers.js";
import type { Table } from "../shared/table.js";
import { type Field, fieldsOf, nameOf, rowCountOf, tablesOf } from "./fields.js";
import { tablesInUse } from "./idle-tables.js";
import { axisScore, idScore } from "./names.js";
import { best } from "./roles.js";
import { textOf } from "./values.js";

type Place = [x: number, y: number];

/** Each is compared with every node. */
const MOST_ROWS_COMPARED = 25;

const axesOf = (table: Table) =>
  (["x", "y"] as const).flatMap((axis) =>
    best(table.columns, ({ name }) => axisScore(name, axis)).slice(0, 1),
  );

export const hasCoordinates = (table: Table) => axesOf(table).length === 2;

function placesOf({ options }: ImportState, table: Table): Place[] {
  const [xs = [], ys = []] = axesOf(table).map((column) => {
    const { parse } = numberParser(table, column, options.decimal);
    return column.cells.map((cell) => parse(cell) ?? Number.NaN);
  });
  return xs.map((x, row) => [x, ys[row] ?? Number.NaN]);
}

/** What the places of a table's rows say, beside those that `nodes` gives to the nodes. */
export function comparePlaces(state: ImportState, table: Table, nodes: Field, index: NodeIndex) {
  const [own, known] = [placesOf(state, table), placesOf(state, nodes.table)];
  const ids = nodes.column.cells.map(textOf);
  const byPlace = new Map(known.map((place, row) => [`${place}`, ids[row] ?? ""]));
  const byNode = new Map(known.map((place, row) => [index.find(ids[row] ?? ""), place]));
  const exact = own.map((place) => (place.some(Number.isNaN) ? null : byPlace.get(`${place}`)));
  const step = Math.ceil(own.length / MOST_ROWS_COMPARED);
  return {
    /** The node at each row's very place, if every row has one. */
    nodes: exact.every(Boolean) ? exact.map((id) => id ?? null) : undefined,
    /** Whether most rows lie much nearer to another node than to the one that `id` names. */
    contradict({ column }: Field): boolean {
      const verdicts = own.flatMap(([x, y], row) => {
        const named = row % step === 0 && byNode.get(index.find(textOf(column.cells[row])));
        const distance = (place: Place) => Math.hypot(place[0] - x, place[1] - y);
        return named ? known.some((place) => 2 * distance(place) < distance(named)) : [];
      });
      return 2 * verdicts.filter(Boolean).length > verdicts.length;
    },
  };
}

/** SimBench's nodes name rows of a table of coordinates. That table is made to list the nodes. */
export function joinPlaces(state: ImportState, ids: Field[]): Field[] {
  const joined = tablesOf(ids);
  if (joined.some(hasCoordinates)) return [];
  const references = ids.flatMap((id) =>
    fieldsOf(id.table)
      .filter(({ column }) => /^(coord|geo|pos)/i.test(column.name))
      .map((reference) => ({ id, reference })),
  );
  for (const table of tablesInUse(state).filter((each) => !each.kind && hasCoordinates(each))) {
    const key = table.columns.find(({ name }) => idScore(name) === 2);
    const rows = new Map(key?.cells.map((cell, row) => [textOf(cell), row]));
    const { id, reference } =
      references.find((each) => each.reference.column.cells.every((c) => rows.has(textOf(c)))) ??
      {};
    if (!id || !reference || rows.size < rowCountOf(table)) continue;
    const order = reference.column.cells.map((cell) => rows.get(textOf(cell)) ?? 0);
    const { placeOf } = table;
    const column = { name: "node", cells: id.column.cells };
    const axes = axesOf(table).map(({ name, cells }) => ({
      name,
      cells: order.map((row) => cells[row] ?? null),
    }));
    table.columns = [column, ...axes];
    table.placeOf = (row) => placeOf(order[row] ?? 0);
    note(state, `Looked up ${nameOf(reference)} in ${table.name}.`);
    return [{ table, column }];
  }
  return [];
}
