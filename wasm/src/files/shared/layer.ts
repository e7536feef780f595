// What every GIS format is read into, so that features become a network in one place.

/** East and north, without altitude or measure. */
export type Position = readonly [x: number, y: number];

/** The outer ring, then the holes. */
export type Polygon = Position[][];

export interface Feature {
  /** Where it is in its layer, for messages: "feature 3", "line 12". */
  place: string;
  properties: Map<string, string | number | null>;
  /** The parts of its geometry, of which there may be none. */
  points: Position[];
  lines: Position[][];
  polygons: Polygon[];
}

export interface Layer {
  /** The file's name, with the layer's if it has several: "town.gpkg (streets)". */
  name: string;
  features: Feature[];
  /** Properties that the file writes as null, and that such features therefore lack. */
  nullNames?: Set<string>;
  /** The reference system as the file declares it: a code such as "EPSG:25832", or WKT. */
  crs?: string;
  /** Whether the format prescribes longitude and latitude where no system is declared. */
  presumesDegrees?: boolean;
}
