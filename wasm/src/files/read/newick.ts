import { quote } from "../../instance/wording.js";
import type { Reading } from "../shared/table.js";
import type { ImportOptions } from "../shared/types.js";
import { counted } from "../shared/wording.js";
import { attributeTable } from "./attribute-table.js";
import { chosenNetwork, plainNumber, uniqueNamer } from "./graph-parts.js";
import { type NewickNode, type NewickTree, parseNewick } from "./newick-syntax.js";
import { lineAndColumn } from "./unreadable.js";

/** "95", "0.98", or several tests' values: "80.5/97". */
const isSupport = (label: string) =>
  label.split("/").every((part) => plainNumber(part) !== undefined);

/** Numbers on inner nodes are support values, unless the whole tree is numbered. */
function namesOf(nodes: NewickNode[], notes: string[]): string[] {
  const labels = nodes.map(({ label }) => label);
  const written = labels.filter((label) => label !== "");
  const isNumbered =
    written.every((label) => /^\d+$/.test(label)) && new Set(written).size === written.length;
  if (isNumbered) return labels;
  const names = nodes.map(({ label, isLeaf }) => (!isLeaf && isSupport(label) ? "" : label));
  const supports = names.filter((name, i) => name !== labels[i]).length;
  if (supports > 0) {
    notes.push(`Took the numbers on ${counted(supports, "inner node")} for support values.`);
  }
  return names;
}

function idsOf(names: string[], notes: string[]): string[] {
  const invent = uniqueNamer(names);
  const seen = new Set<string>();
  const repeated: string[] = [];
  const ids = names.map((name, i) => {
    if (name === "") return invent(`node ${i + 1}`);
    if (seen.has(name)) {
      repeated.push(name);
      return invent(name);
    }
    seen.add(name);
    return name;
  });
  if (repeated.length > 0) {
    const count = counted(repeated.length, "repeated label");
    notes.push(`Numbered ${count}, such as ${quote(repeated[0])}, to keep the nodes apart.`);
  }
  return ids;
}

function notesOn({ nodes: [root], preamble, isTerminated }: NewickTree): string[] {
  const notes = [];
  if (preamble) notes.push(`Skipped ${quote(preamble)} before the tree.`);
  if (root?.length) notes.push(`Left out the root's own length, ${root.length}.`);
  if (!isTerminated) notes.push('The tree does not end with ";". Check that the file is complete.');
  return notes;
}

/** The chosen one of the trees that were parsed from `text`. */
export function readTrees(
  parsed: Iterable<NewickTree>,
  text: string,
  file: string,
  options: ImportOptions,
): Reading {
  const trees: (NewickTree | undefined)[] = [];
  for (const tree of parsed) {
    trees.push(trees.length === 0 || trees.length + 1 === options.network ? tree : undefined);
  }
  const tree = chosenNetwork(trees, file, options);
  const { nodes } = tree;
  const notes = notesOn(tree);
  if (trees.length > 1)
    notes.push(`Read tree ${options.network ?? 1} of ${trees.length} in ${file}.`);
  const ids = idsOf(namesOf(nodes, notes), notes);
  const branches = nodes.slice(1);
  const common = { file, rows: [], notes };
  const nodeTable = attributeTable({
    ...common,
    kind: "nodes",
    structure: { id: { name: "id", cells: ids } },
    placeOf: (row) => lineAndColumn(text, nodes[row]?.offset ?? 0),
  });
  // On offer as the demand, for trees whose inner nodes are nobody.
  nodeTable.columns.push({ name: "is leaf", cells: nodes.map(({ isLeaf }) => Number(isLeaf)) });
  const edgeTable = attributeTable({
    ...common,
    kind: "edges",
    structure: {
      from: { name: "parent", cells: branches.map(({ parent }) => ids[parent] ?? null) },
      to: { name: "child", cells: ids.slice(1) },
      ...(branches.some(({ length }) => length !== null) && {
        length: { name: "length", cells: branches.map(({ length }) => length) },
      }),
    },
    placeOf: (row) => nodeTable.placeOf(row + 1),
  });
  return {
    format: "Newick",
    tables: [edgeTable, nodeTable],
    notes,
    ...(trees.length > 1 && { networkCount: trees.length }),
  };
}

export function readNewick(text: string, file: string, options: ImportOptions = {}): Reading {
  return readTrees(parseNewick(text, file), text, file, options);
}
