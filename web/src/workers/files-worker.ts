import { TrunklineError } from "trunkline";
import {
  type ImportOptions,
  importNetwork,
  MOST_BYTES,
  readTexts,
  type SourceFile,
  writeEdgeCsv,
  writeGeoJson,
  writeGraphml,
  writeInstance,
  writeNodeCsv,
  writeRows,
} from "trunkline/files";
import { formatBytes } from "../basics/bytes.ts";
import { messageOf } from "../basics/format.ts";
import { encodeChecked } from "../browser/link-check.ts";
import { layOut } from "../drawing/lay-out.ts";
import { type Preview, previewOf } from "./preview.ts";
import { readThroughPage } from "./reading.ts";
import { serve } from "./serve.ts";

async function load(file: File): Promise<SourceFile> {
  // Asked before loading, so that a stray video is refused at once.
  if (file.size > MOST_BYTES) {
    const message = `${file.name} holds ${formatBytes(file.size)}, and at most ${formatBytes(MOST_BYTES)} can be read.`;
    throw new TrunklineError("too-large", message);
  }
  try {
    return { name: file.name, content: new Uint8Array(await readThroughPage(file)) };
  } catch (cause) {
    const message = `${file.name} could not be opened: it is a folder, or has changed since it was added. Add the file itself again.`;
    throw new TrunklineError("invalid-input", message, { cause });
  }
}

async function preview(files: readonly File[], options: ImportOptions): Promise<Preview> {
  return previewOf(await importNetwork(await Promise.all(files.map(load)), options));
}

/** The texts of each file, or why it has none. */
function readEach(files: readonly File[]) {
  const read = async (file: File) => ({
    name: file.name,
    texts: await readTexts(await load(file)),
  });
  return Promise.all(files.map((file) => read(file).catch(messageOf)));
}

const api = {
  preview,
  readEach,
  layOut,
  writeRows,
  writeInstance,
  writeNodeCsv,
  writeEdgeCsv,
  writeGraphml,
  writeGeoJson,
  encodeChecked,
};
export type FilesApi = typeof api;

serve(() => api);
