// Which of the other tables speak of the network's nodes, and in which column they name them.

import { quote } from "../../instance/wording.js";
import { type ImportState, note, question } from "../shared/import-state.js";
import type { NodeIndex } from "../shared/node-index.js";
import type { Table } from "../shared/table.js";
import { namedEnds } from "./ends.js";
import { type Ends, type Field, fieldsOf, nameOf, refOf, rowCountOf, without } from "./fields.js";
import { doWithout, NO_DEMAND, tablesInUse } from "./idle-tables.js";
import { demandScore, idScore } from "./names.js";
import { type LikelyIds, likelyIds } from "./node-ids.js";
import { comparePlaces, hasCoordinates, joinPlaces } from "./places.js";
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

/** The id column of another table that places most nodes, and holds no demand. */
function placedNodes(state: ImportState, table: Table, index: NodeIndex): Field | undefined {
  return tablesInUse(state)
    .filter((other) => other !== table && hasCoordinates(other) && !holdsDemand(state, other))
    .filter((other) => 2 * rowCountOf(other) > index.size && namedEnds(other).length === 0)
    .flatMap((other) => {
      const { fields, isByChance } = likelyIds(other, index);
      return fixedField(other, "id") ?? (fields.length === 1 && !isByChance ? fields : []);
    })[0];
}

/** Places overrule a column that is not called "node" or the like, and can stand in for it. */
function checkedByPlaces(state: ImportState, table: Table, index: NodeIndex): LikelyIds {
  const likely = likelyIds(table, index);
  const [id, second] = likely.fields;
  const isOpen = !second && hasCoordinates(table) && (!id || idScore(id.column.name) < 3);
  const nodes = isOpen && placedNodes(state, table, index);
  if (!nodes) return likely;
  const places = comparePlaces(state, table, nodes, index);
  if (id && !places.contradict(id) && !(likely.isByChance && places.nodes)) return likely;
  if (!places.nodes) return { ...likely, isByChance: true };
  const column = { name: "node at its place", cells: places.nodes };
  table.columns.push(column);
  note(state, `Joined the rows of ${table.name} to the nodes that lie at their coordinates.`);
  return { fields: [{ table, column }] };
}

function guessId(state: ImportState, table: Table, index: NodeIndex): Field | undefined {
  const hasDemand = holdsDemand(state, table);
  if (!hasDemand && listsOtherEdges(table)) return undefined;
  const { fields, isByChance } = hasDemand
    ? checkedByPlaces(state, table, index)
    : likelyIds(table, index);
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
