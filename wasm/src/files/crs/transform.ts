// From one reference system to another, through proj4, which is loaded on demand.

import type { Position } from "../shared/layer.js";
import type { ReferenceSystem } from "./system.js";

export interface Transform {
  /** None for a position that is off either map. */
  apply(position: Position): Position | undefined;
  /** A sentence on its accuracy, where that is worse than about a metre. */
  caveat?: string;
}

type Proj4 = typeof import("proj4");
type Projection = InstanceType<Proj4["Proj"]>;

const WGS84_RADIUS = 6_378_137;

function projectionOf(proj4: Proj4, { definition }: ReferenceSystem): Projection | undefined {
  try {
    const projection = new proj4.Proj(definition);
    // GIS files put east first, whatever order the system prescribes.
    if (projection.axis === "neu") projection.axis = "enu";
    // A local system has no place on the Earth.
    return "local" in projection ? undefined : projection;
  } catch {
    // proj4 lacks the method.
    return undefined;
  }
}

/** Datums on the ellipsoid of WGS 84 or GRS 80 agree with WGS 84 to a metre or two, unless shifted. */
function datumOf({ datum }: Projection) {
  const { datum_params: shift } = datum as { datum_params?: number[] };
  return {
    key: [datum.a.toFixed(1), datum.b.toFixed(1), shift].join(),
    isKnown: shift !== undefined || Math.abs(datum.a - WGS84_RADIUS) < 2,
    isShifted: shift?.slice(0, 3).some((metres) => Math.abs(metres) > 2) ?? false,
  };
}

const isOnGlobe = ({ degreesPerUnit }: ReferenceSystem, [, y]: Position) =>
  !degreesPerUnit || Math.abs(y * degreesPerUnit) <= 90;

/** None if proj4 lacks a method, or if the shift between the datums is unknown. */
export async function transformBetween(
  from: ReferenceSystem,
  to: ReferenceSystem,
): Promise<Transform | undefined> {
  if (from.id === to.id) return { apply: (position) => position };
  const { default: proj4 } = await import("proj4");
  const [source, target] = [projectionOf(proj4, from), projectionOf(proj4, to)];
  if (!source || !target) return undefined;
  const datums = [datumOf(source), datumOf(target)] as const;
  const changesDatum = datums[0].key !== datums[1].key;
  if (changesDatum && !datums.every(({ isKnown }) => isKnown)) return undefined;

  // proj4 takes every angle for degrees.
  const [scaleIn, scaleOut] = [from.degreesPerUnit ?? 1, to.degreesPerUnit ?? 1];
  const apply = (position: Position): Position | undefined => {
    if (!isOnGlobe(from, position)) return undefined;
    try {
      const point = { x: position[0] * scaleIn, y: position[1] * scaleIn };
      const { x = NaN, y = NaN } = proj4.transform(source, target, point, true) ?? {};
      const moved: Position = [x / scaleOut, y / scaleOut];
      return moved.every(Number.isFinite) && isOnGlobe(to, moved) ? moved : undefined;
    } catch {
      return undefined;
    }
  };
  if (!changesDatum || !datums.some(({ isShifted }) => isShifted)) return { apply };
  const caveat =
    `${from.name} and ${to.name} have different datums, ` +
    "so positions may be off by metres after the change, and by more with an old local datum.";
  return { apply, caveat };
}
