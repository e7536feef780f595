// Lines that name their end nodes in their properties.

import { quote } from "../../instance/wording.js";
import { idScore, namesEnds } from "../columns/names.js";
import { type ImportState, note } from "../shared/import-state.js";
import type { Feature, Position } from "../shared/layer.js";
import {
  chosenProperty,
  idIn,
  isFilled,
  propertyNames,
  type Source,
  tableNameOf,
} from "./source.js";
import type { Space } from "./space.js";

type Pair = [from: string, to: string];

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
const MOST_NAMES = 200;

/** Such as "FROM_NODE" and "TO_NODE", or "bus1" and "bus2". */
function likelyPairs(names: string[]): Pair[] {
  const stems = new Map<string, string>();
  for (const name of names) {
    const plain = name.toLowerCase().replace(/[^a-z\d]/g, "");
    const stem = plain.replace(NODE_WORDS, "");
    // "start" and "end" alone may be dates, and single letters anything.
    const isTelling = stem !== plain || /^(from|to|source|target|u|v)$/.test(stem);
    if (isTelling && (stem !== plain || !stems.has(stem))) stems.set(stem, name);
  }
  const known = PAIRS.flatMap(([first, second]): Pair[] => {
    const [from, to] = [stems.get(first), stems.get(second)];
    return from && to ? [[from, to]] : [];
  });
  const ofNodes = names.filter((name) => idScore(name) > 0).slice(0, MOST_NAMES);
  const others = ofNodes.flatMap((from) =>
    ofNodes.filter((to) => namesEnds(from, to)).map((to): Pair => [from, to]),
  );
  return [...known, ...others];
}

/** Whether most lines that end in one place have no id in common there, as with street names. */
function isContradicted(lines: Feature[], pair: Pair, { keyOf }: Space): boolean {
  const idsAt = new Map<string, string[]>();
  let balance = 0;
  for (const feature of lines) {
    const ids = pair.map((name) => idIn(feature, name));
    const ends = [feature.lines[0]?.[0], feature.lines.at(-1)?.at(-1)];
    for (const key of new Set(ends.flatMap((end) => (end ? keyOf(end) : [])))) {
      const others = idsAt.get(key);
      if (others) balance += ids.some((id) => others.includes(id)) ? -1 : 1;
      else idsAt.set(key, ids);
    }
  }
  return balance > 1;
}

/** The two properties that name every line's ends, if there are such. */
export function endProperties(state: ImportState, source: Source, space: Space): Pair | undefined {
  const lines = source.features.filter((feature) => feature.lines.length > 0);
  const names = propertyNames(lines);
  const table = tableNameOf(source, "edges");
  const [from, to] = [state.options.from, state.options.to].map(
    (choice) => choice && chosenProperty(choice, names, table),
  );
  for (const pair of from && to ? [[from, to] satisfies Pair] : likelyPairs(names)) {
    const lacking = lines.find(({ properties }) => !pair.every((p) => isFilled(properties.get(p))));
    if (!lacking && ((from && to) || !isContradicted(lines, pair, space))) return pair;
    const why = lacking ? `${lacking.place} lacks one` : "they differ where the lines meet";
    note(state, `Did not join lines by ${pair.map(quote).join(" and ")}: ${why}.`);
  }
  return undefined;
}

export interface NamedPath {
  ids: Pair;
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
