// Ends such as -1 and 0 that stand for no node. As a node, one would fuse all that name it.

import { IdIndex } from "../../id-index.js";
import { quote } from "../../instance/wording.js";
import { type ImportState, note, question } from "../shared/import-state.js";
import { positionsWhere } from "../shared/positions.js";
import { counted } from "../shared/wording.js";
import { type Ends, type Field, nameOf } from "./fields.js";
import { namesEnds } from "./names.js";
import { isBlank } from "./numbers.js";
import { textOf } from "./values.js";

const MARKER = /^(-1|-9+|0|9{4,}|-|none|null|na|nan|n\/a)$/i;
/** Ids that start this high were not counted from 0. */
const FAR_FROM_ZERO = 1000;

/** As spreadsheets and data frames may write -1 and 0. */
const plainly = (id: string) =>
  !/[\u2212(.,]|-$/.test(id)
    ? id
    : id.replace(/^\u2212(\d+)|^\((1|9+)\)$|^(1|9+)-$/, "-$1$2$3").replace(/^(-?\d+)[.,]0+$/, "$1");

const idsOf = ({ column }: Field) => column.cells.map((cell) => plainly(textOf(cell)));

export function hasLength(length: Field | undefined, row: number): boolean {
  const cell = length?.column.cells[row] ?? null;
  return !isBlank(cell) && !/^0([.,]0*)?$/.test(textOf(cell));
}

function countIds(ids: string[]): number {
  const index = new IdIndex();
  index.addAll(ids);
  return index.ids.length;
}

interface Suspect {
  marker: string;
  field: Field;
  rows: number[];
  /** The ids at the rows' other end, and all ids but the marker. */
  opposite: string[];
  others: string[];
}

function verdictOn(ends: Ends, suspect: Suspect, length?: Field): "none" | "node" | "doubt" {
  const { marker, field, rows, opposite, others } = suspect;
  const isOnePerRow = countIds(opposite) === opposite.length;
  const isLink = (ends.listsReaches && field === ends.to) || ends.listsParents;
  if (/^-\d/.test(marker)) {
    if (others.some((id) => /^-\d/.test(id) && !MARKER.test(id))) return "node";
    if (isOnePerRow && (isLink || others.every((id) => /^\d+$/.test(id)))) return "none";
  }
  if (ends.listsReaches) return isLink ? "none" : "node";
  // A lone one fuses nothing.
  if (rows.length < 2) return "node";
  if (marker !== "0") {
    return others.some((id) => Number(id) > Number(marker) / 2 && Number(marker) > 0)
      ? "node"
      : "doubt";
  }
  if (!isOnePerRow) return "node";
  if (isLink && length && !rows.some((row) => hasLength(length, row))) return "none";
  if (others.every((id) => Number(id) >= FAR_FROM_ZERO)) return "doubt";
  if (!isLink && field === ends.from) return "node";
  // Where every number up to the last is a node, 0 is as likely the first.
  const size = countIds(others);
  const isCounted = others.every((id) => Number(id) <= size);
  const isNamed = isLink || namesEnds(ends.from.column.name, ends.to.column.name);
  return isCounted && (isNamed || !ends.table.hasHeader) ? "node" : "doubt";
}

function guessMarkers(
  state: ImportState,
  ends: Ends,
  length: Field | undefined,
  roots: Set<number>,
) {
  const [tails, heads] = [idsOf(ends.from), idsOf(ends.to)];
  const sides = [
    { field: ends.from, own: tails, opposite: heads },
    { field: ends.to, own: heads, opposite: tails },
  ];
  return sides.flatMap(({ field, own, opposite }) =>
    [...new Set(own.filter((id, row) => MARKER.test(id) && !roots.has(row)))].filter((marker) => {
      if (opposite.includes(marker)) return false;
      const rows = positionsWhere(own, (id) => id === marker);
      const others = own.concat(opposite).filter((id) => id && id !== marker);
      const verdict = verdictOn(ends, { marker, field, rows, opposite, others }, length);
      const text = `${nameOf(field)} is ${quote(marker)} in ${counted(rows.length, "row")}`;
      if (verdict === "doubt") {
        throw question("noneMarker", `${text}. Is that a node?`, [
          { label: "No: it stands for none", options: { noneMarker: marker } },
          { label: "Yes: these edges meet there", options: { noneMarker: null } },
        ]);
      }
      if (
        verdict === "node" &&
        rows.length > 1 &&
        field === (ends.listsParents ? ends.from : ends.to)
      ) {
        note(state, `${text}: took that for a node, at which those edges meet.`);
      }
      return verdict === "none";
    }),
  );
}

/** For each row that has one, the end that names no node. `roots` are settled already. */
export function openEnds(
  state: ImportState,
  ends: Ends,
  length: Field | undefined,
  roots: Set<number>,
): Map<number, "from" | "to"> {
  const { noneMarker } = state.options;
  const open = new Map<number, "from" | "to">();
  const mayGuess = noneMarker === undefined && !ends.table.fixed.from;
  const markers = mayGuess ? guessMarkers(state, ends, length, roots) : [noneMarker ?? []].flat();
  for (const end of ["from", "to"] as const) {
    const isLink = ends.listsReaches && end === "to";
    if (markers.length === 0 && !isLink) continue;
    const found = new Set<string>();
    idsOf(ends[end]).forEach((id, row) => {
      if (!markers.includes(id) && (id || !isLink)) return;
      open.set(row, end);
      found.add(id);
    });
    for (const id of found)
      note(state, `Took ${quote(id)} under ${nameOf(ends[end])} for no node.`);
  }
  return open;
}
