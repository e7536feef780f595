import type { Facility, Instance, Model, NodeId } from "trunkline";
import { item } from "../../basics/arrays.ts";
import { formatBrief, formatLowerBound } from "../../basics/format.ts";
import { customerName } from "../../problem/formula.ts";

/** What an instance's nodes, edges, points and customers are called in a sentence. */
export function namesOf(instance: Instance) {
  const { nodes, edges } = instance;
  const labels = new Map(nodes.map(({ id, label }) => [id, label ?? String(id)]));
  const node = (id: NodeId) => labels.get(id) ?? String(id);
  const edge = (index: number) => `${node(item(edges, index).from)}–${node(item(edges, index).to)}`;
  function point({ nodes: [id], segments }: Facility): string {
    if (id !== undefined) return node(id);
    const { edge: index, start } = item(segments, 0);
    const { from, to } = item(edges, index);
    return `the point ${formatBrief(start)} from ${node(from)} towards ${node(to)}`;
  }
  const customer = (index: number) => customerName(instance, index);
  const isWhole = (index: number, length: number) => length >= item(edges, index).length;
  return { node, edge, point, customer, isWhole };
}

export type Names = ReturnType<typeof namesOf>;

export const atNode = (node: NodeId): Facility => ({ nodes: [node], segments: [] });

/** What a limit on ends asks, after "the line" or "lines". */
export const endsRule = ({ maxEnds }: Model) =>
  maxEnds === 2 ? "may not branch" : `may have at most ${maxEnds} ends`;

const SUFFIXES: Partial<Record<Intl.LDMLPluralRule, string>> = { one: "st", two: "nd", few: "rd" };
const ordinals = new Intl.PluralRules("en", { type: "ordinal" });

/** "largest", "2nd largest", … */
export const kthLargest = (k: number) =>
  k === 1 ? "largest" : `${k}${SUFFIXES[ordinals.select(k)] ?? "th"} largest`;

/** Rounded down, except that 262.59999999999997 is 262.6. */
export const formatBound = (bound: number) => formatLowerBound(bound + 1e-12 * Math.abs(bound));
