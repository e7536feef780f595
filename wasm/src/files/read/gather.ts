// From the files as given to those that are read: archives unpacked, side files with their own.

import { checkBytes } from "../shared/limits.js";
import type { SourceFile } from "../shared/types.js";
import { decodeText } from "./decode.js";
import { isZip } from "./recognise.js";
import { unreadable } from "./unreadable.js";

export interface GatheredFile extends SourceFile {
  /** By extension, in lower case: "dbf", "prj". */
  sides?: Map<string, SourceFile>;
}

/** Parts of a shapefile. A .prj may go with a table too. */
export const SHAPEFILE_SIDES = ["dbf", "shx", "prj", "cpg"];
/** Indexes, styles, metadata and locks, which add nothing to the file that they go with. */
const NEEDLESS =
  /\.(sb[nx]|fb[nx]|ai[hn]|atx|ixs|mxs|qix|fix|qpj|qmd|qml|cst|csvt|idm|ind|dbt|(shp|aux)\.xml|lock|gpkg-(shm|wal|journal))$/i;

function split(name: string): { stem: string; extension: string } {
  const dot = name.lastIndexOf(".");
  const [stem, extension] = dot < 0 ? [name, ""] : [name.slice(0, dot), name.slice(dot + 1)];
  return { stem: stem.toLowerCase(), extension: extension.toLowerCase() };
}

function refuseUnsaved({ name, content }: SourceFile): void {
  if (!/\.gpkg-wal$/i.test(name) || content.length === 0) return;
  const reason = `its latest changes may be in ${name}. Close it in the program that has it open, and try again.`;
  throw unreadable(name.slice(0, -"-wal".length), reason);
}

function withSides(files: SourceFile[]): GatheredFile[] {
  files.forEach(refuseUnsaved);
  const parts = files
    .filter(({ name }) => !NEEDLESS.test(name))
    .map((file) => ({
      file: { ...file, sides: new Map<string, SourceFile>() },
      ...split(file.name),
    }));
  const ownersOf = (isOwner: (extension: string) => boolean) =>
    new Map(parts.filter((part) => isOwner(part.extension)).map(({ stem, file }) => [stem, file]));
  const shapefiles = ownersOf((extension) => extension === "shp");
  const tables = ownersOf((extension) => /^(csv|tsv|txt|dbf)$/.test(extension));

  const gathered = parts.flatMap(({ file, stem, extension }) => {
    if (!SHAPEFILE_SIDES.includes(extension)) return [file];
    const owner = shapefiles.get(stem) ?? (extension === "shx" ? undefined : tables.get(stem));
    // A .dbf on its own is a table.
    if (owner === file || (!owner && extension === "dbf")) return [file];
    if (!owner) {
      const missing = `${file.name.slice(0, -extension.length)}shp`;
      throw unreadable(file.name, `it is part of a shapefile. Open it together with ${missing}.`);
    }
    if (owner.sides.has(extension)) {
      throw unreadable(
        file.name,
        "two files have this name. Rename one shapefile, with all its parts.",
      );
    }
    checkBytes(file.name, file.content.length);
    owner.sides.set(extension, file);
    return [];
  });
  if (gathered.length > 0) return gathered;
  const reason = "it only goes with a shapefile, GeoPackage or table. Open that file.";
  throw unreadable(files[0]?.name ?? "", reason);
}

/** Takes at least one file, and returns at least one. */
export async function gatherFiles(
  files: SourceFile[],
): Promise<{ files: GatheredFile[]; notes: string[] }> {
  const unpacking = { bytes: 0, entries: 0, notes: [] };
  const hasZip = files.some(({ content }) => typeof content !== "string" && isZip(content));
  const archive = hasZip ? await import("./archive.js") : undefined;
  const loose = files.flatMap((file) => archive?.unpackArchive(file, unpacking) ?? file);
  return { files: withSides(loose), notes: unpacking.notes };
}

/** What the file's .prj says. */
export function declaredCrs({ sides }: GatheredFile): string | undefined {
  const prj = sides?.get("prj");
  return (prj && decodeText(prj).text.trim()) || undefined;
}
