import type { SourceFile } from "../shared/types.js";
import { excerpt, lineAndColumn, unreadable } from "./unreadable.js";

export interface DecodedText {
  /** With no byte-order mark. */
  text: string;
  /** For people, unless it is UTF-8. */
  encoding?: string;
  notes: string[];
}

const HEAD_BYTES = 4096;
const SAVE_AS_UTF8 = "Save it as UTF-8, or name its encoding.";
const MARKS: [encoding: string, bytes: number[]][] = [
  ["utf-32", [0xff, 0xfe, 0, 0]],
  ["utf-32", [0, 0, 0xfe, 0xff]],
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

function markedEncoding(bytes: Uint8Array): string | undefined {
  return MARKS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte))?.[0];
}

/** Digits and delimiters are ASCII in every language, so in UTF-16 they leave zeros on one side. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, HEAD_BYTES);
  const zerosAt = (side: number) => head.filter((byte, at) => byte === 0 && at % 2 === side).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) < head.length / 16) return undefined;
  if (odd > 3 * even) return "utf-16le";
  return even > 3 * odd ? "utf-16be" : undefined;
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const label = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/.exec(head)?.[1];
  // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
  return label === undefined || /^(utf|(us-)?ascii)/i.test(label) ? undefined : label;
}

function decoderFor(name: string, label: string): TextDecoder {
  try {
    return new TextDecoder(label, { fatal: true });
  } catch (error) {
    const reason = `the encoding ${excerpt(label)} is not supported. Save it as UTF-8.`;
    throw unreadable(name, reason, error);
  }
}

function tryDecoding(bytes: Uint8Array, decoder: TextDecoder): string | undefined {
  try {
    if (decoder.encoding === "utf-8") return decoder.decode(bytes);
    // Unless it streams, Node 20 takes Windows-1252 for Latin-1 and loses the euro sign.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

function decodeAs(name: string, bytes: Uint8Array, label: string): DecodedText {
  const decoder = decoderFor(name, label);
  const encoding = decoder.encoding.toUpperCase().replace("WINDOWS", "Windows");
  const text = tryDecoding(bytes, decoder);
  if (text !== undefined) return { text, notes: [], ...(encoding !== "UTF-8" && { encoding }) };
  const lossy = new TextDecoder(label).decode(bytes);
  const place = lineAndColumn(lossy, Math.max(0, lossy.indexOf("\ufffd")));
  throw unreadable(name, `the text at ${place} is not valid ${encoding}. ${SAVE_AS_UTF8}`);
}

/** Text in a code page is seldom valid UTF-8 by chance, so such a file is damaged or mixed. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  const lossy = new TextDecoder().decode(bytes);
  let balance = 0;
  for (let at = 0; at < lossy.length; at++) {
    const code = lossy.charCodeAt(at);
    if (code > 0x7f) balance += code === 0xfffd ? -1 : 1;
  }
  return balance >= 0;
}

function decodeBytes(name: string, bytes: Uint8Array, chosen?: string): DecodedText {
  const label = markedEncoding(bytes) ?? chosen ?? unmarkedUtf16(bytes) ?? declaredEncoding(bytes);
  if (label !== undefined) return decodeAs(name, bytes, label);
  const text = tryDecoding(bytes, decoderFor(name, "utf-8"));
  if (text !== undefined) return { text, notes: [] };
  if (isMostlyUtf8(bytes)) return decodeAs(name, bytes, "utf-8");
  const decoded = decodeAs(name, bytes, "windows-1252");
  const at = decoded.text.search(/\P{ASCII}/u);
  const word = /[^\s,;|"]{0,20}\P{ASCII}[^\s,;|"]{0,20}/u.exec(
    decoded.text.slice(Math.max(0, at - 20), at + 21),
  );
  decoded.notes.push(
    `${name} is not in UTF-8 and is read as Windows-1252, which gives ` +
      `${excerpt(word?.[0] ?? "")} at ${lineAndColumn(decoded.text, at)}. ` +
      "If that is wrong, name its encoding.",
  );
  return decoded;
}

/** Text copied from Markdown may keep its code fence. Its lines keep their numbers. */
function withoutFence(text: string): string {
  const inside = text.replace(/^```\w*(?=[\r\n])/, "");
  return inside.length < text.length ? inside.trimEnd().replace(/```$/, "") : text;
}

/**
 * A byte-order mark decides, then `encoding`, then the pattern of UTF-16, then an XML declaration.
 * Anything else is UTF-8 if it can be, and Windows-1252, with a note, if not.
 */
export function decodeText({ name, content }: SourceFile, encoding?: string): DecodedText {
  const decoded =
    typeof content === "string"
      ? { text: content, notes: [] }
      : decodeBytes(name, content, encoding);
  // DOS ended a text file with Ctrl-Z.
  const body = decoded.text.endsWith("\x1a") ? decoded.text.slice(0, -1) : decoded.text;
  const text = withoutFence(body.replace(/^\ufeff+/, ""));
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what marks a binary file
  if (/[\0-\x08]/.test(text.slice(0, HEAD_BYTES))) {
    throw unreadable(name, "it is neither text nor an Excel workbook (.xlsx).");
  }
  return { ...decoded, text };
}

export const bytesOf = ({ content }: SourceFile): Uint8Array =>
  typeof content === "string" ? new TextEncoder().encode(content) : content;
