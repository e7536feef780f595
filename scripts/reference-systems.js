// Condenses two catalogues of reference systems, 23 MB of JSON, into the package's own tables.
// epsg-index has PROJ's definitions. Esri's adds newer and retired codes, and the names in a .prj.

import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { deflateRawSync } from "node:zlib";
import proj4 from "proj4";
import { readDefinition } from "../wasm/dist/files/crs/definition.js";

const require = createRequire(import.meta.url);
const FOLDER = "wasm/dist/files/crs";
/** Web Mercator's code before it had an official one. */
const ALIASES = { 900913: 3857 };
const METRES = { metre: 1, kilometre: 1000 };

/** proj4's own table of shifts to WGS 84, which needs no grid files. */
const shiftOf = (geographicCode) =>
  new proj4.Proj(`+proj=longlat +datum=EPSG_${geographicCode}`).datum_params?.join();

function projDefinition(text, shift) {
  const bare = text.replace(
    / \+(no_defs|type=crs|wktext|(vunits|geoid\w+|nadgrids(?!=@null))=("[^"]*"|\S+))/g,
    "",
  );
  if (!shift || /\+datum=(WGS84|NAD83)|@null/.test(bare)) return bare;
  const ellipsoidal = bare.replace("+datum=NAD27", "+ellps=clrk66");
  return `${ellipsoidal.replace(/ \+towgs84=\S+/, "")} +towgs84=${shift}`;
}

const esriDefinition = (wkt, shift) =>
  shift ? wkt.replace(/SPHEROID\[[^\]]*\]/, `$&,TOWGS84[${shift}]`) : wkt;

function catalogue() {
  const index = require("epsg-index/all.json");
  const esri = [
    ...require("@esri/proj-codes/pe_list_geogcs.json").GeographicCoordinateSystems,
    ...require("@esri/proj-codes/pe_list_projcs.json").ProjectedCoordinateSystems,
  ].map((entry) => ({ ...entry, facts: readDefinition(entry.wkt) }));
  const esriByCode = new Map(esri.map((entry) => [entry.latestWkid, entry]));
  const systems = {};
  for (const { wkid, latestWkid, gcsWkid = latestWkid, description, wkt } of esri) {
    systems[wkid] ??= latestWkid;
    systems[latestWkid] = [description, esriDefinition(wkt, shiftOf(gcsWkid))];
  }
  for (const { code, kind, name, unit, wkt, proj4: text } of Object.values(index)) {
    const twin = esriByCode.get(Number(code));
    const facts = readDefinition(wkt ?? "");
    // Below this, a number that Esri has retired may since have been given out by EPSG.
    const isEsriAlias = typeof systems[code] === "number" && code > 32_767;
    if (kind === "CRS-COMPOUNDCRS" && facts?.code in systems) {
      systems[code] = facts.code;
    } else if (twin?.facts.kind === "geographic" && Math.abs(twin.facts.unitSize - 1) > 1e-9) {
      // A PROJ string cannot say that angles are in grads.
      systems[code][0] = name;
    } else if (!isEsriAlias && readDefinition(text ?? "")) {
      const base = twin?.gcsWkid ?? /"(\d+)"\]\],PROJECTION/.exec(wkt)?.[1] ?? code;
      systems[code] = [name, projDefinition(text, shiftOf(base))];
    } else if (!(code in systems) && facts) {
      systems[code] = [name, wkt];
    } else if (!(code in systems) && kind === "CRS-PROJCRS" && unit in METRES) {
      // With no definition it can be measured, though not transformed.
      systems[code] = [name, `LOCAL_CS["",UNIT["${unit}",${METRES[unit]}]]`];
    }
  }
  // Of two systems with one name, the first is found: the current one, in two dimensions.
  const rank = ({ deprecated, wkt }) => (deprecated === "yes") + /LINUNIT/.test(wkt);
  const esriNames = esri
    .toSorted((a, b) => rank(a) - rank(b))
    .map(({ name, latestWkid, facts }) => [
      name.toLowerCase(),
      latestWkid,
      +facts.checksum.toFixed(7),
    ]);
  return { systems: { ...systems, ...ALIASES }, esriNames };
}

function runsOf(kind, systems) {
  const kindOf = (entry) =>
    typeof entry === "number" ? kindOf(systems[entry]) : readDefinition(entry[1]).kind;
  const runs = [];
  for (const code of Object.keys(systems).map(Number)) {
    if (kindOf(systems[code]) !== kind) continue;
    if (runs.at(-1)?.[1] === code - 1) runs.at(-1)[1] = code;
    else runs.push([code, code]);
  }
  return runs;
}

function writeModule(name, constants) {
  const lines = Object.entries(constants).map(
    ([key, value]) => `export const ${key} = ${JSON.stringify(value)};\n`,
  );
  writeFileSync(`${FOLDER}/${name}.js`, lines.join(""));
}

export function writeReferenceSystems() {
  const all = catalogue();
  writeModule("codes", {
    GEOGRAPHIC_CODES: runsOf("geographic", all.systems),
    PLANAR_CODES: runsOf("planar", all.systems),
  });
  const packed = deflateRawSync(JSON.stringify(all), { level: 9 });
  writeModule("catalogue-data", { PACKED_CATALOGUE: packed.toString("base64") });
}
