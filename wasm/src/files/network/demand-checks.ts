// Demand that was given must arrive: without it, every facility would be optimal.

import { quote } from "../../instance/wording.js";
import { NO_DEMAND } from "../columns/idle-tables.js";
import { listsConsumers } from "../columns/table-names.js";
import { isNumeric } from "../columns/values.js";
import { type ImportState, question } from "../shared/import-state.js";
import { listed } from "../shared/wording.js";
import { type Graph, kept, totalDemand } from "./graph.js";

/** For a network that found no demand, though a table is called "loads" or the like. */
function checkUnusedTables({ options, tables, report }: ImportState): void {
  const unused = tables.filter(
    (table, at) =>
      report.tables[at]?.use === "unused" &&
      !options.skipTables?.includes(table.name) &&
      listsConsumers(table) &&
      table.columns.some(isNumeric),
  );
  if (unused.length === 0) return;
  throw question(
    "demand",
    `Found no demand for the network's nodes in ${listed(unused, ({ name }) => name)}. Add the ` +
      "table that says where the loads are, or choose the columns of the node and the demand.",
    [NO_DEMAND],
  );
}

export function checkDemand(state: ImportState, graph: Graph): void {
  const role = state.report.roles.findLast(({ role }) => role === "demand");
  if (role?.basis === "default") checkUnusedTables(state);
  if (!role || totalDemand(kept(graph.nodes)) > 0) return;
  const source = listed(role.columns, ({ table, column }) => `${quote(column)} in ${table}`);
  const why = totalDemand(graph.nodes) > 0 ? "lies at nodes that were left out" : "comes to 0";
  throw question(
    "demand",
    `The demand, ${source}, ${why}, so every facility would be as good as any other. Choose ` +
      "another column, or check that the files belong together.",
    [NO_DEMAND],
  );
}
