// Which of the other tables speak of the network's nodes, and in which column they name them.

import { quote } from "../../instance/wording.js";
import { type ImportState, question } from "../shared/import-state.js";
import type { NodeIndex } from "../shared/node-index.js";
import type { Table } from "../shared/table.js";
import { namedEnds } from "./ends.js";
import { type Ends, type Field, fieldsOf, nameOf, refOf, without } from "./fields.js";
import { doWithout, NO_DEMAND, tablesInUse } from "./idle-tables.js";
import { demandScore, idScore } from "./names.js";
import { likelyIds } from "./node-ids.js";
import { hasCoordinates, joinPlaces } from "./places.js";
import { respellIds } from "./respelling.js";
import { assign, best, chosenFields, fieldsNamed, fixedField } from "./roles.js";
import { listsConsumers, listsNodes, listsSupply } from "./table-names.js";
import { isNumeric } from "./values.js";

/** Edges that were not chosen, such as transformers, name two nodes and describe neither. */
function listsOtherEdges(table: Table): boolean {
  const [ends] = namedEnds(table);
  if (!ends || ends.listsParents || listsConsumers(table) || listsNodes(table)) return false;
  const others = without(fieldsOf(table), [ends.from, ends.to]).map(({ column }) => column.name);
  return !others.some((name) => idScore(name) === 3 || /^demand/i.test(name));
}

/** By the user's word, or else by a column's name. */
export function holdsDemand({ options: { demand } }: ImportState, table: Table): boolean {
  if (demand) return demand.some((choice) => fieldsNamed([table], choice).length > 0);
  if (listsSupply(table) || listsOtherEdges(table)) return false;
  return table.columns.some((column) => demandScore(column.name) > 1 && isNumeric(column));
}

/** A table that could add nothing is not worth a question. */
function matters(state: ImportState, table: Table): boolean {
  if (holdsDemand(state, table) || hasCoordinates(table) || !table.hasHeader) return true;
  const isSettled =
    state.options.demand || tablesInUse(state).some((other) => holdsDemand(state, other));
  return !isSettled && !listsSupply(table);
}

function guessId(state: ImportState, table: Table, index: NodeIndex): Field | undefined {
  const hasDemand = holdsDemand(state, table);
  if (!hasDemand && listsOtherEdges(table)) return undefined;
  const { fields, isByChance } = likelyIds(table, index);
  const [first, second] = fields;
  if (first && !second && !isByChance) return first;
  if (first ? !matters(state, table) : !hasDemand) return undefined;

  assign(state, "id", [], "default", fieldsOf(table));
  const choicesOf = (offered: Field[]) =>
    offered.map((field) => ({
      label: quote(field.column.name),
      options: { id: [...(state.options.id ?? []), refOf(field)] },
    }));
  if (first) {
    const text = second
      ? `Which column of ${table.name} names the node?`
      : `${nameOf(first)} may only number its own rows. Does it name the nodes of the edges?`;
    throw question("id", text, [...choicesOf(fields), doWithout(state, table)]);
  }
  throw question(
    "id",
    `${table.name} seems to hold demand, but none of its columns matches the nodes of the edges, ` +
      `such as ${quote(index.ids[0])}. Check that the files belong together.`,
    [
      ...choicesOf(best(fieldsOf(table), ({ column }) => idScore(column.name))),
      NO_DEMAND,
      ...(state.options.demand ? [] : [doWithout(state, table)]),
    ],
  );
}

/** The id column of each table that has one. */
export function findNodeTables(state: ImportState, edgeLists: Ends[], index: NodeIndex): Field[] {
  const others = tablesInUse(state).filter(
    (table) => table.kind !== "edges" && !edgeLists.some((ends) => ends.table === table),
  );
  const chosen = (state.options.id ?? []).flatMap((id) =>
    chosenFields(state, others, id, "the node"),
  );
  const joined = others.flatMap((table) => {
    respellIds(state, table, index);
    const option = chosen.find((field) => field.table === table);
    const fixed = fixedField(table, "id");
    const mayGuess = state.options.id?.length !== 0;
    const id = option ?? fixed ?? (mayGuess ? guessId(state, table, index) : undefined);
    if (!id) return [];
    assign(state, "id", [id], option ? "option" : fixed ? "format" : "guess", fieldsOf(table));
    return [id];
  });
  const children = edgeLists.filter(({ listsParents }) => listsParents).map(({ to }) => to);
  return [...children, ...joined, ...joinPlaces(state, joined)];
}
