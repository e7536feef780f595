// An attempt as one value of a link: version, history, network, ends and check, as in
// 1_blind_0k3f9a2_n0_e1x2.5_1b7c0de. Among cycles the ends do not determine the line, so its
// edges follow them, as in n0_n2_w4_w7. docs/reference/links.md describes it.

import { digest } from "../basics/digest.ts";
import { parseNumber } from "../basics/format.ts";
import type { Network } from "../drawing/network.ts";
import { treeAlong } from "./carrier.ts";
import { EMPTY, keyOf, type Sketch, type Spot, spanning } from "./sketch.ts";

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
  otherNetwork:
    "It was drawn on a network with other edges or lengths. Undo the edit to get it back.",
};

const digestOfEdges = ({ edges }: Network) =>
  digest(edges.map(({ from, to, length }) => `${from} ${to} ${length}`).join());

export function writeAttempt(network: Network, { sketch, history }: Attempt): string {
  const edges = network.hasCycles ? [...sketch.pieces.keys()].map((edge) => `w${edge}`) : [];
  const body = [VERSION, history, digestOfEdges(network), ...sketch.ends.map(keyOf), ...edges].join(
    "_",
  );
  return `${body}_${digest(body)}`;
}

function readSpot({ nodes, edges }: Network, text: string): Spot | undefined {
  const [, node, edge, distance = ""] = /^(?:n(\d+)|e(\d+)x(.+))$/.exec(text) ?? [];
  if (Number(node) < nodes.length) return { node: Number(node) };
  const at = parseNumber(distance);
  const length = edges[Number(edge)]?.length ?? 0;
  return at > 0 && at < length ? { edge: Number(edge), at } : undefined;
}

function readSketch(network: Network, parts: readonly string[]): Sketch | undefined {
  const spots = parts.flatMap((part) => readSpot(network, part) ?? []);
  if (!network.hasCycles)
    return spots.length === parts.length ? spanning(network, spots) : undefined;
  const nodes = spots.flatMap((spot) => ("node" in spot ? spot.node : []));
  const edges = new Set(
    parts.flatMap((part) => (/^w\d+$/.test(part) ? Number(part.slice(1)) : [])),
  );
  if (nodes.length + edges.size < parts.length) return undefined;
  const sketch = spanning(treeAlong(network, nodes[0] ?? 0, edges), spots);
  const isAsListed =
    sketch.pieces.size === edges.size && [...edges].every((edge) => sketch.pieces.has(edge));
  return isAsListed ? sketch : undefined;
}

export function readAttempt(network: Network, text: string | undefined): Attempt {
  if (text === undefined) return { sketch: EMPTY, history: "blind" };
  const fields = text.split("_");
  const [version, written, edgesDigest, ...parts] = fields.slice(0, -1);
  // Even a damaged attempt keeps its history, so that drawing afresh does not clear it.
  const history = HISTORIES.find((known) => known === fields[1]) ?? "blind";
  const failed = (fault: string) => ({ sketch: EMPTY, history, fault });
  if (Number(version) > VERSION) return failed(FAULTS.newer);
  const isIntact = digest(fields.slice(0, -1).join("_")) === fields.at(-1);
  if (!isIntact || written !== history) return failed(FAULTS.damaged);
  if (edgesDigest !== digestOfEdges(network)) return failed(FAULTS.otherNetwork);
  const sketch = readSketch(network, parts);
  return sketch ? { sketch, history } : failed(FAULTS.damaged);
}

/** The attempt once the optimum has been shown. One that could not be read is left as it is. */
export function afterReveal(network: Network, text: string | undefined): string | undefined {
  const { sketch, history, fault } = readAttempt(network, text);
  return fault || history !== "blind"
    ? text
    : writeAttempt(network, { sketch, history: "compared" });
}
