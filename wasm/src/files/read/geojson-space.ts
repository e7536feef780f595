// How a file's positions are measured and compared.

import { isRecord } from "../../instance/wording.js";
import { coordinatesOfCrs } from "../crs/kind.js";
import { greatCircleMetres, RADIANS_PER_DEGREE } from "../shared/geodesy.js";
import type { ImportOptions } from "../shared/types.js";
import type { Feature, Position } from "./geojson-features.js";
import { faultAt } from "./graph-parts.js";

/** Positions that agree to so many digits of the largest coordinate are one: about a millimetre. */
const DIGITS = 10;

export interface Space {
  coordinates: NonNullable<ImportOptions["coordinates"]>;
  distance(a: Position, b: Position): number;
  /** The same for positions that differ only by rounding. */
  keyOf(position: Position): string;
  /** The length of a unit of x, in units of y. */
  aspect: number;
}

function crsName(json: unknown): string | undefined {
  const crs = isRecord(json) ? json.crs : undefined;
  if (typeof crs === "string") return crs;
  if (!isRecord(crs) || !isRecord(crs.properties)) return undefined;
  const { name, code } = crs.properties;
  if (typeof name === "string") return name;
  return typeof code === "number" ? `EPSG:${code}` : undefined;
}

function survey(features: Feature[]) {
  let [largest, south, north] = [Number.MIN_VALUE, 90, -90];
  let offGlobe: { place: string; position: Position } | undefined;
  for (const { place, lines, points } of features) {
    for (const position of [...lines, points].flat()) {
      const [x, y] = position;
      largest = Math.max(largest, Math.abs(x), Math.abs(y));
      south = Math.min(south, y);
      north = Math.max(north, y);
      // Some data counts longitude from 0 to 360.
      if (x < -180 || x > 360 || Math.abs(y) > 90) offGlobe ??= { place, position };
    }
  }
  return { largest, middle: (south + north) / 2, offGlobe };
}

export function spaceOf(
  json: unknown,
  features: Feature[],
  { file, options, notes }: { file: string; options: ImportOptions; notes: string[] },
): Space {
  const crs = crsName(json);
  const stated = options.coordinates ?? coordinatesOfCrs(crs);
  const { largest, middle, offGlobe } = survey(features);
  if (stated === "geographic" && offGlobe) {
    const complaint =
      `[${offGlobe.position.join(", ")}] is not a longitude and a latitude. ` +
      "If the file is projected, choose planar coordinates.";
    throw faultAt(file, offGlobe.place, complaint);
  }
  const coordinates = stated ?? (offGlobe ? "planar" : "geographic");
  if (!stated) {
    notes.push(
      offGlobe
        ? `Took the coordinates in ${file} for projected ones: they are too large for degrees.`
        : `Took the coordinates in ${file} for longitude and latitude, as GeoJSON prescribes.`,
    );
  }
  if (/\b(3857|900913)$/.test(crs ?? "")) {
    notes.push("Web Mercator stretches lengths away from the equator. Save in WGS 84 to avoid it.");
  }
  const grain = 10 ** Math.max(-300, Math.ceil(Math.log10(largest)) - DIGITS);
  const keyOf = ([x, y]: Position) => `${Math.round(x / grain)} ${Math.round(y / grain)}`;
  if (coordinates !== "geographic") {
    const distance = (a: Position, b: Position) => Math.hypot(a[0] - b[0], a[1] - b[1]);
    return { coordinates, keyOf, distance, aspect: 1 };
  }
  return {
    coordinates,
    keyOf,
    distance: (a, b) => greatCircleMetres(a[0], a[1], b[0], b[1]),
    aspect: Math.cos(middle * RADIANS_PER_DEGREE),
  };
}
