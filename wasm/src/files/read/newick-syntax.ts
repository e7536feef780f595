// Newick after Olsen's 1990 description, and as lenient as real files need. Linear, with no recursion.

import { quote } from "../../instance/wording.js";
import { checkCount } from "../shared/limits.js";
import { faultAt, plainNumber } from "./graph-parts.js";
import { lineAndColumn } from "./unreadable.js";

export interface NewickNode {
  /** An index into the tree's nodes; -1 for the root. */
  parent: number;
  isLeaf: boolean;
  label: string;
  length: number | null;
  /** Where its label is, or would be, in the text. */
  offset: number;
}

export interface NewickTree {
  /** Parents come before their children. */
  nodes: NewickNode[];
  /** What stood before the first bracket. */
  preamble: string;
  isTerminated: boolean;
}

// Programs wrap long lines anywhere, even inside a label or a number.
const unwrap = (text: string) => text.replace(/[\r\n]/g, "");

const BARE_WORD = /[^()[\],:;]*/y;

export class Scanner {
  offset = 0;
  private readonly blanks = /\s*/y;

  constructor(
    private readonly text: string,
    readonly file: string,
  ) {}

  fault(complaint: string, offset = this.offset) {
    return faultAt(this.file, lineAndColumn(this.text, offset), complaint);
  }

  /** The next character that is neither blank nor in a comment; "" at the end. */
  peek(): string {
    for (this.match(this.blanks); this.text[this.offset] === "["; this.match(this.blanks)) {
      this.skipComment();
    }
    return this.text.charAt(this.offset);
  }

  take(character: string): boolean {
    const isNext = this.peek() === character;
    if (isNext) this.offset++;
    return isNext;
  }

  /** Only a quote at its start opens a quotation: elsewhere it is an apostrophe. */
  word(bare = BARE_WORD): string {
    const first = this.peek();
    if (first === "'" || first === '"') return unwrap(this.quotation(first));
    return unwrap(this.match(bare)).trim();
  }

  private match(pattern: RegExp): string {
    pattern.lastIndex = this.offset;
    const found = pattern.exec(this.text)?.[0] ?? "";
    this.offset += found.length;
    return found;
  }

  private quotation(mark: string): string {
    const start = this.offset;
    do {
      const end = this.text.indexOf(mark, this.offset + 1);
      if (end < 0) throw this.fault("this quotation is never closed.", start);
      this.offset = end + 1;
    } while (this.text[this.offset] === mark);
    return this.text.slice(start + 1, this.offset - 1).replaceAll(mark + mark, mark);
  }

  private skipComment(): void {
    const start = this.offset;
    let depth = 0;
    do {
      const character = this.text[this.offset++];
      if (character === undefined) throw this.fault("this comment is never closed.", start);
      if (character === "[") depth++;
      if (character === "]") depth--;
    } while (depth > 0);
  }
}

function readLabelAndLength(scanner: Scanner, node: NewickNode): void {
  scanner.peek();
  node.offset = scanner.offset;
  node.label = scanner.word();
  if (!scanner.take(":")) return;
  const start = scanner.offset;
  // HyPhy tags a branch after its length, as in 0.1{Foreground}.
  const text = scanner.word().replace(/\{[^{}]*\}$/, "");
  node.length = plainNumber(text) ?? null;
  if (node.length === null && text !== "") {
    throw scanner.fault(`the branch length ${quote(text)} is not a number.`, start);
  }
}

function skipPreamble(scanner: Scanner): string {
  const start = scanner.offset;
  const word = scanner.word();
  if (scanner.peek() === "(") return word;
  scanner.offset = start;
  return "";
}

function complaintAbout(next: string, unclosed: number): string {
  if (next === "" || next === ";") return `the tree ends with ${unclosed} "(" still open.`;
  if (unclosed > 0) return `expected "," or ")", but found ${quote(next)}.`;
  return `expected ";" after the tree, but found ${quote(next)}. Is a "(" missing?`;
}

export function readTree(scanner: Scanner): NewickTree {
  const preamble = skipPreamble(scanner);
  const nodes: NewickNode[] = [];
  const open: number[] = [];
  for (;;) {
    const isLeaf = !scanner.take("(");
    const node = { parent: open.at(-1) ?? -1, isLeaf, label: "", length: null, offset: 0 };
    checkCount(scanner.file, nodes.push(node), "nodes");
    if (!isLeaf) {
      open.push(nodes.length - 1);
      continue;
    }
    readLabelAndLength(scanner, node);
    while (open.length > 0 && scanner.take(")")) {
      readLabelAndLength(scanner, nodes[open.pop() ?? 0] ?? node);
    }
    if (open.length > 0 && scanner.take(",")) continue;
    const next = scanner.peek();
    if (open.length > 0 || (next !== "" && next !== ";")) {
      throw scanner.fault(complaintAbout(next, open.length));
    }
    return { nodes, preamble, isTerminated: scanner.take(";") };
  }
}

/** One at a time, so that a sample of thousands of trees need not be held at once. */
export function* parseNewick(text: string, file: string): Generator<NewickTree> {
  const scanner = new Scanner(text, file);
  while (scanner.peek() !== "") {
    if (!scanner.take(";")) yield readTree(scanner);
  }
}
