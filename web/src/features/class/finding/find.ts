// The links in whatever was pasted or dropped: a table's rows, or else free text.

import Papa from "papaparse";
import { type FoundLink, LINK_START, linksIn } from "./links.ts";
import { likeliestName, namingUnder } from "./names.ts";
import { withNewlines } from "./transport.ts";

export interface Findings {
  readonly links: readonly FoundLink[];
  /** The names in a table's rows that hold no link. */
  readonly without: readonly string[];
}

type Row = readonly string[];

const DELIMITERS = ["\t", ";", ",", "|"];

const hasLink = (text: string) => text.search(LINK_START) >= 0;

function inRows(rows: readonly Row[]): Findings | undefined {
  const first = rows.findIndex((row) => row.some(hasLink));
  const width = rows[first]?.length ?? 0;
  if (width < 2 || rows.slice(first).some((row) => row.length < 2)) return undefined;
  const top = rows.slice(0, first).findIndex((row) => row.length >= width && namingUnder(row));
  const nameOf = namingUnder(rows[top] ?? []);
  // With no header, it may be prose that has commas in it.
  const isBare = (cell: string) => !hasLink(cell) || /^\S+$/.test(cell.trim());
  const isEven = rows.every((row) => row.length === width && row.every(isBare));
  if (!nameOf && !isEven) return undefined;

  const body = rows.slice(top + 1);
  const links = body.flatMap((row) => {
    const name = (nameOf ?? likeliestName)(row.map((cell) => (hasLink(cell) ? "" : cell)));
    const found = row.filter(hasLink).flatMap(linksIn);
    return found.map(({ fragment, sender }) => ({
      fragment,
      sender: name || sender,
      isInRow: true,
    }));
  });
  const idle = nameOf ? body.filter((row) => !row.some(hasLink)).map(nameOf) : [];
  return { links, without: idle.filter(Boolean) };
}

function inTable(text: string): Findings | undefined {
  // The ";" of an entity divides no cells.
  const plain = text.replace(/&(?:amp;)+/g, "&");
  for (const delimiter of DELIMITERS.filter((mark) => plain.includes(mark))) {
    const options = { delimiter, newline: "\n", skipEmptyLines: "greedy" } as const;
    const { data, errors } = Papa.parse<string[]>(plain, options);
    const found = errors.length === 0 && inRows(data);
    if (found) return found;
  }
  return undefined;
}

export const together = (all: readonly Findings[]): Findings => ({
  links: all.flatMap(({ links }) => links),
  without: all.flatMap(({ without }) => without),
});

export function findIn(pasted: string): Findings {
  const text = withNewlines(pasted);
  const whole = inTable(text);
  if (whole) return whole;
  // Tables may stand between mails. The text between them stays whole, for its senders' sake.
  const parts: (Findings | string)[] = [];
  for (const paragraph of text.split("\n\n")) {
    const table = paragraph.trim().includes("\n") ? inTable(paragraph) : undefined;
    const goesOn = !table && typeof parts.at(-1) === "string";
    parts.push(goesOn ? `${parts.pop()}\n\n${paragraph}` : (table ?? paragraph));
  }
  return together(
    parts.map((part) => (typeof part === "string" ? { links: linksIn(part), without: [] } : part)),
  );
}
