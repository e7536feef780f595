// A shapefile's table of attributes. The libraries for it return deleted records as live ones.

import { checkCount } from "../shared/limits.js";
import type { Cell } from "../shared/table.js";
import type { SourceFile } from "../shared/types.js";
import type { Attributes } from "./attribute-table.js";
import { bytesOf, decodeText } from "./decode.js";
import { uniqueNamer } from "./graph-parts.js";
import { unreadable } from "./unreadable.js";

const BLOCK = 32;
const END_OF_FIELDS = 0x0d;
const DELETED = 0x2a;
/** Memos and binary objects are kept in another file. */
const READ_TYPES = "CNFDLI";
/** By the header's language driver. 0x57 stands for whatever the writer's system used. */
const DRIVERS: Record<number, string> = {
  19: "932",
  38: "866",
  77: "936",
  78: "949",
  79: "950",
  80: "874",
  101: "866",
  120: "950",
  121: "949",
  122: "936",
  123: "932",
  124: "874",
  125: "1255",
  126: "1256",
  200: "1250",
  201: "1251",
  202: "1254",
  203: "1253",
  204: "1257",
};
const CODE_PAGES: Record<string, string> = {
  866: "ibm866",
  932: "shift_jis",
  936: "gbk",
  949: "euc-kr",
  950: "big5",
  65001: "utf-8",
};

/** A .cpg says "UTF-8", "1252", "ANSI 1251", "88591" or the like. */
function encodingOf(codePage: string): string | undefined {
  const number = /^(?:ANSI|OEM|CP|windows)?[ -]?(\d{3,5})$/i.exec(codePage)?.[1];
  const part = /^(?:ISO)?[ _-]?8859[_-]?(\d+)$/i.exec(codePage)?.[1];
  const label = part
    ? `iso-8859-${part}`
    : number
      ? (CODE_PAGES[number] ?? `windows-${number}`)
      : codePage;
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    // Streaming forgives a character that the field's width has cut in two.
    new TextDecoder("utf-8", { fatal: true }).decode(bytes, { stream: true });
    return true;
  } catch {
    return false;
  }
}

/** With no encoding, each text is UTF-8 if it can be, and else Windows-1252. */
function textReader(name: string, encoding: string | undefined, notes: string[]) {
  const declared = encoding === undefined ? undefined : new TextDecoder(encoding);
  const [utf8, western] = [new TextDecoder(), new TextDecoder("windows-1252")];
  let isNoted = false;
  return (field: Uint8Array): string => {
    let end = field.indexOf(0) < 0 ? field.length : field.indexOf(0);
    while (field[end - 1] === 0x20) end--;
    const bytes = field.subarray(0, end);
    if (bytes.every((byte) => byte < 0x80)) return utf8.decode(bytes).trim();
    const isWhole = !utf8.decode(bytes).includes("\ufffd");
    const isCut = !isWhole && end === field.length && isUtf8(bytes);
    const decoder = declared ?? (isWhole || isCut ? utf8 : western);
    // Unless it streams, Node 20 takes Windows-1252 for Latin-1.
    const text = (decoder.decode(bytes, { stream: true }) + decoder.decode()).trim();
    if (!isNoted && (decoder === western || (text.includes("\ufffd") && !isCut))) {
      isNoted = true;
      notes.push(
        `${name} is read as ${decoder.encoding}, which gives "${text}". If that is wrong, name its encoding.`,
      );
    }
    return text;
  };
}

function cellOf(type: string, text: string): Cell {
  if (text === "") return null;
  if (type === "D")
    return /^0+$/.test(text) ? null : text.replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3");
  if (type === "L") return text === "?" ? null : String(/^[ty]/i.test(text));
  if (type === "C") return text;
  // GDAL writes a missing number as asterisks.
  if (/^\*+$/.test(text)) return null;
  const number = Number(text.replace(",", "."));
  const isLongId = /^-?\d+$/.test(text) && !Number.isSafeInteger(number);
  return Number.isFinite(number) && !isLongId ? number : text;
}

/** One item for each record, in order; none for a deleted one. `chosen` overrides the code page. */
export function readDbase(
  file: SourceFile,
  codePage: SourceFile | undefined,
  chosen: string | undefined,
  notes: string[],
): (Attributes | undefined)[] {
  const { name } = file;
  const bytes = bytesOf(file);
  const damaged = (how: string) => unreadable(name, `it is a damaged dBase table: ${how}.`);
  if (bytes.length <= BLOCK) throw damaged("its header is cut short");
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [count, start, width] = [
    view.getUint32(4, true),
    view.getUint16(8, true),
    view.getUint16(10, true),
  ];
  if (width === 0 || start + count * width > bytes.length) throw damaged("it is cut short");
  checkCount(name, count, "rows");

  const stated =
    chosen ?? (codePage && decodeText(codePage).text.trim()) ?? DRIVERS[view.getUint8(29)];
  const encoding = stated ? encodingOf(stated) : undefined;
  if (chosen && !encoding) throw unreadable(name, `the encoding "${chosen}" is not supported.`);
  const textOf = textReader(name, encoding, notes);

  const unique = uniqueNamer([]);
  const fields: { name: string; type: string; from: number; to: number }[] = [];
  let to = 1;
  for (let at = BLOCK; at + BLOCK <= start && bytes[at] !== END_OF_FIELDS; at += BLOCK) {
    const [type, from] = [String.fromCharCode(view.getUint8(at + 11)), to];
    to += view.getUint8(at + 16);
    if (!READ_TYPES.includes(type) || (type === "I" && to - from !== 4)) continue;
    fields.push({ name: unique(textOf(bytes.subarray(at, at + 11))), type, from, to });
  }
  if (to !== width) throw damaged("its fields do not fill its records");
  checkCount(name, count * fields.length, "cells");

  return Array.from({ length: count }, (_, row) => {
    const at = start + row * width;
    if (bytes[at] === DELETED) return undefined;
    return new Map(
      fields.map(({ name, type, from, to }) => [
        name,
        type === "I"
          ? view.getInt32(at + from, true)
          : cellOf(type, textOf(bytes.subarray(at + from, at + to))),
      ]),
    );
  });
}
