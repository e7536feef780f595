import { quote } from "../../instance/wording.js";
import { type ImportState, note, question } from "../shared/import-state.js";
import { listed } from "../shared/wording.js";
import { type Ends, type Field, fieldsOf, nameOf, refOf, tablesOf } from "./fields.js";
import { tablesInUse } from "./idle-tables.js";
import {
  demandScore,
  idScore,
  lengthScore,
  namesAmount,
  namesRunningTotal,
  namesTravelTime,
} from "./names.js";
import { hasCoordinates } from "./places.js";
import { assign, best, chosenFields, fieldsNamed, fixedField, noteText } from "./roles.js";
import { countsRows, isEmpty, isNumeric } from "./values.js";

const MEASURE = {
  label: "None: measure them between the coordinates of their ends",
  options: { length: null, missingLength: "coordinates" },
} as const;

/** `isSettled` says that another table has the lengths, so a resistance or a cost here is none. */
function findLength(state: ImportState, ends: Ends, isSettled: boolean): Field | undefined {
  const { table, from, to, listsParents } = ends;
  const others = fieldsOf(table).filter(
    ({ column }) => column !== from.column && column !== to.column,
  );
  const numeric = others.filter(({ column }) => isNumeric(column));
  const settle = (field: Field | undefined, basis: "option" | "format" | "guess" | "default") => {
    assign(state, "length", field ? [field] : [], basis, numeric);
    return field;
  };
  const choice = state.options.length;
  const chosen = choice ? fieldsNamed([table], choice)[0] : undefined;
  if (chosen || choice === null) return settle(chosen, "option");

  // A column named "length" that holds words is a fault to report, so it stays in the running.
  const named = best(others, ({ column }) => {
    const score = lengthScore(column.name);
    return isNumeric(column) || (score === 4 && !isEmpty(column)) ? score : 0;
  });
  const fixed = fixedField(table, "length");
  const rivals = (fixed ? named : numeric).filter(
    ({ column }) => column !== (fixed ?? named[0])?.column && lengthScore(column.name) > 0,
  );
  if (rivals.length > 0 && (fixed || named.length === 1)) {
    note(state, `Not used, though it could be the length: ${listed(rivals, nameOf)}.`);
  }
  if (fixed) return settle(isEmpty(fixed.column) ? undefined : fixed, "format");
  if (isSettled && table.hasHeader && !named.some(({ column }) => lengthScore(column.name) > 1)) {
    return settle(undefined, "default");
  }
  // Beside a node and its parent, "weight" may as well be the node's.
  const isClear = ({ column: { name } }: Field) =>
    !namesRunningTotal(name) && !(listsParents && demandScore(name) === 3);
  if (named.length === 1 && named.every(isClear)) return settle(named[0], "guess");

  // Graph formats carry all sorts of attributes; a plain list of edges seldom has an idle number.
  const spare = numeric.filter(
    ({ column }) =>
      !table.kind &&
      !namesAmount(column.name) &&
      idScore(column.name) === 0 &&
      !countsRows(table, column),
  );
  const doubtful = named.length > 0 ? named : spare;
  const isTelling =
    !table.hasHeader || doubtful.every(({ column }) => namesTravelTime(column.name));
  if (doubtful.length === 1 && isTelling) return settle(doubtful[0], "guess");
  settle(undefined, "default");
  if (doubtful.length === 0) {
    noteText(
      state,
      "the length",
      others.filter(({ column }) => !table.hasHeader || lengthScore(column.name) > 0),
    );
    return undefined;
  }
  throw question("length", `Which column of ${table.name} is the length of each edge?`, [
    ...doubtful.map((field) => ({
      label: quote(field.column.name),
      options: { length: refOf(field) },
    })),
    { label: "None: every edge has length 1", options: { length: null } },
    ...(tablesInUse(state).some((other) => other !== table && hasCoordinates(other))
      ? [MEASURE]
      : []),
  ]);
}

/** The column that holds lengths in each edge table that has one. */
export function findLengths(state: ImportState, edgeLists: Ends[]): Field[] {
  const { length: choice } = state.options;
  if (choice) chosenFields(state, tablesOf(edgeLists), choice, "the length");
  const hasLengths = ({ table }: Ends) =>
    choice
      ? fieldsNamed([table], choice).length > 0
      : table.fixed.length !== undefined ||
        table.columns.some((column) => lengthScore(column.name) > 1 && isNumeric(column));
  return edgeLists.flatMap((ends) => {
    const isSettled = edgeLists.some((other) => other !== ends && hasLengths(other));
    return findLength(state, ends, isSettled) ?? [];
  });
}
