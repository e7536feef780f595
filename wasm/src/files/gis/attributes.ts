// A table that adds properties to buildings or points, by a key that both have.

import { quote } from "../../instance/wording.js";
import { type Field, fieldsOf, placeOf } from "../columns/fields.js";
import { namesAmount } from "../columns/names.js";
import { textOf } from "../columns/values.js";
import { type ImportState, note, question } from "../shared/import-state.js";
import type { Table } from "../shared/table.js";
import { counted } from "../shared/wording.js";
import { namesDemand, namesNode } from "./names.js";
import { hasLines, idIn, propertyNames, type Source } from "./source.js";

const PLAIN_KEY = /^(id|fid|objectid|no|nr)$/i;

/** Each row's feature, if a property of the same name tells them apart and most rows have one. */
function featuresBy({ column }: Field, { features }: Source, names: string[]) {
  const name = names.find((own) => own.toLowerCase() === column.name.toLowerCase());
  if (name === undefined || namesAmount(name) || namesNode(name)) return undefined;
  const byKey = new Map(features.map((feature) => [idIn(feature, name), feature]));
  const keys = column.cells.map(textOf);
  if (byKey.size < features.length || new Set(keys).size < keys.length) return undefined;
  const found = keys.map((key) => byKey.get(key));
  const count = found.filter(Boolean).length;
  // A table that numbers the network's nodes has such ids too, but hardly one for each feature.
  const least = PLAIN_KEY.test(name)
    ? 0.9 * Math.max(features.length, keys.length)
    : keys.length / 2;
  return count > 0 && count >= least ? found : undefined;
}

/** Copies a table of demand to the layer whose features it lists. Returns whether there is one. */
export function joinAttributes(state: ImportState, table: Table, sources: Source[]): boolean {
  if (table.kind || table.fixed.id || !table.columns.some(namesDemand)) return false;
  if (table.columns.some(({ name }) => namesNode(name))) return false;
  for (const source of sources.filter((each) => !hasLines(each))) {
    const names = propertyNames(source.features);
    for (const key of fieldsOf(table)) {
      const found = featuresBy(key, source, names);
      if (!found) continue;
      const lost = found.flatMap((feature, row) => (feature ? [] : row));
      const rows = `${counted(lost.length, "row")} with no feature in ${source.name}`;
      if (lost[0] !== undefined && !state.options.skipUnknownNodes) {
        throw question("skipUnknownNodes", `Found ${rows}, first at ${placeOf(table, lost[0])}.`, [
          { label: "Leave out their demand", options: { skipUnknownNodes: true } },
        ]);
      }
      if (lost.length > 0) note(state, `Left out ${rows}.`);
      for (const { name, cells } of table.columns.filter((column) => column !== key.column)) {
        const own = names.includes(name) ? `${name} (2)` : name;
        for (const [row, feature] of found.entries())
          feature?.properties.set(own, cells[row] ?? null);
      }
      note(state, `Joined ${table.name} to ${source.name} by ${quote(key.column.name)}.`);
      return true;
    }
  }
  return false;
}
