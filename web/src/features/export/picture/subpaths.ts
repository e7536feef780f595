import svgpath from "svgpath";
import { type Box, between, contains, type Point } from "../../../drawing/geometry.ts";
import type { Subpath } from "./picture.ts";

/** SVG path data under a matrix, as lines and cubic curves alone. */
export function subpathsOf(data: string, matrix: number[]): Subpath[] {
  const subpaths: Subpath[] = [];
  const path = svgpath(data).abs().unshort().unarc().matrix(matrix);
  path.iterate(([command, ...values], _, x, y) => {
    const at = (index: number) => ({ x: values[2 * index] ?? x, y: values[2 * index + 1] ?? y });
    const last = subpaths.at(-1);
    if (command === "M" || !last) subpaths.push({ start: at(0), steps: [], isClosed: false });
    else if (command === "L" || command === "H") last.steps.push([at(0)]);
    else if (command === "V") last.steps.push([{ x, y: values[0] ?? y }]);
    else if (command === "C") last.steps.push([at(0), at(1), at(2)]);
    else if (command === "Q") {
      last.steps.push([between({ x, y }, at(0), 2 / 3), between(at(1), at(0), 2 / 3), at(1)]);
    } else last.isClosed = true;
  });
  return subpaths.filter(({ steps }) => steps.length > 0);
}

const AXES = [
  ["x", "width"],
  ["y", "height"],
] as const;

/** The part of a line that is inside a box, by the method of Liang and Barsky. */
function cutLine(from: Point, to: Point, box: Box): Subpath[] {
  let [enters, leaves] = [0, 1];
  for (const [axis, extent] of AXES) {
    const run = to[axis] - from[axis];
    if (run === 0) continue;
    const shares = [box[axis], box[axis] + box[extent]].map((side) => (side - from[axis]) / run);
    enters = Math.max(enters, Math.min(...shares));
    leaves = Math.min(leaves, Math.max(...shares));
  }
  if (enters > leaves) return [];
  const steps = [[between(from, to, leaves)]];
  return [{ start: between(from, to, enters), steps, isClosed: false }];
}

export const missesBox = (points: readonly Point[], box: Box) =>
  AXES.some(
    ([axis, extent]) =>
      points.every((point) => point[axis] < box[axis]) ||
      points.every((point) => point[axis] > box[axis] + box[extent]),
  );

/** The stretches of a course that are inside a box. */
function cutCourse(start: Point, corners: readonly Point[], box: Box): Subpath[] {
  const stretches: Subpath[] = [];
  corners.forEach((to, place) => {
    const from = corners[place - 1] ?? start;
    const [inside] = missesBox([from, to], box) ? [] : cutLine(from, to, box);
    if (!inside) return;
    const last = contains(box, from) ? stretches.at(-1) : undefined;
    if (last) last.steps.push(...inside.steps);
    else stretches.push(inside);
  });
  return stretches;
}

/** Drops what is outside a box and shortens lines to it: a deep zoom would overflow TeX's lengths. */
export function within(subpath: Subpath, box: Box): Subpath[] {
  const [end, ...more] = subpath.steps.flat();
  if (!end || missesBox([subpath.start, end, ...more], box)) return [];
  if (more.length === 0) return cutLine(subpath.start, end, box);
  const isCourse = !subpath.isClosed && subpath.steps.every((step) => step.length === 1);
  return isCourse ? cutCourse(subpath.start, [end, ...more], box) : [subpath];
}
