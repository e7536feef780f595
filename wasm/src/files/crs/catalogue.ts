// The EPSG and Esri reference systems. Large, so load it on demand.

import { inflateSync, strFromU8, strToU8 } from "fflate";
import { PACKED_CATALOGUE } from "./catalogue-data.js";

interface Catalogue {
  /** By code. A number is the code of the same system, or of a compound one's horizontal part. */
  systems: Record<number, number | [name: string, definition: string]>;
  /** A .prj has no code, but Esri's name and parameters. */
  esriNames: [name: string, code: number, checksum: number][];
}

const catalogue: Catalogue = JSON.parse(
  strFromU8(inflateSync(strToU8(atob(PACKED_CATALOGUE), true))),
);

/** The definition is a PROJ string or WKT. */
export function entryOf(
  code: number,
): { code: number; name: string; definition: string } | undefined {
  const entry = catalogue.systems[code];
  if (typeof entry === "number") return entryOf(entry);
  return entry && { code, name: entry[0], definition: entry[1] };
}

/** None if the parameters were changed and the name was kept. */
export function codeOfEsriName(name: string, checksum: number): number | undefined {
  const wanted = name.toLowerCase();
  return catalogue.esriNames.find(
    ([known, , sum]) => known === wanted && Math.abs(sum - checksum) < 3e-7,
  )?.[1];
}
