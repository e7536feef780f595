// The columns that only serve the drawing: coordinates and labels.

import { fault, type ImportState, note } from "../shared/import-state.js";
import type { Table } from "../shared/table.js";
import { listed } from "../shared/wording.js";
import { type Field, nameOf, rowCountOf, tablesOf, without } from "./fields.js";
import { axisScore, namesDegrees } from "./names.js";
import { assign, best, chosenFields, fieldsNamed, fixedField } from "./roles.js";
import { isNumeric } from "./values.js";

export interface Axes {
  x: Field;
  y: Field;
  kind: "geographic" | "planar" | "screen";
}

function guessAxes(numeric: Field[], mayBeUnnamed: boolean): [x: Field, y: Field] | undefined {
  const [x] = best(numeric, ({ column }) => axisScore(column.name, "x"));
  const isDegrees = x && namesDegrees(x.column.name, "x");
  const ys = numeric.filter(({ column }) => namesDegrees(column.name, "y") === isDegrees);
  const [y] = best(ys, ({ column }) => axisScore(column.name, "y"));
  if (x && y && x !== y) return [x, y];
  const [first, second, third] = numeric;
  return first && second && !third && mayBeUnnamed ? [first, second] : undefined;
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
      // Two nameless numbers for only some of the nodes are as likely kW and kvar.
      const listsEdges = state.report.tables[state.tables.indexOf(table)]?.use === "edges";
      const mayBeUnnamed = !table.hasHeader && !listsEdges && rowCountOf(table) >= 0.9 * nodeCount;
      return x && y ? [x, y] : guessAxes(own, mayBeUnnamed);
    })
    .filter((pair) => pair !== undefined);
  const isOff = options.x === null || options.y === null;
  const [x, y] = (["x", "y"] as const).map((axis, position) => {
    const choice = options[axis];
    let field = choice ? chosenFields(tables, choice, axis)[0] : pairs[0]?.[position];
    if (isOff) field = undefined;
    const found = field?.table.fixed[axis] ? "format" : field ? "guess" : "default";
    assign(state, axis, field ? [field] : [], choice || isOff ? "option" : found, numeric);
    return field;
  });
  if (!x && !y) return undefined;
  if (!x || !y) throw fault(`Choose a column for ${x ? "y" : "x"} too.`);

  const isFixed = x.column.name === x.table.fixed.x;
  const stated = options.coordinates ?? (isFixed ? x.table.coordinates : undefined);
  const isDegrees = namesDegrees(x.column.name, "x") && namesDegrees(y.column.name, "y");
  if (!stated && isDegrees) note(state, "Took the coordinates for longitude and latitude.");
  const spare = pairs.flat().filter(({ table }) => table !== x.table);
  if (spare.length > 0) note(state, `Other coordinates were not used: ${listed(spare, nameOf)}.`);
  return { x, y, kind: stated ?? (isDegrees ? "geographic" : "planar") };
}

export function findLabel(
  state: ImportState,
  fields: Field[],
  complete: Table[],
): Field | undefined {
  const choice = state.options.label;
  if (choice !== undefined) {
    const tables = tablesOf(fields);
    const chosen = choice === null ? [] : chosenFields(tables, choice, "the label").slice(0, 1);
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
