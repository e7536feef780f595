// The reference system that a file declares.

import { type Definition, readDefinition } from "./definition.js";
import { codeOf } from "./kind.js";

export interface ReferenceSystem {
  /** "EPSG:25832" where the code is known, and else the definition. Equal for equal systems. */
  id: string;
  name: string;
  kind: Definition["kind"];
  /** "m", "ft", "US ft", "degree", "grad" and so on. */
  unit: string;
  /** If planar. */
  metresPerUnit?: number;
  /** If geographic. */
  degreesPerUnit?: number;
  /**
   * Whether coordinates can be taken as they are: as lengths on the ground, or as degrees from
   * Greenwich. If not, as in Web Mercator, transform them to `WGS84` first.
   */
  isMeasurable: boolean;
  /** WKT or a PROJ string. */
  definition: string;
}

/** EPSG's codes end here, and Esri's own begin. */
const LAST_EPSG_CODE = 32_767;
const UNITS = {
  geographic: { degree: 1, grad: 0.9 },
  planar: { m: 1, km: 1000, ft: 0.3048, "US ft": 1200 / 3937, yd: 0.9144, mi: 1609.344 },
};
/** Projections for maps of the world, whose scale is far from 1 in most places. */
const WORLD_MAP =
  /^(web)?merc|^(eqc|cea|mill|moll|robin|sinu|eck\d|gall|vandg|eqearth|natearth2?|wintri)$|pseudo.mercator|cylindrical|plate.carr|equirect|mollweide|robinson|sinusoidal|eckert|gall.stereo|grinten|(equal|natural).earth|winkel/i;

/** The international foot and the US survey foot differ by two parts in a million. */
const areClose = (a: number, b: number) => Math.abs(a / b - 1) < 1e-7;

function describe(id: string, name: string, definition: string): ReferenceSystem | undefined {
  const facts = readDefinition(definition);
  if (!facts) return undefined;
  const { kind, unitSize, isFromGreenwich, projection = "" } = facts;
  const [unit, size] = Object.entries(UNITS[kind]).find(([, size]) => areClose(size, unitSize)) ?? [
    `${Number(unitSize.toPrecision(7))} ${kind === "planar" ? "m" : "degree"}`,
    unitSize,
  ];
  const common = { id, name, kind, unit, definition };
  return kind === "planar"
    ? { ...common, metresPerUnit: size, isMeasurable: !WORLD_MAP.test(projection) }
    : { ...common, degreesPerUnit: size, isMeasurable: size === 1 && isFromGreenwich };
}

export const WGS84: ReferenceSystem = {
  id: "EPSG:4326",
  name: "WGS 84",
  kind: "geographic",
  unit: "degree",
  degreesPerUnit: 1,
  isMeasurable: true,
  definition: "+proj=longlat +datum=WGS84",
};

async function systemOfCode(code: number | undefined): Promise<ReferenceSystem | undefined> {
  if (code === undefined) return undefined;
  if (code === 4326) return WGS84;
  const entry = (await import("./catalogue.js")).entryOf(code);
  if (!entry) return undefined;
  const authority = entry.code > LAST_EPSG_CODE ? "ESRI" : "EPSG";
  return describe(`${authority}:${entry.code}`, entry.name, entry.definition);
}

const unitSizeOf = (system: ReferenceSystem) => system.metresPerUnit ?? system.degreesPerUnit ?? 1;

/** From a code, a URN, WKT or a PROJ string. None if that is unknown, so that the user is asked. */
export async function systemOf(declared: string): Promise<ReferenceSystem | undefined> {
  const text = declared.trim();
  const facts = readDefinition(text);
  if (!facts) return systemOfCode(codeOf(text));
  const { name = text, checksum } = facts;
  const own = describe(text, name.slice(0, 80), text);
  const known = await systemOfCode(
    facts.code ?? (await import("./catalogue.js")).codeOfEsriName(name, checksum),
  );
  // Where a definition contradicts the code that it cites, it is what the coordinates are in.
  const agrees = own && known?.kind === own.kind && areClose(unitSizeOf(known), unitSizeOf(own));
  return agrees ? known : own;
}
