import Papa from "papaparse";
import { checkBytes } from "../shared/limits.js";
import type { SourceFile } from "../shared/types.js";
import { bytesOf, decodeText } from "./decode.js";
import { readCells } from "./workbook.js";

const ZIP_MARK = [0x50, 0x4b, 0x03, 0x04];

/** What a file says, with no meaning given to it: its text, or each sheet of a workbook as CSV. */
export async function readTexts(file: SourceFile): Promise<string[]> {
  const bytes = bytesOf(file);
  checkBytes(file.name, bytes.length);
  if (!ZIP_MARK.every((byte, at) => bytes[at] === byte)) return [decodeText(file).text];
  return (await readCells(bytes, file.name)).map((rows) => Papa.unparse(rows));
}
