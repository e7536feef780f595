// Lines that name their end nodes in their properties.

import type { Cell } from "../shared/table.js";
import type { ColumnChoice, ImportOptions } from "../shared/types.js";
import type { Feature, Position } from "./geojson-features.js";
import type { Space } from "./geojson-space.js";

const PAIRS = [
  ["from", "to"],
  ["source", "target"],
  ["start", "end"],
  ["begin", "end"],
  ["u", "v"],
  ["f", "t"],
  ["a", "b"],
  ["1", "2"],
  ["up", "down"],
  ["us", "ds"],
  ["upstream", "downstream"],
] as const;
const NODE_WORDS = /node|bus|junction|vertex|id/g;

export const columnName = (choice: ColumnChoice) =>
  typeof choice === "string" ? choice : choice.column;

export const isFilled = (cell: Cell | undefined): cell is string | number => (cell ?? "") !== "";

export function propertyNames(features: Feature[]): string[] {
  return [...new Set(features.flatMap(({ properties }) => [...properties.keys()]))];
}

/** Such as "FROM_NODE" and "TO_NODE", or "bus1" and "bus2". */
function likelyPairs(names: string[]): [string, string][] {
  const stems = new Map<string, string>();
  for (const name of names) {
    const plain = name.toLowerCase().replace(/[^a-z\d]/g, "");
    const stem = plain.replace(NODE_WORDS, "");
    // "start" and "end" alone may be dates, and single letters anything.
    const isTelling = stem !== plain || /^(from|to|source|target|u|v)$/.test(stem);
    if (isTelling && (stem !== plain || !stems.has(stem))) stems.set(stem, name);
  }
  return PAIRS.flatMap(([first, second]) => {
    const [from, to] = [stems.get(first), stems.get(second)];
    return from && to ? [[from, to] as [string, string]] : [];
  });
}

/** The two properties that name every line's ends, if there are such. */
export function endProperties(lines: Feature[], options: ImportOptions, notes: string[]) {
  const names = propertyNames(lines);
  const named = (choice: ColumnChoice) =>
    names.find((name) => name.toLowerCase() === columnName(choice).toLowerCase()) ?? "";
  const pairs: [string, string][] =
    options.from && options.to ? [[named(options.from), named(options.to)]] : likelyPairs(names);
  for (const pair of pairs.filter((candidate) => !candidate.includes(""))) {
    const lacking = lines.find(({ properties }) => !pair.every((p) => isFilled(properties.get(p))));
    if (!lacking) return pair;
    notes.push(`Did not join lines by "${pair[0]}" and "${pair[1]}": ${lacking.place} lacks one.`);
  }
  return undefined;
}

export interface NamedPath {
  ids: [string, string];
  positions: Position[];
}

/**
 * For each path, whether it is drawn from its second id to its first, as many are. A node is taken
 * to be where most of its paths have an end.
 */
export function drawnBackwards(paths: NamedPath[], { keyOf }: Space): boolean[] {
  const endsOf = ({ positions }: NamedPath) =>
    positions.filter((_, i) => i === 0 || i === positions.length - 1).map(keyOf);
  const votes = new Map<string, number>();
  for (const path of paths) {
    for (const key of endsOf(path).flatMap((end) => path.ids.map((id) => `${end} ${id}`))) {
      votes.set(key, (votes.get(key) ?? 0) + 1);
    }
  }
  return paths.map((path) => {
    const support = (ends: string[]) =>
      path.ids.reduce((sum, id, i) => sum + (votes.get(`${ends[i]} ${id}`) ?? 0), 0);
    return support(endsOf(path).reverse()) > support(endsOf(path));
  });
}
