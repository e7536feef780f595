// How positions in one reference system are measured and compared.

import { positionsOf } from "../read/positions.js";
import { greatCircleMetres, RADIANS_PER_DEGREE } from "../shared/geodesy.js";
import type { Feature, Position } from "../shared/layer.js";
import type { ImportOptions } from "../shared/types.js";
import { figure } from "../shared/wording.js";

/** Positions that agree to so many digits of the largest coordinate are one: about a millimetre. */
const DIGITS = 10;

/** What is known of a layer's coordinates. */
export interface Frame {
  coordinates: NonNullable<ImportOptions["coordinates"]>;
  crs?: string;
  /** That of distances, if it is known, and its size. */
  unit?: { name: string; metres: number };
}

export interface Space extends Frame {
  distance(a: Position, b: Position): number;
  /** The same for positions that differ only by rounding. */
  keyOf(position: Position): string;
  /** The distance below which positions differ only by rounding. */
  grain: number;
  /** The diagonal of the box around the features. */
  extent: number;
  /** The length of a unit of y. */
  scale: number;
  /** The length of a unit of x at `y`, in units of y. */
  aspectAt(y: number): number;
  /** The longitude `x`, counted so as to be nearest to `near`, or else to the features. */
  unwrap(x: number, near?: number): number;
}

export function boxOf(positions: Iterable<Position>, unwrap = (x: number) => x) {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of positions) {
    west = Math.min(west, unwrap(x));
    east = Math.max(east, unwrap(x));
    south = Math.min(south, y);
    north = Math.max(north, y);
  }
  return west <= east ? { west, south, east, north } : { west: 0, south: 0, east: 0, north: 0 };
}

export function spaceOf(frame: Frame, features: Feature[]): Space {
  const isRound = frame.coordinates === "geographic";
  const [[meridian] = [0]] = positionsOf(features);
  const unwrap = (x: number, near = meridian) =>
    isRound ? x + 360 * Math.round((near - x) / 360) : x;
  const { west, south, east, north } = boxOf(positionsOf(features), unwrap);
  const largest = Math.max(Number.MIN_VALUE, -west, east, -south, north);
  const step = 10 ** Math.max(-300, Math.ceil(Math.log10(largest)) - DIGITS);
  const scale = isRound ? greatCircleMetres(0, 0, 0, 1) : 1;
  const aspectAt = (y: number) => (isRound ? Math.cos(y * RADIANS_PER_DEGREE) : 1);
  return {
    ...frame,
    distance: isRound
      ? (a, b) => greatCircleMetres(unwrap(a[0], b[0]), a[1], b[0], b[1])
      : (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]),
    keyOf: ([x, y]) => `${Math.round(unwrap(x) / step)} ${Math.round(y / step)}`,
    grain: step * scale,
    extent: scale * Math.hypot((east - west) * aspectAt((south + north) / 2), north - south),
    scale,
    aspectAt,
    unwrap,
  };
}

export const describeDistance = (distance: number, { unit }: Frame) =>
  `${figure(distance, 3)}${unit ? ` ${unit.name}` : ""}`;

/** The next of 1, 2 and 5 times a power of ten. */
export function roundUp(distance: number): number {
  const [digits = 0, exponent] = distance.toExponential().split("e").map(Number);
  return Number(`${[0, 1, 2, 5].find((round) => digits <= round) ?? 10}e${exponent}`);
}
