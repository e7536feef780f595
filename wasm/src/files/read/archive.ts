// The files in zip archives that may hold a network.

import { messageOf, TrunklineError } from "../../error.js";
import {
  checkBytes,
  checkCount,
  MOST_ARCHIVE_DEPTH,
  MOST_UNPACKED_BYTES,
} from "../shared/limits.js";
import type { SourceFile } from "../shared/types.js";
import { counted } from "../shared/wording.js";
import { refuseGtfsArchive } from "./gtfs.js";
import { isZip } from "./recognise.js";
import { unreadable } from "./unreadable.js";
import { type ZipEntry, zipEntries } from "./zip.js";

/** These are zip files too, and the reader of workbooks takes or refuses them. */
const SPREADSHEET_PART = /^(xl\/workbook\.(xml|bin)|content\.xml|Index\/Document\.iwa)$/;
/** Folders, and what operating systems and Office leave in them. */
const CLUTTER = /\/$|(^|\/)(__MACOSX\/|\.[^./]|~\$|Thumbs\.db$|desktop\.ini$)/i;
/** What accompanies data: documents, pictures, styles, projects and scripts. */
const COMPANION =
  /\.(pdf|docx?|odt|rtf|html?|md|rst|png|jpe?g|gif|tiff?|svg|qml|qmd|sld|lyrx?|qg[sz]|mxd|aprx|url|log|py|r|ipynb|sh|bat)$|(^|\/)[^/]*(read[ _-]?me|lies[ _-]?mich|licen[cs]e|lizenz|copyright|citation|changelog|metadat|\.version\.)[^/]*(?<!\.(shp|shx|dbf|prj|cpg|gpkg|geojson|zip))$/i;
const MOST_NAMED = 5;

/** What all the archives of one import have given so far, since they share the limits. */
export interface Unpacking {
  bytes: number;
  entries: number;
  notes: string[];
}

function guarded<Result>(name: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (error instanceof TrunklineError) throw error;
    const cause = error instanceof RangeError ? "it is cut short" : messageOf(error);
    const reason = `it is a damaged workbook or zip archive, or one of a kind that is not read (${cause}).`;
    throw unreadable(name, `${reason} Save or unpack it again.`, error);
  }
}

function listEntries(name: string, bytes: Uint8Array, unpacking: Unpacking): ZipEntry[] {
  const entries = [];
  for (const entry of zipEntries(bytes)) {
    checkCount(name, ++unpacking.entries, "entries");
    if (!CLUTTER.test(entry.path)) entries.push(entry);
  }
  return entries;
}

function unpackEntry(archive: string, entry: ZipEntry, unpacking: Unpacking): SourceFile {
  const name = `${archive}/${entry.path}`;
  let size = 0;
  const content = entry.unpack((bytes) => {
    size += bytes;
    unpacking.bytes += bytes;
    checkBytes(`${name}, once unpacked,`, size);
    checkBytes(`${archive}, once unpacked,`, unpacking.bytes, MOST_UNPACKED_BYTES);
  });
  return { name, content };
}

/** XML beside GIS data is its metadata. */
function isMetadata({ name, content }: SourceFile): boolean {
  if (!/\.xml$/i.test(name) || typeof content === "string") return false;
  return !new TextDecoder().decode(content.subarray(0, 4096)).includes("graphml");
}

/** The files in an archive and in those within it, named "town.zip/roads.shp"; or else the file itself. */
export function unpackArchive(file: SourceFile, unpacking: Unpacking, depth = 1): SourceFile[] {
  const { name, content } = file;
  if (typeof content === "string" || !isZip(content)) return [file];
  checkBytes(name, content.length);
  const entries = guarded(name, () => listEntries(name, content, unpacking));
  const paths = entries.map(({ path }) => path);
  if (paths.some((path) => SPREADSHEET_PART.test(path))) return [file];
  if (depth > MOST_ARCHIVE_DEPTH) {
    const limit = `more than ${MOST_ARCHIVE_DEPTH} deep, which is the most that can be read`;
    throw new TrunklineError("too-large", `${name} is an archive within archives, ${limit}.`);
  }
  refuseGtfsArchive(name, paths);
  if (paths.some((path) => /\.gdbtable$/i.test(path))) {
    throw unreadable(name, "it holds a File Geodatabase. Save its layers as a GeoPackage.");
  }

  const skipped: string[] = [];
  const files = entries.flatMap((entry) => {
    const inner = COMPANION.test(entry.path.slice(-200))
      ? undefined
      : guarded(name, () => unpackEntry(name, entry, unpacking));
    if (inner?.content.length && !isMetadata(inner))
      return unpackArchive(inner, unpacking, depth + 1);
    skipped.push(entry.path);
    return [];
  });
  const named =
    skipped.slice(0, MOST_NAMED).join(", ") + (skipped.length > MOST_NAMED ? ", …" : "");
  if (files.length === 0) {
    throw unreadable(
      name,
      `it is a zip archive with no table, map or graph in it${named && `, only ${named}`}.`,
    );
  }
  if (named) {
    unpacking.notes.push(
      `Skipped ${counted(skipped.length, "file")} with no data in ${name}: ${named}.`,
    );
  }
  return files;
}
