import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { Plugin } from "vite";

export const LICENCES_FILE = "third-party-licences.txt";

const PACKAGE_FOLDER = /^[^\0]*\/node_modules\/(@[^/]+\/)?[^/]+/;
/** The package's table of reference systems is made from these as it is built. */
const CATALOGUE = /\/crs\/catalogue-data\.js$/;
const CATALOGUE_SOURCES = ["@esri/proj-codes", "epsg-index"].map((name) =>
  dirname(createRequire(import.meta.url).resolve(`${name}/package.json`)),
);

function entryOf(folder: string): string {
  const read = (file: string) => readFileSync(join(folder, file), "utf8").trim();
  const { name, version, license, author } = JSON.parse(read("package.json"));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map(read);
  const credit = `By ${author?.name ?? author ?? "its authors"}. The package has no licence file: see https://spdx.org/licenses/${license}.html.`;
  return `## ${name} ${version} (${license})\n\n${texts.join("\n\n") || credit}\n`;
}

/** Vite's own list leaves out the workers, which are builds of their own. */
export function createLicences() {
  const folders = new Set<string>();
  const text = () =>
    ["# Licences of the libraries in this page\n", ...[...folders].sort().map(entryOf)].join("\n");

  return {
    text,

    /** For the page's build and for each worker's. */
    collect: (): Plugin => ({
      name: "collect-licences",
      renderChunk(_, { moduleIds }) {
        for (const id of moduleIds) {
          const [folder] = PACKAGE_FOLDER.exec(id) ?? [];
          if (folder) folders.add(folder);
          if (CATALOGUE.test(id)) for (const source of CATALOGUE_SOURCES) folders.add(source);
        }
      },
    }),

    emit: (): Plugin => ({
      name: "emit-licences",
      generateBundle() {
        this.emitFile({ type: "asset", fileName: LICENCES_FILE, source: text() });
      },
    }),
  };
}
