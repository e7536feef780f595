// Tables in which each row is a reach of a river or a sewer, and names the next one downstream.

import type { Table } from "../shared/table.js";
import { type Ends, type Field, fieldsOf } from "./fields.js";
import { namesAmount, wordsOf } from "./names.js";
import { best } from "./roles.js";
import { textOf } from "./values.js";

const MOST_COLUMNS_TRIED = 60;
const DOWNSTREAM = /^(?:next(?:down(?:stream)?)?|down(?:stream)?|(?:flows?|drains?)to|ds|dn|to)/;
const ANY_REACH = /^(?:reach|link|segment|seg|stream|node)?(?:id|no)?$/;

const squeezed = ({ column }: Field) => wordsOf(column.name).join("");

/** How many of the link's cells are ids in `own`; 0 unless those tell the rows apart. */
function matchesOf(own: Field, link: Field): number {
  const ids = new Set(own.column.cells.map(textOf));
  if (ids.size < own.column.cells.length) return 0;
  return link.column.cells.filter((cell) => ids.has(textOf(cell).replace(/\.0$/, ""))).length;
}

/** LINKNO with DSLINKNO, COMID with toCOMID, or HYRIV_ID with NEXT_DOWN. */
export function reachEnds(table: Table): Ends[] {
  const fields = fieldsOf(table)
    .slice(0, MOST_COLUMNS_TRIED)
    .filter(({ column }) => !namesAmount(column.name));
  return fields
    .filter((field) => DOWNSTREAM.test(squeezed(field)))
    .flatMap((to) => {
      const rest = squeezed(to).replace(DOWNSTREAM, "");
      const others = fields.filter((field) => field !== to);
      const namesakes = others.filter((field) => squeezed(field) === rest);
      // A bare "to" is the end of an edge.
      const isOpen = namesakes.length === 0 && ANY_REACH.test(rest) && !/^to/.test(squeezed(to));
      const [from] = best(isOpen ? others : namesakes, (own) => matchesOf(own, to));
      return from ? [{ table, from, to, listsReaches: true }] : [];
    });
}
