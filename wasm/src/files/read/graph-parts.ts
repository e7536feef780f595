// What the readers of graph formats have in common.

import { TrunklineError } from "../../error.js";
import { IdIndex } from "../../id-index.js";
import { quote } from "../../instance/wording.js";
import type { Table } from "../shared/table.js";
import type { ImportOptions } from "../shared/types.js";
import { counted } from "../shared/wording.js";

export function faultAt(file: string, place: string, complaint: string): TrunklineError {
  return new TrunklineError("invalid-input", `${file}, ${place}: ${complaint}`);
}

/** A finite number in the notation of programs, which is the only one in these formats. */
export function plainNumber(text: string): number | undefined {
  const isPlain = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text.trim());
  return isPlain && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

export function chosenNetwork<Network>(
  networks: (Network | undefined)[],
  file: string,
  { network = 1 }: ImportOptions,
): Network {
  const chosen = networks[networks.length === 1 ? 0 : network - 1];
  if (chosen !== undefined) return chosen;
  throw new TrunklineError(
    "invalid-input",
    `${file} holds ${counted(networks.length, "network")}, so there is no network ${network}.`,
  );
}

/** Gives out each name once: "a", "a (2)", "a (3)". The names in `reserved` are never given. */
export function uniqueNamer(reserved: Iterable<string> = []): (wanted: string) => string {
  const taken = new Set(reserved);
  const lastSuffix = new Map<string, number>();
  return (wanted) => {
    let name = wanted;
    while (taken.has(name)) {
      const suffix = (lastSuffix.get(wanted) ?? 1) + 1;
      lastSuffix.set(wanted, suffix);
      name = `${wanted} (${suffix})`;
    }
    taken.add(name);
    return name;
  };
}

export function cellsOf(table: Table, column: string | undefined) {
  return table.columns.find(({ name }) => name === column)?.cells ?? [];
}

/** In a format that lists its nodes, each comes once, and edges end at listed nodes only. */
export function checkNodeList(file: string, nodes: Table, edges: Table): void {
  const ids = cellsOf(nodes, nodes.fixed.id);
  if (ids.length === 0) return;
  const index = new IdIndex(ids.length);
  const firsts = index.addAll(ids.map(String));
  const repeat = firsts.findIndex((first, row) => first !== row);
  if (repeat >= 0) {
    const complaint = `the node ${quote(ids[repeat])} is already at ${nodes.placeOf(firsts[repeat] ?? 0)}.`;
    throw faultAt(file, nodes.placeOf(repeat), complaint);
  }
  for (const column of [edges.fixed.from, edges.fixed.to]) {
    const ends = cellsOf(edges, column);
    const row = index.findAll(ends.map(String)).indexOf(-1);
    if (row < 0) continue;
    const complaint = `the edge ends at ${quote(ends[row])}, which is not among the nodes.`;
    throw faultAt(file, edges.placeOf(row), complaint);
  }
}
