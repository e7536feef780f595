// Well-known binary geometry: ISO's, and PostGIS's with its flags and SRID.

import type { Position } from "../shared/layer.js";
import { hasPositions, MOST_SHAPE_DEPTH, SHAPE_TYPES, type Shape } from "./shapes.js";

const [HAS_Z, HAS_M, HAS_SRID] = [0x8000_0000, 0x4000_0000, 0x2000_0000];
/** Beyond x and y, by the thousands of ISO's type: none, Z, M, both. */
const EXTRA_AXES = [0, 1, 1, 2];

/** Throws an `Error` whose message is a complaint without a place. */
export function parseWkb(bytes: Uint8Array): { shape: Shape; srid?: number } {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let offset = 0;
  let srid: number | undefined;

  function take(size: number): number {
    offset += size;
    if (offset > bytes.length) throw new Error("the geometry is cut short.");
    return offset - size;
  }

  function readShape(depth: number): Shape {
    if (depth > MOST_SHAPE_DEPTH) throw new Error("the geometry is nested too deeply.");
    const isLittle = view.getUint8(take(1)) === 1;
    const integer = () => view.getUint32(take(4), isLittle);
    const word = integer();
    const code = word & 0x0fff_ffff;
    const [type, extra] = [SHAPE_TYPES[(code % 1000) - 1], EXTRA_AXES[Math.floor(code / 1000)]];
    if (!type || extra === undefined) {
      throw new Error(`the geometry has type ${code}, which is no point, line or polygon.`);
    }
    if (word & HAS_SRID) srid = integer();
    const axes = 2 + extra + (word & HAS_Z ? 1 : 0) + (word & HAS_M ? 1 : 0);
    const position = (): Position => {
      const at = take(8 * axes);
      return [view.getFloat64(at, isLittle), view.getFloat64(at + 8, isLittle)];
    };
    // The count is not trusted with an allocation: the bytes run out first.
    const list = <Item>(item: () => Item): Item[] => {
      const items = [];
      for (let count = integer(); count > 0; count--) items.push(item());
      return items;
    };
    if (type === "Point") {
      // An empty point is written as NaN.
      return { type, positions: [position()].filter((p) => !p.every(Number.isNaN)), parts: [] };
    }
    if (hasPositions(type)) return { type, positions: list(position), parts: [] };
    const ring = (): Shape => ({ type: "LineString", positions: list(position), parts: [] });
    const parts = list(type === "Polygon" ? ring : () => readShape(depth + 1));
    return { type, positions: [], parts };
  }

  const shape = readShape(0);
  if (offset < bytes.length) throw new Error("the geometry goes on after its end.");
  return { shape, srid };
}
