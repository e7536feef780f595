// Whether a declared reference system is in angles or lengths, without loading the catalogue.

import { GEOGRAPHIC_CODES, PLANAR_CODES } from "./codes.js";
import { type Definition, readDefinition } from "./definition.js";

/** As in "EPSG:4326", "urn:ogc:def:crs:EPSG:6.6:4326" and ".../def/crs/EPSG/0/4326". */
const CODE =
  /^(?:[^[(]*\b(?:EPSG|ESRI|SRID)(?:\.xml#|[:/ =]+(?:[\d.]+[:/])?))?(\d{4,6})(?:\+\d+| .*)?$/i;
const NAMED: [RegExp, number][] = [
  [/^([^[(]*\W)?CRS:?84h?$|^WGS[ _-]?(19)?84$/i, 4326],
  [/^([^[(]*\W)?CRS:?83$/i, 4269],
  [/^([^[(]*\W)?CRS:?27$/i, 4267],
];

/** The EPSG or Esri code that the text is, in any of its spellings. */
export function codeOf(declared: string): number | undefined {
  if (declared.length > 200) return undefined;
  const digits = CODE.exec(declared)?.[1];
  return digits ? Number(digits) : NAMED.find(([name]) => name.test(declared))?.[1];
}

/** What a reference system says of x and y; nothing if it is unknown. */
export function coordinatesOfCrs(declared: unknown): Definition["kind"] | undefined {
  if (typeof declared !== "string") return undefined;
  const code = codeOf(declared.trim());
  if (code === undefined) return readDefinition(declared.trim())?.kind;
  const holdsCode = ([first, last]: [number, number]) => first <= code && code <= last;
  if (GEOGRAPHIC_CODES.some(holdsCode)) return "geographic";
  return PLANAR_CODES.some(holdsCode) ? "planar" : undefined;
}
