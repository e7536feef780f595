import type { Segment } from "trunkline";
import { item } from "../basics/arrays.ts";
import { formatNumber } from "../basics/format.ts";
import { partOf, shifted, spanOf } from "../drawing/line.ts";
import type { Network } from "../drawing/network.ts";
import { linesPath } from "../drawing/paths.ts";
import type { Scene } from "../drawing/scene.ts";
import type { Sketch, Spot } from "./sketch.ts";

/** A spot in words. */
export function placeName({ nodes, edges }: Network, spot: Spot): string {
  if ("node" in spot) return item(nodes, spot.node).name;
  const { from, to } = item(edges, spot.edge);
  return `${formatNumber(spot.at)} from ${item(nodes, from).name} towards ${item(nodes, to).name}`;
}

/** The parts of one sketch that another lacks. */
export function piecesBeyond(sketch: Sketch, other: Sketch): Segment[] {
  return [...sketch.pieces.values()].flatMap((piece) => {
    const shared = other.pieces.get(piece.edge);
    if (!shared) return [piece];
    const sides = [
      { ...piece, end: Math.min(piece.end, shared.start) },
      { ...piece, start: Math.max(piece.start, shared.end) },
    ];
    return sides.filter(({ start, end }) => start < end);
  });
}

/** Pieces moved sideways by `shift` pixels, and cut short at a `margin` around each node. */
export function piecesPath(
  scene: Scene,
  { edges }: Network,
  pieces: readonly Segment[],
  { shift, margin }: { shift: number; margin: number },
): string {
  const clearance = (node: number) =>
    Math.sqrt(Math.max((scene.station(node).radius + margin) ** 2 - shift ** 2, 0));
  const lines = pieces.flatMap(({ edge, start, end }) => {
    const track = scene.track(edge);
    const { from, to } = item(edges, edge);
    const pixels = spanOf(track);
    // An edge of length zero is only ever built whole.
    const [near, far] = track.length > 0 ? [start / track.length, end / track.length] : [0, 1];
    // However crowded the nodes, the middle of an edge is drawn.
    const cut = (node: number) => Math.min(clearance(node), pixels * 0.4);
    const first = Math.max(near * pixels, cut(from));
    const last = Math.min(far * pixels, pixels - cut(to));
    if (pixels === 0 || first > last) return [];
    const [dx, dy] = [track.to.x - track.from.x, track.to.y - track.from.y];
    // The side does not depend on which way round the edge was written.
    return shifted(partOf(track, first / pixels, last / pixels), shift * Math.sign(dx || dy));
  });
  return linesPath(lines);
}
