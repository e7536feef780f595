// The shapes in which an edge is drawn, and places along them.

import { item } from "../basics/arrays.ts";
import { type Box, between, clamp, contains, cuts, distance, type Point } from "./geometry.ts";

/** How far along a line segment its nearest point to another is. */
function shareOfSegment(point: Point, from: Point, to: Point): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const share = ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy) || 0;
  return clamp(share, 0, 1);
}

const distanceToSegment = (point: Point, from: Point, to: Point) =>
  distance(point, between(from, to, shareOfSegment(point, from, to)));

/**
 * A straight line; with `bend`, a parabola whose middle is moved by that much; or with `via`, a
 * course through those points. A share of a course is a share of its length.
 */
export interface Line {
  readonly from: Point;
  readonly to: Point;
  readonly bend?: Point | undefined;
  readonly via?: readonly Point[] | undefined;
}

/** Its middle is moved by a share of its span, a quarter turn from x toward y. */
export function lineWithBow(from: Point, to: Point, bow: number): Line {
  return { from, to, bend: { x: (from.y - to.y) * bow, y: (to.x - from.x) * bow } };
}

const CHORDS = 12;

/** The corners of straight lines that follow a line closely, from end to end. */
function cornersOf(line: Line): Point[] {
  if (!line.bend) return [line.from, ...(line.via ?? []), line.to];
  return Array.from({ length: CHORDS + 1 }, (_, corner) => pointOn(line, corner / CHORDS));
}

export function chordsOf(line: Line): Line[] {
  if (!line.bend && !line.via) return [line];
  const corners = cornersOf(line);
  return corners.slice(1).map((to, chord) => ({ from: item(corners, chord), to }));
}

/** The length of a course, or else the distance between the ends. */
export function spanOf({ from, to, via = [] }: Line): number {
  let [span, last] = [0, from];
  for (const point of via) {
    span += distance(last, point);
    last = point;
  }
  return span + distance(last, to);
}

/** The point at a share of a course, and how many of its bends come before it. */
export function placeOn(line: Line, share: number): { point: Point; passed: number } {
  const { from, to, via = [] } = line;
  if (share >= 1) return { point: to, passed: via.length };
  let [left, last] = [share * spanOf(line), from];
  for (let passed = 0; ; passed += 1) {
    const next = via[passed] ?? to;
    const step = distance(last, next);
    if (left <= step || passed === via.length) {
      return { point: between(last, next, step > 0 ? left / step : 0), passed };
    }
    left -= step;
    last = next;
  }
}

export function pointOn(line: Line, share: number): Point {
  const { from, to, bend, via } = line;
  if (via) return placeOn(line, share).point;
  const point = between(from, to, share);
  if (!bend) return point;
  const rise = 4 * share * (1 - share);
  return { x: point.x + bend.x * rise, y: point.y + bend.y * rise };
}

/** It runs backwards if `end` is less than `start`. */
export function partOf(line: Line, start: number, end: number): Line {
  if (line.via) {
    const [a, b] = [placeOn(line, start), placeOn(line, end)];
    const via = line.via.slice(Math.min(a.passed, b.passed), Math.max(a.passed, b.passed));
    return { from: a.point, to: b.point, via: start > end ? via.reverse() : via };
  }
  const ends = { from: pointOn(line, start), to: pointOn(line, end) };
  if (!line.bend) return ends;
  const shrink = (end - start) ** 2;
  return { ...ends, bend: { x: line.bend.x * shrink, y: line.bend.y * shrink } };
}

/** The straight line that a line follows around its middle. */
export function middleChord(line: Line): Line {
  return line.via ? { from: pointOn(line, 0.45), to: pointOn(line, 0.55) } : line;
}

/** The share of a line at which it comes nearest to a point. */
export function shareNearest(line: Line, point: Point): number {
  let [walked, nearest, gap] = [0, 0, Infinity];
  for (const { from, to } of chordsOf(line)) {
    // The chords of an arc stand for equal shares.
    const step = line.via ? distance(from, to) : 1;
    const away = distanceToSegment(point, from, to);
    if (away < gap) [nearest, gap] = [walked + step * shareOfSegment(point, from, to), away];
    walked += step;
  }
  return nearest / walked || 0;
}

/** Of a line that is further away than `reach`, it may give any distance that is. */
export function distanceToLine(point: Point, line: Line, reach = Infinity): number {
  if (!line.bend && !line.via) return distanceToSegment(point, line.from, line.to);
  let [least, last] = [Infinity, line.from];
  for (const corner of cornersOf(line)) {
    // Pointing tries every chord in view, and this rules out nearly all at little cost.
    const isAside =
      Math.min(last.x, corner.x) > point.x + reach || Math.max(last.x, corner.x) < point.x - reach;
    if (!isAside) least = Math.min(least, distanceToSegment(point, last, corner));
    last = corner;
  }
  return least;
}

export function lineCuts(line: Line, box: Box): boolean {
  if (!line.bend && !line.via) return cuts(line.from, line.to, box);
  return contains(box, line.from) || chordsOf(line).some(({ from, to }) => cuts(from, to, box));
}

/** A line moved sideways, a quarter turn from x toward y. An arc moves as its ends do. */
export function shifted(line: Line, shift: number): Line {
  const corners = cornersOf({ ...line, bend: undefined });
  const moved = corners.map((corner, place) => {
    const [before, after] = [corners[place - 1] ?? corner, corners[place + 1] ?? corner];
    const aside = shift / (distance(before, after) || 1);
    return {
      x: corner.x - (after.y - before.y) * aside,
      y: corner.y + (after.x - before.x) * aside,
    };
  });
  const [from, to] = [item(moved, 0), item(moved, moved.length - 1)];
  return { from, to, bend: line.bend, via: line.via && moved.slice(1, -1) };
}
