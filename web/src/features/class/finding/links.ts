// Finds the page's links in free text, and joins those that were wrapped.

import { item } from "../../../basics/arrays.ts";
import { digest } from "../../../basics/digest.ts";
import { isOfStatedLength } from "../../../browser/link-check.ts";
import { sendersOf, speakerIn } from "./names.ts";
import { linesOf } from "./transport.ts";

export interface FoundLink {
  /** From `#` on. It may be cut off or damaged. */
  readonly fragment: string;
  /** From the mail, the chat or the row around it. Empty if that does not tell. */
  readonly sender: string;
  /** Whether it fills a row of a table, which is meant as a hand-in whatever it holds. */
  readonly isInRow?: boolean;
}

/** `#v1=`, also percent-encoded any number of times, or as Proofpoint's filter writes it. */
export const LINK_START = /(#|%(?:25)*23|\*|-23)v(\d+)(=|%(?:25)*3D|-3D)/gi;
/** The page escapes all else, but some programs unescape letters, and the commas of a list. */
const LINK_BODY = /^(?:[\p{L}\p{M}\p{N}_%&=+*.~-]|,(?=[a-z]+[,&]))*/u;
const ADDRESS_BEFORE = /[<("']?(?:https?|file):\S*$/;
const LONGEST_LEAD = 400;
/** How many lines after its likely end a link's stated length is looked for. */
const FURTHER_LINES = 3;

const percentDecoded = (text: string) =>
  text.replace(/%([0-7][0-9a-f])/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));

/** The link's own text. A filter's parameters follow it, with their "&" unescaped. */
function unwrapped(body: string, hash: string, equals: string): string {
  if (hash === "*") return body.replace(/__$/, "").replaceAll("*", "+");
  if (equals === "=") return body;
  let text = equals.startsWith("-") ? body.replaceAll("-", "%") : body;
  for (let size = 1; size < equals.length; size += 2)
    text = percentDecoded(text.replace(/&.*/, ""));
  return text;
}

function holdsWholeAttempt(fragment: string): boolean {
  const [, body, check] = /&attempt=([^&]*)_([^&]*)/.exec(fragment) ?? [];
  return body !== undefined && digest(percentDecoded(body)) === check;
}

/** A part of a link, and the length of the whole line that it stands on. */
interface Piece {
  readonly text: string;
  readonly width: number;
}

/** Of the pieces that could belong to a link, joins those that do. */
function joined(pieces: readonly Piece[], fragmentOf: (body: string) => string): string {
  const body = pieces.map(({ text }) => text).join("");
  let end = 0;
  const ends = pieces.map(({ text }) => (end += text.length));
  const upTo = (last: number) => fragmentOf(body.slice(0, ends[last] ?? body.length));
  const attemptAt = body.lastIndexOf("attempt");
  function goesOn(at: number): boolean {
    if (item(ends, at) <= attemptAt) return true;
    const [sofar, next] = [upTo(at), item(pieces, at + 1).text];
    if (!holdsWholeAttempt(sofar)) return true;
    if (/&attempt=[^&]*$/.test(sofar)) return /^[&%]/.test(next);
    const isFull = at > 0 && item(pieces, at).width >= item(pieces, at - 1).width;
    return isFull || /[&%]\w/.test(next);
  }
  let last = attemptAt < 0 ? pieces.length - 1 : 0;
  while (last < pieces.length - 1 && goesOn(last)) last++;
  // Where the link states its length, that tells a wrapped end from a greeting or a full stop.
  const further = Array.from({ length: FURTHER_LINES }, (_, step) => last + step + 1);
  const options = [last, ...further, last - 1].filter((at) => pieces[at]).map(upTo);
  const bare = (fragment: string) => fragment.replace(/[.*]+$/, "");
  const stated = options
    .flatMap((text) => [text, text.replace(/\.$/, ""), bare(text)])
    .find(isOfStatedLength);
  return stated ?? bare(upTo(last));
}

/** In the order of the text, with repeats. Takes time linear in its length. */
export function linksIn(text: string): FoundLink[] {
  const lines = linesOf(text);
  const senders = sendersOf(lines);
  // Without its line breaks, as one can fall anywhere, even within "#v1=".
  const flat = lines.map((line) => line.text).join("");
  let length = 0;
  const ends = lines.map((line) => (length += line.text.length));
  const startOf = (line: number) => ends[line - 1] ?? 0;
  const starts = [...flat.matchAll(LINK_START)];

  let line = 0;
  const found = starts.flatMap(
    ({ 0: mark, 1: hash = "", 2: version, 3: equals = "", index }, at) => {
      const from = index + mark.length;
      const room = flat.slice(from, starts[at + 1]?.index);
      const to = from + (LINK_BODY.exec(room)?.[0].length ?? 0);
      while (item(ends, line) <= index) line++;

      const pieces: Piece[] = [];
      for (let on = line; startOf(on) < to && lines[on]?.text; on++) {
        const isLast = item(ends, on) > to;
        // "https:" or "Name:" begins something else.
        if (pieces.length > 0 && isLast && /[:/]/.test(flat.charAt(to))) break;
        const piece = flat.slice(Math.max(startOf(on), from), Math.min(item(ends, on), to));
        pieces.push({ text: piece, width: item(lines, on).text.length });
      }
      const fragment = joined(pieces, (body) => `#v${version}=${unwrapped(body, hash, equals)}`);
      // A chat or a web page shortens the label of a link, which it also has whole.
      if (/^[\w-]*(?:\.{3}|…)[<>\]]/.test(room)) return [];

      const before = flat.slice(Math.max(startOf(line), index - LONGEST_LEAD), index);
      const lead = before.replace(ADDRESS_BEFORE, "");
      return { fragment, sender: item(senders, line), ...speakerIn(lead, lines[line - 1]?.text) };
    },
  );
  // Several links after names are a list, even in a mail or after one.
  const isList = (at: number) => Boolean(found[at - 1]?.speaker || found[at + 1]?.speaker);
  return found.map(({ fragment, sender, speaker, isChat }, at) => ({
    fragment,
    sender: isChat || isList(at) ? speaker || sender : sender || speaker,
  }));
}
