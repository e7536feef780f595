// Finds the source paths that a page of the manual names, and tells which of them lead nowhere.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./manual.js";

const TOP_FOLDERS = [".ci", ".github", "core", "docs", "scripts", "tests", "wasm", "web"];

export const CODE = /\.(?:[ch]pp|[cm]?js|tsx?|css)$/;

/** What a build makes, the package's entries, and paths outside the checkout. */
const NOT_SOURCE = /^(?:\/|build\/|(?:wasm|web)\/dist\b|trunkline\/|n\/a$)/;

const filesIn = (folder) =>
  readdirSync(join(ROOT, folder), { withFileTypes: true })
    .filter(({ name }) => name !== "dist" && name !== "node_modules")
    .flatMap((entry) => {
      const path = `${folder}/${entry.name}`;
      return entry.isDirectory() ? filesIn(path) : path;
    });

export const SOURCE_FILES = TOP_FOLDERS.flatMap(filesIn);

const ALL_FILES = [...SOURCE_FILES, ...readdirSync(ROOT)].map((path) => `/${path}`);

/** A path may leave out its first folders, and a file its extension. */
function isSource(path) {
  const end = `/${path}`;
  const folder = end.endsWith("/") ? end : `${end}/`;
  return ALL_FILES.some(
    (file) => file.endsWith(end) || file.replace(CODE, "").endsWith(end) || file.includes(folder),
  );
}

export const missingSources = (prose) =>
  Array.from(prose.matchAll(/`([^`]+)`/g), ([, code]) => code)
    .filter((code) => /^[\w./-]+$/.test(code) && (code.includes("/") || CODE.test(code)))
    .filter((path) => !NOT_SOURCE.test(path) && !isSource(path));
