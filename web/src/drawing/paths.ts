import { between, type Point } from "./geometry.ts";
import type { Line } from "./line.ts";

// Many marks in one SVG path keep the document small on large networks.

export const pixels = (value: number) => Math.round(value * 100) / 100;
const pair = ({ x, y }: Point) => `${pixels(x)} ${pixels(y)}`;

/** In pixels. A bend so near to the one before cannot be seen. */
const FINEST_STEP = 0.75;

function coursePath(from: Point, via: readonly Point[], to: Point): string {
  const shown = [from];
  let last = from;
  for (const point of via) {
    if (Math.abs(point.x - last.x) + Math.abs(point.y - last.y) < FINEST_STEP) continue;
    shown.push(point);
    last = point;
  }
  return `M${[...shown, to].map(pair).join("L")}`;
}

function linePath({ from, to, bend, via }: Line): string {
  if (via) return coursePath(from, via, to);
  if (!bend) return `M${pair(from)}L${pair(to)}`;
  const { x, y } = between(from, to, 0.5);
  return `M${pair(from)}Q${pair({ x: x + 2 * bend.x, y: y + 2 * bend.y })} ${pair(to)}`;
}

export const linesPath = (lines: readonly Line[]) => lines.map(linePath).join("");

export function discsPath(discs: readonly (Point & { radius: number })[]): string {
  return discs
    .map(({ x, y, radius }) => {
      const r = pixels(radius);
      const halfTurn = `a${r} ${r} 0 1 0`;
      // Joined, not added: a sum of strings stays a tree of parts, to be walked at each reuse.
      return [`M${pair({ x: x - r, y })}${halfTurn}`, 2 * r, `0${halfTurn}`, -2 * r, 0].join(" ");
    })
    .join("");
}
