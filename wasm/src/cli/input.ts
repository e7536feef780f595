import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { basename } from "node:path";
import { messageOf, TrunklineError } from "../error.js";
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

/** Reads files, and standard input for `-`. Folders are left off names that are clear without. */
export async function readSources(files: string[]): Promise<SourceFile[]> {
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
