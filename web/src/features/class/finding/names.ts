// Who sent a link that has no name in it.

import { printable } from "../../../basics/text.ts";
import type { Line } from "./transport.ts";

const MOST_NAME_WORDS = 5;
const SENDER = /^(?:from|von|de|da|van): *"?([^"<]*)"?\s*(?:<([^>]*))?/i;
const TIME = /^.*\d:\d\d(?::\d\d)?(?:\s?[ap]m)?[\])]?[\s-]*(?:from\s)?/i;
/** Words by which "Here is my link:" is told from a name. */
const PROSE =
  /\b(?:links?|here|mine|is|solution|answer|attempt|hand-in|exercise|href|wrote|hello|hi|dear)\b/i;

const GIVEN_NAME = /^(?:(?:first|given|fore)[ _]?name|vorname|prénom|nombre)/i;
const FAMILY_NAME = /^(?:(?:last|family|sur)[ _]?name|nachname|nom$|apellido)/i;
/** In order of preference. */
const NAME_HEADS = [
  /^(?:your |full |student'?s? ?|display )?name\b/i,
  /^(?!.*(?:user|file|course|group|assignment|exercise)).*(?:\b|_)(?:name|nom|nombre|nome|naam)\b/i,
  /^(?:student|participant|author|sender|from|who)$/i,
  /e-?mail|user|login|student|matri/i,
];

/** Unlike a date, a number, an address or a sentence. */
const isNameLike = (text: string) =>
  /^\P{N}*\p{L}{2}/u.test(text) &&
  !/:\/\/|\d:\d\d|[<=]./.test(text.slice(1)) &&
  !PROSE.test(text) &&
  text.split(/\s+/).length <= MOST_NAME_WORDS;

/** A name goes before a mail address. */
export function likeliestName(cells: readonly string[]): string {
  const names = cells.map(printable).filter(isNameLike);
  return names.find((name) => !name.includes("@")) ?? names[0] ?? "";
}

/**
 * From what stands before a link on its line, as in "[10:02] Name: see" or "7,Name,". Some chats
 * put the time and the name on the line above.
 */
export function speakerIn(lead: string, above = "") {
  const intro = above.endsWith(":") && TIME.test(above) && !TIME.test(lead) ? above : lead;
  const cells = intro.replace(TIME, "").split(/[\t,;|]|:(?=\s|$)|\s[-–]\s/);
  const spoken = cells.slice(0, -1).map((cell) => cell.replace(/^[\s"<]+|[\s">]+$/g, ""));
  const speaker = likeliestName(spoken.map((name) => name.replace(/ +to +everyone$/i, "")));
  return { speaker, isChat: TIME.test(intro) };
}

/** For each line, the sender of the mail that it is part of. A quoted line is someone else's. */
export function sendersOf(lines: readonly Line[]): string[] {
  let byDepth: string[] = [];
  return lines.map(({ text, depth }) => {
    const [header, name, address] = SENDER.exec(text) ?? [];
    if (header) {
      byDepth = byDepth.slice(0, depth);
      byDepth[depth] = printable(name || address || "");
    }
    return byDepth[depth] ?? "";
  });
}

/** How the rows under a header give their names, or nothing if the row is no such header. */
export function namingUnder(header: readonly string[]) {
  const columnOf = (head: RegExp) => header.findIndex((cell) => head.test(cell.trim()));
  const parts = [GIVEN_NAME, FAMILY_NAME].map(columnOf);
  const choices = [parts, ...[...NAME_HEADS, GIVEN_NAME, FAMILY_NAME].map((h) => [columnOf(h)])];
  const present = choices.filter((columns) => !columns.includes(-1));
  if (present.length === 0) return undefined;
  return (row: readonly string[]) =>
    present
      .map((columns) => printable(columns.map((column) => row[column] ?? "").join(" ")))
      .find(Boolean) ?? "";
}
