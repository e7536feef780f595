// What the formats with one statement to a line have in common.

import { quote } from "../../instance/wording.js";
import { checkCount, MOST_COLUMNS } from "../shared/limits.js";
import type { Cell, FixedRoles, Table } from "../shared/table.js";
import { faultAt, plainNumber } from "./graph-parts.js";

export class Line {
  constructor(
    readonly file: string,
    readonly number: number,
    readonly text: string,
  ) {}

  words(separator = /\s+/): string[] {
    const words = this.text.split(separator, MOST_COLUMNS + 1);
    checkCount(this.file, words.length, "columns");
    return words.filter((word) => word !== "");
  }

  fault(complaint: string) {
    return faultAt(this.file, `line ${this.number}`, complaint);
  }

  /** `what` names the word in a fault: "the length". */
  amount(word: string | undefined, what: string): number {
    if (word === undefined) throw this.fault(`${what} is missing.`);
    const value = plainNumber(word);
    if (value === undefined) throw this.fault(`${what}, ${quote(word)}, is not a number.`);
    return value;
  }

  whole(word: string | undefined, what: string): number {
    const value = this.amount(word, what);
    if (Number.isSafeInteger(value) && value >= 0) return value;
    throw this.fault(`${what}, ${quote(word)}, must be a whole number from 0.`);
  }
}

/** Those that are not blank, trimmed, and one at a time. */
export function* linesOf(text: string, file: string): Generator<Line> {
  let number = 0;
  for (const [line] of text.matchAll(/[^\r\n]*(?:\r\n?|\n|$)/g)) {
    number++;
    const trimmed = line.trim();
    if (trimmed !== "") yield new Line(file, number, trimmed);
  }
}

/** Collects a table, and refuses it as soon as it is too large. */
export class Rows {
  private readonly cells: Cell[][];
  private readonly lines: number[] = [];

  constructor(private readonly names: string[]) {
    this.cells = names.map(() => []);
  }

  get count(): number {
    return this.lines.length;
  }

  add({ file, number }: Line, row: Cell[]): void {
    checkCount(file, this.lines.push(number), "rows");
    checkCount(file, this.count * this.names.length, "cells");
    for (const [at, column] of this.cells.entries()) column.push(row[at] ?? null);
  }

  table(name: string, fixed: FixedRoles): Table {
    const columns = this.names.map((column, at) => ({ name: column, cells: this.cells[at] ?? [] }));
    return { name, columns, fixed, hasHeader: true, placeOf: (row) => `line ${this.lines[row]}` };
  }
}
