// Where edges and their parts lie, as lines in the instance's own coordinates.

import type { Instance, NodeId, Position, Segment } from "../../instance/types.js";
import { greatCircleMetres } from "../shared/geodesy.js";
import { isGeographic } from "./records.js";

export type Line = Position[];

const between = ([x1, y1]: Position, [x2, y2]: Position, share: number): Position => [
  x1 + share * (x2 - x1),
  y1 + share * (y2 - y1),
];

/** The same meridian, from −180 to 180. */
export const inRange = (longitude: number) =>
  Math.abs(longitude) <= 180 ? longitude : longitude - 360 * Math.round(longitude / 360);

/** `to`, with the longitude that the short way round from `from` reaches. */
function nextTo([from]: Position, [x, y]: Position): Position {
  return [Math.abs(x - from) > 180 ? x - 360 * Math.round((x - from) / 360) : x, y];
}

/** A line in degrees, in parts that keep to their side of the antimeridian (RFC 7946, 3.1.9). */
export function cutAtAntimeridian(line: Line): Line[] {
  const [first, ...rest] = line.map(([x, y]): Position => [inRange(x), y]);
  if (!first) return [];
  let [last, part] = [first, [first]];
  const parts = [part];
  for (const point of rest) {
    const reached = nextTo(last, point);
    if (Math.abs(reached[0]) > 180) {
      const rim = 180 * Math.sign(reached[0]);
      const [, y] = between(last, reached, (rim - last[0]) / (reached[0] - last[0]));
      if (last[0] !== rim) part.push([rim, y]);
      part = [[-rim, y]];
      parts.push(part);
    }
    // A point on the antimeridian itself stays on the side from which it is reached.
    last = Math.abs(reached[0]) === 180 ? reached : point;
    part.push(last);
  }
  return parts.filter(({ length }) => length > 1);
}

export function createLines(instance: Instance) {
  const { nodes, edges, courses } = instance;
  const onGlobe = isGeographic(instance);
  const byId = new Map(nodes.map((node) => [String(node.id), node]));

  function locate(id: NodeId): Position | undefined {
    const { x, y } = byId.get(String(id)) ?? {};
    return x === undefined || y === undefined ? undefined : [x, y];
  }

  function ofEdge(index: number): Line | undefined {
    const edge = edges[index];
    const [from, to] = edge ? [locate(edge.from), locate(edge.to)] : [];
    return from && to && [from, ...(courses?.[index] ?? []), to];
  }

  const measure = (a: Position, b: Position) =>
    onGlobe ? greatCircleMetres(...a, ...b) : Math.hypot(b[0] - a[0], b[1] - a[1]);

  /** The point at a share of a line's length, and how many vertices come before it. */
  function placeOn(line: Line, share: number): { point: Position; passed: number } {
    const steps = line.slice(1).map((point, at) => measure(line[at] ?? point, point));
    let left = share * steps.reduce((total, step) => total + step, 0);
    let at = 0;
    for (; at < steps.length - 1 && left > (steps[at] ?? 0); at++) left -= steps[at] ?? 0;
    const [from = [0, 0], to = from] = line.slice(at, at + 2);
    const part = steps.length === 1 ? share : Math.min(left / (steps[at] ?? 0) || 0, 1);
    return { point: between(from, onGlobe ? nextTo(from, to) : to, part), passed: at + 1 };
  }

  /** A share of an edge's length is the same share of its line. */
  function ofSegment({ edge, start, end }: Segment): Line | undefined {
    const [line, length = 0] = [ofEdge(edge), edges[edge]?.length];
    if (!line) return undefined;
    const first = start > 0 ? placeOn(line, start / length) : undefined;
    const last = end < length ? placeOn(line, end / length) : undefined;
    const whole = line.slice(first?.passed, last?.passed);
    return [...(first ? [first.point] : []), ...whole, ...(last ? [last.point] : [])];
  }

  return { locate, ofEdge, ofSegment };
}
