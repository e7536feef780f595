// GIS files as GDAL writes them, from invented data.

import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { zipSync } from "fflate";

/** A T of streets in EPSG:25832: 100 m east, 100 m more, and 50 m north from the middle. */
export const STREETS = `WKT,name
"LINESTRING (500000 5400000,500100 5400000)",Mühlweg
"LINESTRING (500100 5400000,500200 5400000)",Oststraße
"LINESTRING (500100 5400000,500100 5400050)",Gasse`;

/** Two houses, beyond the western and the northern end. */
export const HOUSES = `WKT,demand
"POLYGON ((499990 5399998,499994 5399998,499994 5400002,499990 5400002,499990 5399998))",3
"POLYGON ((500098 5400054,500102 5400054,500102 5400058,500098 5400058,500098 5400054))",4.5`;

export const UTM = ["-a_srs", "EPSG:25832"];

/** Runs `ogr2ogr` on each step's CSV text, into one target, and returns the files that it leaves. */
export function ogr2ogr(target, ...steps) {
  const folder = mkdtempSync(join(tmpdir(), "trunkline-gdal-"));
  const run = (program, ...args) => execFileSync(program, args, { cwd: folder, stdio: "pipe" });
  try {
    for (const [at, { csv, flags = UTM, sql }] of steps.entries()) {
      if (sql) {
        run("ogrinfo", target, "-sql", sql);
        continue;
      }
      writeFileSync(join(folder, "source.csv"), `${csv}\n`);
      const open = ["-oo", "AUTODETECT_TYPE=YES", "-oo", "KEEP_GEOM_COLUMNS=NO"];
      run("ogr2ogr", ...(at > 0 ? ["-update"] : []), ...open, ...flags, target, "source.csv");
    }
    return readdirSync(folder)
      .filter((name) => name !== "source.csv")
      .map((name) => ({ name, content: new Uint8Array(readFileSync(join(folder, name))) }));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const shapefile = (stem, csv, flags) => ogr2ogr(`${stem}.shp`, { csv, flags });

/** A layer for each entry of `layers`: its CSV text, or that and flags. */
export function geoPackage(layers, ...statements) {
  const steps = Object.entries(layers).map(([name, layer]) => {
    const [csv, flags = UTM] = typeof layer === "string" ? [layer] : layer;
    return { csv, flags: [...flags, "-nln", name] };
  });
  return ogr2ogr("town.gpkg", ...steps, ...statements.map((sql) => ({ sql })))[0];
}

export function zipped(name, files, options) {
  const entries = files.map(({ name, content }) => [name, new Uint8Array(Buffer.from(content))]);
  return { name, content: zipSync(Object.fromEntries(entries), options) };
}
