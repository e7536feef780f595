// The columns that only serve the drawing: coordinates and labels.

import { fault, type ImportState, note } from "../shared/import-state.js";
import type { Cell, Table } from "../shared/table.js";
import { listed } from "../shared/wording.js";
import { type Field, nameOf, rowCountOf, tablesOf, without } from "./fields.js";
import { axisScore, demandScore, namesDegrees } from "./names.js";
import { assign, best, chosenFields, fieldsNamed, fixedField } from "./roles.js";
import { listsConsumers, listsPlaces, listsSupply } from "./table-names.js";
import { isNumeric, textOf } from "./values.js";

export interface Axes {
  x: Field;
  y: Field;
  kind: "geographic" | "planar" | "screen";
  /** The same columns in further tables, each of which may place nodes that the first lacks. */
  others?: Axes[];
}

/** Two nameless numbers for each node are as likely kW and kvar, unless something says more. */
function speaksForPlaces(state: ImportState, x: Field, y: Field, numeric: Field[]): boolean {
  const { table } = x;
  if (listsPlaces(table) || state.options.coordinates) return true;
  const places = x.column.cells.map((cell, row) => `${cell} ${y.column.cells[row]}`);
  if (listsConsumers(table) || new Set(places).size < places.length) return false;
  const rest = numeric.filter((field) => field.table !== table && !listsSupply(field.table));
  const isDemand = (field: Field) =>
    field.table.hasHeader
      ? demandScore(field.column.name) > 1
      : rest.filter((other) => other.table === field.table).length === 1;
  const isNegative = (cell: Cell) => textOf(cell).startsWith("-");
  return (
    Boolean(state.options.demand?.length) ||
    rest.some(isDemand) ||
    3 * x.column.cells.filter(isNegative).length > places.length
  );
}

function namedAxes(numeric: Field[]): [x: Field, y: Field] | undefined {
  const [x] = best(numeric, ({ column }) => axisScore(column.name, "x"));
  const isDegrees = x && namesDegrees(x.column.name, "x");
  const ys = numeric.filter(({ column }) => namesDegrees(column.name, "y") === isDegrees);
  const [y] = best(ys, ({ column }) => axisScore(column.name, "y"));
  return x && y && x !== y ? [x, y] : undefined;
}

/** `fields` are the columns of the node tables that have no role yet. */
export function findAxes(state: ImportState, fields: Field[], nodeCount: number): Axes | undefined {
  const { options } = state;
  const tables = tablesOf(fields);
  const demand = (options.demand ?? []).flatMap((choice) => fieldsNamed(tables, choice));
  const numeric = fields.filter(({ column }) => isNumeric(column));
  const pairs = tables
    .toSorted((a, b) => rowCountOf(b) - rowCountOf(a))
    .map((table) => {
      const [x, y] = [fixedField(table, "x"), fixedField(table, "y")];
      const own = without(numeric, demand).filter((field) => field.table === table);
      if (x && y) return [x, y];
      const [first, second, third] = own;
      const listsEdges = state.report.tables[state.tables.indexOf(table)]?.use === "edges";
      const mayBeUnnamed = !table.hasHeader && !listsEdges && rowCountOf(table) >= 0.9 * nodeCount;
      if (!mayBeUnnamed || !first || !second || third) return namedAxes(own);
      return speaksForPlaces(state, first, second, numeric) ? [first, second] : undefined;
    })
    .filter((pair) => pair !== undefined);
  const isOff = options.x === null || options.y === null;
  const [x, y] = (["x", "y"] as const).map((axis, position) => {
    const choice = options[axis];
    let field = choice ? chosenFields(state, tables, choice, axis)[0] : pairs[0]?.[position];
    if (isOff) field = undefined;
    const found = field?.table.fixed[axis] ? "format" : field ? "guess" : "default";
    assign(state, axis, field ? [field] : [], choice || isOff ? "option" : found, numeric);
    return field;
  });
  if (!x && !y) return undefined;
  if (!x || !y) throw fault(`Choose a column for ${x ? "y" : "x"} too.`);

  const isFixed = x.column.name === x.table.fixed.x;
  const isDegrees = namesDegrees(x.column.name, "x") && namesDegrees(y.column.name, "y");
  // A projected table may have longitude and latitude as well.
  const isDeclared = x.table.fixed.x ? isFixed : !isDegrees;
  const stated = options.coordinates ?? (isDeclared ? x.table.coordinates : undefined);
  if (!stated && isDegrees) note(state, "Took the coordinates for longitude and latitude.");
  const kind = stated ?? (isDegrees ? "geographic" : "planar");
  const isAlike = (one: Field | undefined, other: Field): one is Field =>
    one?.column.name === other.column.name && one.table !== other.table && !one.table.fixed.x;
  const others = pairs.flatMap(([otherX, otherY]) =>
    rowCountOf(x.table) < nodeCount && isAlike(otherX, x) && isAlike(otherY, y)
      ? [{ x: otherX, y: otherY, kind }]
      : [],
  );
  const used = [x.table, ...others.map((other) => other.x.table)];
  const spare = pairs.flat().filter(({ table }) => !used.includes(table));
  if (spare.length > 0) note(state, `Other coordinates were not used: ${listed(spare, nameOf)}.`);
  return { x, y, kind, others };
}

export function findLabel(
  state: ImportState,
  fields: Field[],
  complete: Table[],
): Field | undefined {
  const choice = state.options.label;
  if (choice !== undefined) {
    const tables = tablesOf(fields);
    const chosen =
      choice === null ? [] : chosenFields(state, tables, choice, "the label").slice(0, 1);
    assign(state, "label", chosen, "option", fields);
    return chosen[0];
  }
  const fixed = fields.find(({ table, column }) => table.fixed.label === column.name);
  // In a table of some nodes only, such as one of loads, "name" names something else.
  const [named] = best(fields, ({ table, column: { name } }) => {
    if (/^label$/i.test(name)) return 2;
    return /^name$/i.test(name) && (table.kind || complete.includes(table)) ? 1 : 0;
  });
  const label = fixed ?? named;
  const basis = fixed ? "format" : named ? "guess" : "default";
  assign(state, "label", label ? [label] : [], basis, fields);
  return label;
}
