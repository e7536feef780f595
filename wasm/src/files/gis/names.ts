// What the name of a feature's property suggests.

import { demandScore } from "../columns/names.js";
import { isNumeric } from "../columns/values.js";
import type { Column } from "../shared/table.js";

/** Stricter than for tables: a building's "city" or "place" is no node. */
export const namesNode = (name: string) =>
  /^(node|bus|junction|vertex|knoten)[ _]?(id|name|no|nr)?$/i.test(name);

export const namesDemand = (column: Column) => demandScore(column.name) > 1 && isNumeric(column);
