// The package has no types, and those of DefinitelyTyped describe an older version.
declare module "shpjs" {
  /** A GeoJSON geometry or null for each record of a .shp. */
  export function parseShp(shp: Uint8Array): unknown[];
}
