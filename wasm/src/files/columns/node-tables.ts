// Which of the other tables speak of the network's nodes, and in which column they name them.

import { quote } from "../../instance/wording.js";
import { type ImportState, question } from "../shared/import-state.js";
import type { NodeIndex } from "../shared/node-index.js";
import type { Table } from "../shared/table.js";
import { type Ends, type Field, fieldsOf, refOf, rowCountOf } from "./fields.js";
import { demandScore, idScore, namesAmount } from "./names.js";
import { assign, best, chosenFields, fixedField } from "./roles.js";
import { isNumeric, textOf } from "./values.js";

/** More than one is a doubt. */
function likelyIds(table: Table, index: NodeIndex): Field[] {
  const rated = fieldsOf(table)
    .filter(({ column }) => !namesAmount(column.name))
    .map((field) => {
      const known = field.column.cells
        .map((cell) => index.find(textOf(cell)))
        .filter((node) => node !== undefined);
      const isMostlyKnown = 2 * known.length >= rowCountOf(table);
      return { field, isMostlyKnown, nodes: new Set(known).size, name: idScore(field.column.name) };
    });
  const named = best(rated, ({ name, nodes, isMostlyKnown }) => {
    if (name > 1 && index.size === 0) return name;
    return nodes > 0 && (isMostlyKnown || name === 3) ? name : 0;
  });
  if (named.length > 0) {
    const fitting = named.filter(({ isMostlyKnown }) => isMostlyKnown);
    return (fitting.length > 0 ? fitting : named).map(({ field }) => field);
  }
  // A constant such as "1 phase" can equal a node's id by chance.
  const fitting = rated.filter(
    ({ isMostlyKnown, nodes }) => isMostlyKnown && nodes >= Math.min(2, rowCountOf(table)),
  );
  const leads = !table.hasHeader && fitting[0]?.field.column === table.columns[0];
  return (leads ? fitting.slice(0, 1) : fitting).map(({ field }) => field);
}

function guessId(state: ImportState, table: Table, index: NodeIndex): Field | undefined {
  const likely = likelyIds(table, index);
  if (likely.length === 1) return likely[0];
  const { id = [], demand } = state.options;
  const choicesOf = (fields: Field[]) =>
    fields.map((field) => ({
      label: quote(field.column.name),
      options: { id: [...id, refOf(field)] },
    }));
  if (likely.length > 1) {
    assign(state, "id", [], "default", fieldsOf(table));
    throw question("id", `Which column of ${table.name} names the node?`, choicesOf(likely));
  }
  const hasDemand = table.columns.some((each) => demandScore(each.name) > 1 && isNumeric(each));
  if (!hasDemand || demand) return undefined;
  assign(state, "id", [], "default", fieldsOf(table));
  throw question(
    "id",
    `${table.name} seems to hold demand, but none of its columns matches the nodes of the edges, ` +
      `such as ${quote(index.ids[0])}. Check that the files belong together.`,
    [
      ...choicesOf(best(fieldsOf(table), ({ column }) => idScore(column.name))),
      { label: "Use no demand: every node weighs 1", options: { demand: [] } },
    ],
  );
}

/** The id column of each table that has one. */
export function findNodeTables(state: ImportState, edgeLists: Ends[], index: NodeIndex): Field[] {
  const others = state.tables.filter(
    (table) => table.kind !== "edges" && !edgeLists.some((ends) => ends.table === table),
  );
  const chosen = (state.options.id ?? []).flatMap((id) => chosenFields(others, id, "the node"));
  const joined = others.flatMap((table) => {
    const option = chosen.find((field) => field.table === table);
    const fixed = fixedField(table, "id");
    const mayGuess = state.options.id?.length !== 0;
    const id = option ?? fixed ?? (mayGuess ? guessId(state, table, index) : undefined);
    if (!id) return [];
    assign(state, "id", [id], option ? "option" : fixed ? "format" : "guess", fieldsOf(table));
    return [id];
  });
  return [...edgeLists.filter(({ listsParents }) => listsParents).map(({ to }) => to), ...joined];
}
