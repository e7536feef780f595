import { TrunklineError } from "../../error.js";

/** `reason` goes on from "Cannot read NAME: " and ends with a full stop. */
export function unreadable(name: string, reason: string, cause?: unknown): TrunklineError {
  return new TrunklineError("invalid-input", `Cannot read ${name}: ${reason}`, { cause });
}

/** A file with no table in it, which need not stop the reading of the files beside it. */
export class NoTable extends TrunklineError {
  constructor(
    file: string,
    readonly reason: string,
  ) {
    super("invalid-input", `Cannot read ${file}: ${reason}`);
  }
}

/** Both from 1, with any kind of line end. */
export function lineAndColumn(text: string, offset: number): string {
  let line = 1;
  let start = 0;
  for (const end of text.slice(0, offset).matchAll(/\r\n?|\n/g)) {
    line++;
    start = end.index + end[0].length;
  }
  return `line ${line}, column ${offset - start + 1}`;
}

/** In quotes, on one line, and short enough for a message. */
export function excerpt(text: string): string {
  const start = text.slice(0, 60).replace(/\s+/g, " ");
  return `"${start}${text.length > 60 ? "…" : ""}"`;
}
