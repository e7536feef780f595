import { createReadStream } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import { basename, dirname, extname, join, resolve } from "node:path";
import { messageOf, TrunklineError } from "../error.js";
import { SHAPEFILE_SIDES } from "../files/read/gather.js";
import { checkBytes } from "../files/shared/limits.js";
import type { SourceFile } from "../files/shared/types.js";
import { mistake } from "./command.js";

const READ_FAULTS: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

async function readBytes(file: string, name: string): Promise<Uint8Array> {
  try {
    if (file !== "-") checkBytes(name, (await stat(file)).size);
    // A pipe has no size to check beforehand.
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of file === "-" ? process.stdin : createReadStream(file)) {
      size += chunk.length;
      checkBytes(name, size);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    if (error instanceof TrunklineError) throw error;
    const fault = READ_FAULTS[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error);
    throw mistake(`Cannot read ${name}: ${fault}.`);
  }
}

/** By a file's extension, those of the files beside it that belong to it. */
const SIDES = new Map([
  [".shp", SHAPEFILE_SIDES],
  [".csv", ["prj"]],
  [".dbf", ["cpg"]],
  [".gpkg", ["gpkg-wal"]],
]);

async function sideFilesOf(file: string): Promise<string[]> {
  const extensions = SIDES.get(extname(file).toLowerCase());
  if (!extensions) return [];
  const stem = basename(file, extname(file));
  const neighbours = await readdir(dirname(file)).catch((): string[] => []);
  return extensions.flatMap((extension) => {
    const side = [extension, extension.toUpperCase()]
      .map((end) => `${stem}.${end}`)
      .find((name) => neighbours.includes(name));
    return side ? join(dirname(file), side) : [];
  });
}

async function withSideFiles(named: string[]): Promise<string[]> {
  const sides = (await Promise.all(named.map(sideFilesOf))).flat();
  const paths = new Set(named.map((file) => resolve(file)));
  const all = [...named, ...new Set(sides.filter((side) => !paths.has(resolve(side))))];
  // Parts are matched by name, so "./a.shp" and "a.dbf" must be spelt alike.
  return sides.length > 0 ? all.map((file) => join(file)) : all;
}

/** Reads files with their side files, and standard input for `-`. Folders are left off names that are clear without. */
export async function readSources(named: string[]): Promise<SourceFile[]> {
  const files = await withSideFiles(named);
  const areDistinct = new Set(files.map((file) => basename(file))).size === files.length;
  const sources = [];
  for (const file of files) {
    const name = file === "-" ? "standard input" : file;
    sources.push({
      name: areDistinct ? basename(name) : name,
      content: await readBytes(file, name),
    });
  }
  return sources;
}
