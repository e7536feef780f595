// Which reference system each layer is in, and bringing all to that of the lines.

import { quote } from "../../instance/wording.js";
import { type ReferenceSystem, systemOf, WGS84 } from "../crs/system.js";
import { transformBetween } from "../crs/transform.js";
import { faultAt } from "../read/graph-parts.js";
import { isOffGlobe, positionsOf } from "../read/positions.js";
import { fault, type ImportState, note, question } from "../shared/import-state.js";
import type { Position } from "../shared/layer.js";
import { lengthProperty } from "./edge-tables.js";
import { hasLines, type Source } from "./source.js";
import { boxOf, type Frame } from "./space.js";

/** A frame with the system that ties it to the Earth, if one does. */
export type Reference = Frame & { system?: ReferenceSystem };

function firstOffGlobe({ features }: Source) {
  for (const feature of features) {
    for (const position of positionsOf([feature])) {
      if (isOffGlobe(position)) return { place: feature.place, position };
    }
  }
  return undefined;
}

function referenceIn(system: ReferenceSystem): Reference {
  const { id, kind, unit, metresPerUnit } = system;
  // A local system states a unit, but may not mean it.
  const planar = metresPerUnit &&
    !/^(LOCAL_CS|ENG)/i.test(id) && { name: unit, metres: metresPerUnit };
  return {
    coordinates: kind,
    system,
    crs: id === WGS84.id ? undefined : id,
    unit: kind === "geographic" ? { name: "m", metres: 1 } : planar || undefined,
  };
}

const plainly = (coordinates: Frame["coordinates"]): Reference =>
  coordinates === "geographic" ? referenceIn(WGS84) : { coordinates };

/** Small and finely given, as a town is in degrees, and no drawing is. */
function looksLikeDegrees({ features }: Source): boolean {
  const { west, south, east, north } = boxOf(positionsOf(features));
  const isFine = [west, south, east, north].every((value) => /\.\d{3}/.test(String(value)));
  const span = Math.max(east - west, north - south);
  return isFine && 10 * span < Math.max(Math.abs(west), Math.abs(south));
}

/** For a layer in no known system, beside lines that are in `beside`. */
function guessReference(state: ImportState, source: Source, beside?: Reference): Reference {
  const { name, crs } = source;
  const took = (reference: Reference, what: string) => {
    note(state, `Took the coordinates in ${name} for ${what}.`);
    return reference;
  };
  const isLarge = firstOffGlobe(source) !== undefined;
  const isPresumed = !isLarge && source.presumesDegrees && crs === undefined;
  if (beside && !isPresumed && (beside.coordinates !== "geographic" || !isLarge)) {
    const isOther = beside.system && !isLarge && looksLikeDegrees(source);
    if (!isOther || beside.coordinates === "geographic") return took(beside, "those of the lines");
  }
  if (isLarge) return took(plainly("planar"), "projected ones: they are too large for degrees");
  if (isPresumed) {
    const why = source.table ? "" : ", as GeoJSON prescribes";
    return took(plainly("geographic"), `longitude and latitude${why}`);
  }
  if (looksLikeDegrees(source)) return took(plainly("geographic"), "longitude and latitude");
  // Unless lines are to be measured, only the drawing depends on it.
  if (!hasLines(source) || lengthProperty(source.features)) {
    return took(plainly("planar"), "planar ones");
  }
  const what = crs === undefined ? "no reference system" : `the unknown system ${quote(crs)}`;
  throw question(
    "crs",
    `${name} declares ${what}, and the lengths depend on it. What are x and y?`,
    [
      { label: "Longitude and latitude", options: { coordinates: "geographic" } },
      { label: "Coordinates in a plane", options: { coordinates: "planar" } },
    ],
  );
}

async function givenSystem({ options: { crs } }: ImportState) {
  const system = crs === undefined ? undefined : await systemOf(crs);
  if (system || crs === undefined) return system;
  throw fault(`The reference system ${quote(crs)} is unknown. Give a code such as EPSG:25832.`);
}

export async function referenceOf(state: ImportState, source: Source, beside?: Reference) {
  const { coordinates } = state.options;
  const declared = source.crs === undefined ? undefined : await systemOf(source.crs);
  if (source.crs !== undefined && !declared) {
    note(
      state,
      `${source.name} declares the reference system ${quote(source.crs)}, which is unknown.`,
    );
  }
  const offGlobe = firstOffGlobe(source);
  const given = await givenSystem(state);
  // The option is for the layers that need it, and a GeoJSON file in degrees does not.
  const isInDegrees = source.presumesDegrees && !offGlobe && given?.kind === "planar";
  const system = declared ?? (isInDegrees ? undefined : given);
  let reference: Reference;
  if (system && (coordinates ?? system.kind) === system.kind) reference = referenceIn(system);
  else if (!coordinates) reference = guessReference(state, source, beside);
  else reference = beside?.coordinates === coordinates ? beside : plainly(coordinates);
  if (reference.coordinates === "geographic" && reference.system?.isMeasurable && offGlobe) {
    const complaint =
      `[${offGlobe.position.join(", ")}] is not a longitude and a latitude. ` +
      "If the file is projected, choose planar coordinates.";
    throw faultAt(source.name, offGlobe.place, complaint);
  }
  return reference;
}

/** Lengths on a map of the world are not those on the ground, so such lines are put on the globe. */
export async function measurable(state: ImportState, reference: Reference): Promise<Reference> {
  const { system } = reference;
  if (!system || system.isMeasurable || state.options.coordinates === "planar") return reference;
  if (await transformBetween(system, WGS84)) return referenceIn(WGS84);
  note(state, `Lengths in ${system.name} are not those on the ground. Save in WGS 84 to avoid it.`);
  return reference;
}

function cannotAlign({ name }: Source, own: Reference, target: Reference) {
  const [from, to] = [own, target].map(({ system }) => system?.name ?? "an unknown projection");
  const advice =
    own.system && target.system
      ? "No conversion between them is known. Save both in one system."
      : "Name that projection, as with --crs EPSG:25832, or save both in one system.";
  return fault(`${name} is in ${from}, but the lines are in ${to}. ${advice}`);
}

/** Moves the features of `source` from `own` to `target`. Returns the fault if it cannot. */
export async function align(state: ImportState, source: Source, own: Reference, target: Reference) {
  if (own.system?.id === target.system?.id) return undefined;
  if (!own.system || !target.system) {
    if (own.coordinates !== target.coordinates) return cannotAlign(source, own, target);
    note(state, `Took ${source.name} and the lines to be in one reference system.`);
    return undefined;
  }
  const transform = await transformBetween(own.system, target.system);
  if (!transform) return cannotAlign(source, own, target);
  // About a millimetre, so that links and files stay short.
  const perUnit = target.coordinates === "geographic" ? 1e8 : 1e3;
  const round = (value: number) => Math.round(value * perUnit) / perUnit;
  for (const feature of source.features) {
    const move = (positions: Position[]) =>
      positions.map((position): Position => {
        const moved = transform.apply(position);
        if (moved) return [round(moved[0]), round(moved[1])];
        const complaint = `[${position.join(", ")}] has no place in ${target.system?.name}.`;
        throw faultAt(source.name, feature.place, complaint);
      });
    feature.points = move(feature.points);
    feature.lines = feature.lines.map(move);
    feature.polygons = feature.polygons.map((rings) => rings.map(move));
  }
  note(state, `Converted ${source.name} from ${own.system.name} to ${target.system.name}.`);
  if (transform.caveat) note(state, transform.caveat);
  return undefined;
}
