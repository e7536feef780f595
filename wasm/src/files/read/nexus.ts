// The trees in a NEXUS file (Maddison, Swofford and Maddison, 1997). Other blocks are skipped.

import { quote } from "../../instance/wording.js";
import { checkCount } from "../shared/limits.js";
import type { Reading } from "../shared/table.js";
import type { ImportOptions } from "../shared/types.js";
import { readTrees } from "./newick.js";
import { type NewickTree, readTree, Scanner } from "./newick-syntax.js";
import { unreadable } from "./unreadable.js";

const TOKEN = /[^\s[,;=]*/y;
/** Programs leave out the quotes that blanks and brackets call for. */
const TAXON = /[^[,;\r\n]*/y;

/** The rest of a command, in which a quotation or a comment may hide a semicolon. */
function* tokensOf(scanner: Scanner): Generator<string> {
  while (scanner.peek() !== "" && !scanner.take(";")) {
    if (!scanner.take(",") && !scanner.take("=")) yield scanner.word(TOKEN);
  }
}

/** A tree may call a taxon by its position, unless another has that number for its name. */
function readTaxa(scanner: Scanner): Map<string, string> {
  const taxa = new Map<string, string>();
  for (const name of tokensOf(scanner)) {
    checkCount(scanner.file, taxa.set(String(taxa.size + 1), name).size, "nodes");
  }
  for (const name of [...taxa.values()]) taxa.delete(name);
  return taxa;
}

function readTranslation(scanner: Scanner): Map<string, string> {
  const names = new Map<string, string>();
  while (!scanner.take(";")) {
    const key = scanner.word(TOKEN);
    const name = scanner.word(TAXON);
    if (name === "") throw scanner.fault(`TRANSLATE gives no name for ${quote(key)}.`);
    if (names.has(key)) throw scanner.fault(`TRANSLATE names ${quote(key)} twice.`);
    checkCount(scanner.file, names.set(key, name).size, "nodes");
    if (!scanner.take(",") && scanner.peek() !== ";") {
      throw scanner.fault(`expected "," or ";" after ${quote(name)} in TRANSLATE.`);
    }
  }
  return names;
}

function readNamedTree(scanner: Scanner, nameOf: (label: string) => string): NewickTree {
  while (!scanner.take("=")) {
    if (/^[,;]?$/.test(scanner.peek())) throw scanner.fault('expected "=" after the tree\'s name.');
    scanner.word(TOKEN);
  }
  const tree = readTree(scanner);
  // A number on an inner node is a support value, even if a taxon has it too.
  for (const node of tree.nodes) if (node.isLeaf) node.label = nameOf(node.label);
  return tree;
}

function* treesOf(text: string, file: string): Generator<NewickTree> {
  const scanner = new Scanner(text, file);
  let block = "";
  let taxa = new Map<string, string>();
  let translation = new Map<string, string>();
  let hasTree = false;
  while (scanner.peek() !== "") {
    const command = scanner.word(TOKEN).toLowerCase();
    if (command === "begin") {
      block = scanner.word(TOKEN).toLowerCase();
      translation = new Map();
    } else if (block === "") {
      // Programs write remarks between the blocks, with no semicolon to end them.
      if (command === "") scanner.offset++;
    } else if (/^end(block)?$/.test(command)) block = "";
    else if (command === "taxlabels") taxa = readTaxa(scanner);
    else if (block === "trees" && command === "translate") translation = readTranslation(scanner);
    else if (block === "trees" && /^u?tree\*?$/.test(command)) {
      hasTree = true;
      yield readNamedTree(scanner, (label) => translation.get(label) ?? taxa.get(label) ?? label);
    } else for (const _ of tokensOf(scanner));
  }
  if (hasTree) return;
  throw unreadable(
    file,
    "it is a NEXUS file with no tree in a TREES block. Open the trees that were inferred from it, " +
      "often in a file named .tre, .trees or .t.",
  );
}

export function readNexus(text: string, file: string, options: ImportOptions): Reading {
  return { ...readTrees(treesOf(text, file), text, file, options), format: "NEXUS" };
}
