// What a table's name suggests. It is evidence beside that of the columns, never alone a role.

import type { Table } from "../shared/table.js";
import { idScore, wordsOf } from "./names.js";

/** "loads" for grid/loads.csv and for the sheet grid.xlsx (loads). */
export function stemOf({ name }: Table): string {
  const [, sheet] = /\.\w+ \((.*\D.*)\)$/.exec(name) ?? [];
  return sheet ?? name.slice(name.search(/[^/\\]*$/)).replace(/\.\w+(?: \(\d+\))?$/, "");
}

const hasWord = (table: Table, word: RegExp) => wordsOf(stemOf(table)).some((w) => word.test(w));

const CONSUMERS =
  /^(loads?|demands?|consum.*|customers?|houses?|households?|buildings?|last(en)?|verbrauch.*)$/;
const SUPPLY =
  /^([as]?gens?|generators?|storages?|stores?|shunts?|wards?|producers?|plants?|res|results?|ext)$/;

/** Generators and results have columns such as p_mw too, which are no demand. */
export const listsSupply = (table: Table) =>
  hasWord(table, /^(res|results?)$/) ? /^res(_|$)/i.test(stemOf(table)) : isSupplyOnly(table);

const isSupplyOnly = (table: Table) =>
  hasWord(table, SUPPLY) && !hasWord(table, CONSUMERS) && !listsNodes(table);

export const listsConsumers = (table: Table) => hasWord(table, CONSUMERS) && !listsSupply(table);

export const listsNodes = (table: Table) =>
  wordsOf(stemOf(table)).some((word) => idScore(word.replace(/(?<=bus)s?es$|(?<!bu)s$/, "")) > 2);

export const listsPlaces = (table: Table) =>
  hasWord(table, /coord|koord|^(bus)?xy$|^pos(itions?)?$|^geo(data)?$|^locations?$|^layout$/);
