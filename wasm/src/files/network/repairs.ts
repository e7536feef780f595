// Ways to connect a network that has come apart, without giving up any of it.

import { quote } from "../../instance/wording.js";
import { namedEnds } from "../columns/ends.js";
import { rowCountOf, tablesOf } from "../columns/fields.js";
import { tablesInUse } from "../columns/idle-tables.js";
import { withoutPhases } from "../columns/respelling.js";
import type { ImportState } from "../shared/import-state.js";
import type { Question } from "../shared/types.js";
import { listed } from "../shared/wording.js";
import type { Graph } from "./graph.js";
import type { Shape } from "./shape.js";
import { firstAlike, withoutSlips } from "./spellings.js";

function moreEdges(state: ImportState, graph: Graph): Question["choices"] {
  const used = tablesOf(graph.edges);
  const others = tablesInUse(state).filter(
    (table) =>
      !used.includes(table) &&
      rowCountOf(table) > 0 &&
      (table.kind ? table.kind === "edges" : namedEnds(table).length > 0),
  );
  if (others.length === 0 || !state.options.edgeTables) return [];
  const label = `Add the edges of ${listed(others, ({ name }) => name)}`;
  return [{ label, options: { edgeTables: [...used, ...others].map(({ name }) => name) } }];
}

function fewerSpellings({ options }: ImportState, graph: Graph, { sets }: Shape) {
  if (options.ids) return [];
  const rules = [
    { ids: "loose", keyOf: withoutSlips, what: "spellings of one node" },
    { ids: "phases", keyOf: withoutPhases, what: "phases of one bus" },
  ] as const;
  return rules.flatMap(({ ids, keyOf, what }) => {
    const pair = firstAlike(graph.index.ids, keyOf, (a, b) => sets.find(a) !== sets.find(b));
    if (!pair) return [];
    return [
      { label: `Take ids such as ${pair.map(quote).join(" and ")} for ${what}`, options: { ids } },
    ];
  });
}

export const repairsOf = (state: ImportState, graph: Graph, shape: Shape): Question["choices"] => [
  ...(state.repairs?.components() ?? []),
  ...moreEdges(state, graph),
  ...fewerSpellings(state, graph, shape),
];
