export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A rectangle whose `x` and `y` are its least coordinates. */
export type Box = Point & Size;

export const clamp = (value: number, least: number, most: number) =>
  Math.min(Math.max(value, least), most);

export const distance = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);

export const centreOf = ({ x, y, width, height }: Box): Point => ({
  x: x + width / 2,
  y: y + height / 2,
});

export function contains(box: Box, { x, y }: Point): boolean {
  return x >= box.x && y >= box.y && x <= box.x + box.width && y <= box.y + box.height;
}

export function between(from: Point, to: Point, share: number): Point {
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

export function boundingBox(points: readonly Point[]): Box {
  let [left, right, low, high] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    low = Math.min(low, y);
    high = Math.max(high, y);
  }
  return { x: left, y: low, width: right - left, height: high - low };
}

export function grow(box: Box, margin: number): Box {
  const { x, y, width, height } = box;
  return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
}

export function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

/** Whether a line segment meets a box: their extents overlap and the line parts the corners. */
export function cuts(from: Point, to: Point, box: Box): boolean {
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  const offsetX = box.x + box.width / 2 - (from.x + dx / 2);
  const offsetY = box.y + box.height / 2 - (from.y + dy / 2);
  return (
    2 * Math.abs(offsetX) <= box.width + Math.abs(dx) &&
    2 * Math.abs(offsetY) <= box.height + Math.abs(dy) &&
    2 * Math.abs(dx * offsetY - dy * offsetX) <=
      Math.abs(dx) * box.height + Math.abs(dy) * box.width
  );
}
