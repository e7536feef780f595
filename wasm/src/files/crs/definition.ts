// What the definition of a reference system says: WKT (OGC 01-009, Esri's, ISO 19162) or PROJ's.

import { RADIANS_PER_DEGREE } from "../shared/geodesy.js";

export interface Definition {
  kind: "geographic" | "planar";
  /** Degrees or metres in one unit of the coordinates. */
  unitSize: number;
  isFromGreenwich: boolean;
  /** The method, as the definition spells it. */
  projection?: string;
  name?: string;
  /** Of the horizontal system, if the definition cites one. */
  code?: number;
  /** Of the parameters, to tell a catalogued system from a changed copy. */
  checksum: number;
}

interface Element {
  keyword: string;
  values: string[];
  children: Element[];
}

const MOST_CHARACTERS = 20_000;
const TOKEN = /(\w+)\s*[[(]|"((?:[^"]|"")*)"|([\])])|[^\s,"[\]()]+/g;
const GEOGRAPHIC = /^(GEOGCS|GEOG(RAPHIC)?CRS|GEOD(ETIC)?CRS)$/;
const PLANAR = /^(PROJCS|PROJ(ECTED)?CRS|LOCAL_CS|ENG(INEERING)?CRS)$/;
/** These hold the horizontal system as their first element. */
const WRAPPER = /^(COMPD_CS|COMPOUNDCRS|BOUNDCRS|SOURCECRS|COORDINATEMETADATA)$/;
const PROJ_UNITS = new Map([
  ["m", 1],
  ["km", 1000],
  ["ft", 0.3048],
  ["us-ft", 1200 / 3937],
  ["yd", 0.9144],
  ["mi", 1609.344],
  ["link", 0.201168],
  ["ch", 20.1168],
  ["ind-yd", 0.91439523],
]);

/** The first element, if its brackets close. */
function parseElements(text: string): Element | undefined {
  const open: Element[] = [];
  for (const [token, keyword, quoted, close] of text.matchAll(TOKEN)) {
    if (keyword) {
      const element = { keyword: keyword.toUpperCase(), values: [], children: [] };
      open.at(-1)?.children.push(element);
      open.push(element);
    } else if (close) {
      const closed = open.pop();
      if (open.length === 0) return closed;
    } else {
      open.at(-1)?.values.push(quoted ?? token);
    }
  }
  return undefined;
}

const childOf = (element: Element | undefined, keyword: RegExp) =>
  element?.children.find((child) => keyword.test(child.keyword));

function readWkt(text: string): Definition | undefined {
  let system = parseElements(text);
  while (system && WRAPPER.test(system.keyword)) system = system.children[0];
  if (!system) return undefined;
  const isGeographic = GEOGRAPHIC.test(system.keyword);
  const isGeocentric = isGeographic && /cartesian/i.test(childOf(system, /^CS$/)?.values[0] ?? "");
  if (isGeocentric || !(isGeographic || PLANAR.test(system.keyword))) return undefined;

  const unit = childOf(system, /UNIT$/) ?? childOf(childOf(system, /^AXIS$/), /UNIT$/);
  const size = Number(unit?.values[1]);
  if (!(size > 0 && size < Infinity)) return undefined;
  const [authority = "", code] = childOf(system, /^(AUTHORITY|ID)$/)?.values ?? [];
  const conversion = childOf(system, /^CONVERSION$/) ?? system;
  // A scale factor of 1 is written by some programs and left out by others.
  const parameters = conversion.children
    .filter(({ keyword }) => keyword === "PARAMETER")
    .map(({ values }) => Number(values[1]))
    .filter((value) => value !== 1);
  return {
    kind: isGeographic ? "geographic" : "planar",
    unitSize: isGeographic ? size / RADIANS_PER_DEGREE : size,
    isFromGreenwich: !Number(childOf(system, /^PRIME(M|MERIDIAN)$/)?.values[1]),
    projection: childOf(conversion, /^(PROJECTION|METHOD)$/)?.values[0],
    name: system.values[0],
    code: /^(EPSG|ESRI)$/i.test(authority) ? Number(code) : undefined,
    // On this scale, rounding a large parameter counts as little as rounding a small one.
    checksum: parameters.reduce((sum, value) => sum + Math.asinh(value), size),
  };
}

function readProjString(text: string): Definition | undefined {
  const setting = (key: string) => new RegExp(`\\+${key}=(\\S+)`).exec(text)?.[1];
  const projection = setting("proj");
  if (!projection || projection === "geocent") return undefined;
  const isGeographic = /^(longlat|latlong|lonlat|latlon)$/.test(projection);
  const metres = Number(setting("to_meter") ?? PROJ_UNITS.get(setting("units") ?? "m"));
  if (!isGeographic && !(metres > 0 && metres < Infinity)) return undefined;
  return {
    kind: isGeographic ? "geographic" : "planar",
    unitSize: isGeographic ? 1 : metres,
    isFromGreenwich: /^(0|greenwich)$/.test(setting("pm") ?? "0"),
    projection,
    checksum: 0,
  };
}

/** None for other text, and for a system that is no map: a vertical or geocentric one. */
export function readDefinition(text: string): Definition | undefined {
  if (text.length > MOST_CHARACTERS) return undefined;
  return text.startsWith("+") ? readProjString(text) : readWkt(text);
}
