// Checks code against the browsers of web/oldest-browsers.json.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { scriptUses } from "./scripts.js";
import { styleUses } from "./styles.js";
import { lacking } from "./support.js";

/** What the build rewrites for the oldest browsers, so that only sources may use it. */
export const COMPILED = ["nesting", "light-dark()", "user-select"];

/** Where these are missing, the page is only a little plainer. */
export const DISPENSABLE = [
  "@media (scripting)",
  "@page",
  "cursor",
  "font-family: math",
  // The button that pastes says to use the keys instead.
  "navigator.clipboard.readText",
  "overflow-anchor",
  "resize",
  "scrollbar-width",
  "text-wrap",
];

/** The scripts and styles in some folders, as `{ file, text }`. */
export const readCode = (...folders) =>
  folders
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
    .filter((file) => /\.(js|tsx?|css)$/.test(file))
    .map((file) => ({ file, text: readFileSync(file, "utf8") }));

/** A line for each use of a feature that one of the browsers lacks, unless its name is `allowed`. */
export function browserFaults(code, allowed) {
  const read = code.map(({ file, text }) => ({
    file,
    text,
    ...(file.endsWith(".css")
      ? { uses: styleUses(file, text), defined: [] }
      : scriptUses(file, text)),
  }));
  const ownNames = new Set(read.flatMap(({ defined }) => [...defined]));
  const faults = read.flatMap(({ file, text, uses }) =>
    uses.flatMap(({ name, features = [], unlessDefined, offset }) => {
      const isAllowed = allowed.some((entry) => name === entry || name.startsWith(`${entry}: `));
      if (isAllowed || (unlessDefined && ownNames.has(unlessDefined))) return [];
      const [browsers = []] = features.map(lacking).sort((a, b) => a.length - b.length);
      if (browsers.length === 0) return [];
      const line = text.slice(0, offset).split("\n").length;
      return `${file}:${line}: ${name} is missing in ${browsers.join(", ")}`;
    }),
  );
  return [...new Set(faults)];
}
