import { TrunklineError } from "../../error.js";

/** A million, with room for the junctions that joining and splitting add. */
export const MOST_NODES = 1_200_000;
/** Of one file. */
export const MOST_BYTES = 128 * 2 ** 20;
/** Once decompressed: of a workbook's sheets and texts, a GeoPackage, or all archives together. */
export const MOST_UNPACKED_BYTES = 256 * 2 ** 20;
/** Of one table. A network with cycles has more edges than nodes, and a node several demands. */
const MOST_ROWS = 2_000_000;
export const MOST_COLUMNS = 16_384;
/** Of one table: its rows times its columns. */
const MOST_CELLS = 30_000_000;
/** Of all archives together, folders too. */
const MOST_ENTRIES = 10_000;
/** An archive in an archive in an archive. */
export const MOST_ARCHIVE_DEPTH = 3;

const MOST = {
  entries: MOST_ENTRIES,
  nodes: MOST_NODES,
  rows: MOST_ROWS,
  columns: MOST_COLUMNS,
  cells: MOST_CELLS,
};

/** Cheap enough to call for each item as it is read, so that a refusal comes early. */
export function checkCount(name: string, count: number, things: keyof typeof MOST): void {
  if (count <= MOST[things]) return;
  const most = MOST[things].toLocaleString("en-US");
  throw new TrunklineError(
    "too-large",
    `${name} has more than ${most} ${things}, which is the most that can be read.`,
  );
}

/** Call it before reading a file, where its size is known. */
export function checkBytes(name: string, bytes: number, most = MOST_BYTES): void {
  if (bytes <= most) return;
  throw new TrunklineError(
    "too-large",
    `${name} is larger than ${most / 2 ** 20} MB, which is the most that can be read.`,
  );
}
