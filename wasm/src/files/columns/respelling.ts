// Tables that name the nodes otherwise than the edges do: without a prefix, or with other phases.

import { quote } from "../../instance/wording.js";
import { type ImportState, note } from "../shared/import-state.js";
import type { NodeIndex } from "../shared/node-index.js";
import type { Table } from "../shared/table.js";
import { fieldsOf, nameOf } from "./fields.js";
import { idScore } from "./names.js";
import { stemOf } from "./table-names.js";
import { countsRows, textOf } from "./values.js";

/** OpenDSS appends the conductors to a bus, as in elm.1.2.3; 0 is the ground and 4 the neutral. */
export const withoutPhases = (id: string) => id.replace(/(?<=.)(?:\.[0-4]){1,5}$/, "");

type Respelling = (id: string) => string;

/** DHNx calls the row 3 of consumers.csv "consumers-3". */
function prefixesOf(table: Table, index: NodeIndex): Respelling[] {
  const stem = stemOf(table).toLowerCase();
  const prefixes = new Set(index.ids.map((id) => /^\p{L}{3,}[-_:. ]?/u.exec(id)?.[0] ?? ""));
  return [...prefixes]
    .filter((prefix) => prefix && stem.includes(prefix.replace(/\P{L}$/u, "").toLowerCase()))
    .map((prefix) => (id) => prefix + id.replace(/^(\d+)[.,]0+$/, "$1"));
}

function byBus(index: NodeIndex): Respelling {
  const nodes = new Map<string, string | undefined>();
  for (const id of index.ids) {
    const bus = withoutPhases(id);
    nodes.set(bus, nodes.has(bus) ? undefined : id);
  }
  return (id) => nodes.get(withoutPhases(id)) ?? withoutPhases(id);
}

/** Rewrites the columns of ids in which a rule finds most of the nodes that are otherwise unknown. */
export function respellIds(state: ImportState, table: Table, index: NodeIndex): void {
  if (table.fixed.id || state.options.ids === "text") return;
  const isKnown = (id: string) => index.find(id) !== undefined;
  const named = fieldsOf(table).filter(
    ({ column }) => idScore(column.name) > 1 || countsRows(table, column),
  );
  for (const field of named) {
    const { column } = field;
    const ids = column.cells.map(textOf);
    const nodes = index.findAll(column.cells);
    const unknown = ids.filter((id, row) => id && nodes[row] === -1);
    if (unknown.length === 0) continue;
    const rules = [
      ...prefixesOf(table, index),
      ...(idScore(column.name) > 2 ? [byBus(index)] : []),
    ];
    const rule = rules.find(
      (each) => 2 * unknown.filter((id) => isKnown(each(id))).length >= unknown.length,
    );
    if (!rule) continue;
    const first = unknown.find((id) => isKnown(rule(id))) ?? "";
    note(
      state,
      `Took ${quote(first)} under ${nameOf(field)} for ${quote(rule(first))}, and so on.`,
    );
    column.written = column.cells;
    column.cells = ids.map((id) => (id && !isKnown(id) ? rule(id) : id || null));
  }
}
