// An attempt as one value of a link: version, history, tree, ends and check, as in
// 1_blind_0k3f9a2_n0_e1x2.5_1b7c0de. docs/reference/links.md describes it.

import { digest } from "../basics/digest.ts";
import { parseNumber } from "../basics/format.ts";
import { EMPTY, keyOf, type Sketch, type Spot, spanning, type Tree } from "./sketch.ts";

const VERSION = 1;
const HISTORIES = ["blind", "compared", "revised"] as const;

/** The optimum was never shown; was shown after the last change; or was shown before it. */
export type History = (typeof HISTORIES)[number];

export interface Attempt {
  readonly sketch: Sketch;
  readonly history: History;
  /** Why the sketch could not be read. It is empty then. */
  readonly fault?: string;
}

const FAULTS = {
  damaged: "Its part of the link is cut off or changed. Copy the whole link again.",
  newer: "It was made by a newer version of Trunkline.",
  otherTree: "It was drawn on a tree with other edges or lengths. Undo the edit to get it back.",
};

const digestOfTree = ({ edges }: Tree) =>
  digest(edges.map(({ from, to, length }) => `${from} ${to} ${length}`).join());

export function writeAttempt(tree: Tree, { sketch, history }: Attempt): string {
  const body = [VERSION, history, digestOfTree(tree), ...sketch.ends.map(keyOf)].join("_");
  return `${body}_${digest(body)}`;
}

function readSpot({ edges }: Tree, text: string): Spot | undefined {
  const [, node, edge, distance = ""] = /^(?:n(\d+)|e(\d+)x(.+))$/.exec(text) ?? [];
  if (Number(node) <= edges.length) return { node: Number(node) };
  const at = parseNumber(distance);
  const length = edges[Number(edge)]?.length ?? 0;
  return at > 0 && at < length ? { edge: Number(edge), at } : undefined;
}

export function readAttempt(tree: Tree, text: string | undefined): Attempt {
  if (text === undefined) return { sketch: EMPTY, history: "blind" };
  const fields = text.split("_");
  const [version, written, treeDigest, ...ends] = fields.slice(0, -1);
  // Even a damaged attempt keeps its history, so that drawing afresh does not clear it.
  const history = HISTORIES.find((known) => known === fields[1]) ?? "blind";
  const failed = (fault: string) => ({ sketch: EMPTY, history, fault });
  if (Number(version) > VERSION) return failed(FAULTS.newer);
  const isIntact = digest(fields.slice(0, -1).join("_")) === fields.at(-1);
  if (!isIntact || written !== history) return failed(FAULTS.damaged);
  if (treeDigest !== digestOfTree(tree)) return failed(FAULTS.otherTree);
  const spots = ends.flatMap((end) => readSpot(tree, end) ?? []);
  if (spots.length < ends.length) return failed(FAULTS.damaged);
  return { sketch: spanning(tree, spots), history };
}

/** The attempt once the optimum has been shown. One that could not be read is left as it is. */
export function afterReveal(tree: Tree, text: string | undefined): string | undefined {
  const { sketch, history, fault } = readAttempt(tree, text);
  return fault || history !== "blind" ? text : writeAttempt(tree, { sketch, history: "compared" });
}
