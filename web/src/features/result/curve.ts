import type { Curve, CurvePoint } from "trunkline";
import { item } from "../../basics/arrays.ts";

export type Scale = (value: number) => number;

/**
 * The SVG path of a curve, which is level from its last point to the length `end`. A chain has
 * nothing between its points, so it is only their hull.
 */
export function curvePath({ shape, points }: Curve, x: Scale, y: Scale, end: number): string {
  const steps = points.map(({ length, cost }, index) => {
    const [across, down] = [x(length).toFixed(1), y(cost).toFixed(1)];
    if (index === 0) return `M${across} ${down}`;
    return shape === "staircase" ? `H${across}V${down}` : `L${across} ${down}`;
  });
  const isShort = item(points, points.length - 1).length < end;
  return steps.join("") + (isShort ? `H${x(end).toFixed(1)}` : "");
}

/** What one more unit of length saves. Only a convex curve has such a slope. */
export function slopeAt({ shape, points }: Curve, length: number): number | undefined {
  if (shape !== "convex") return undefined;
  return points.findLast((point) => point.length <= length)?.alpha;
}

/** A point of the curve, and a price of length at which it is the optimum. */
interface PricedPoint extends CurvePoint {
  readonly price: number;
}

const fallBetween = (a: CurvePoint, b: CurvePoint) => (a.cost - b.cost) / (b.length - a.length);

/** The corners of the lower convex hull, each with the slope to the next. */
function hullOf(points: readonly CurvePoint[]): CurvePoint[] {
  const hull: CurvePoint[] = [];
  for (const point of points) {
    for (; hull.length >= 2; hull.pop()) {
      const [before, last] = [item(hull, hull.length - 2), item(hull, hull.length - 1)];
      if (fallBetween(before, last) > fallBetween(last, point)) break;
    }
    hull.push(point);
  }
  return hull.map((point, index) => {
    const next = hull[index + 1];
    return { ...point, alpha: next ? fallBetween(point, next) : 0 };
  });
}

/** The points that some price singles out, by increasing length. Not for a staircase. */
export function pricedPoints(curve: Curve): PricedPoint[] {
  // No price picks a point where the curve bulges upwards.
  const points = curve.shape === "polyline" ? hullOf(curve.points) : curve.points;
  return points.flatMap((point, index) => {
    const highest = index > 0 ? item(points, index - 1).alpha : 1.2 * point.alpha || 1;
    return highest > point.alpha * (1 + 1e-9)
      ? [{ ...point, price: roundBetween(point.alpha, highest) }]
      : [];
  });
}

/** A number with few digits, well inside a range. */
function roundBetween(low: number, high: number): number {
  const middle = (low + high) / 2;
  for (let digits = 1; digits < 16; digits += 1) {
    const rounded = Number(middle.toPrecision(digits));
    if (Math.abs(rounded - middle) < 0.4 * (high - low)) return rounded;
  }
  return middle;
}

/** Requires at least one point. */
export function nearestTo<Point extends CurvePoint>(points: readonly Point[], length: number) {
  return points.reduce((best, point) =>
    Math.abs(point.length - length) < Math.abs(best.length - length) ? point : best,
  );
}

/** The point some steps on from an index, or the one at that end. */
export function stepFrom<Point>(points: readonly Point[], index: number, steps: number): Point {
  return item(points, Math.min(Math.max(index + steps, 0), points.length - 1));
}
