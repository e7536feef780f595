// The linter's import rules, on small projects with one fault planted in each.

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { readImports } from "../../scripts/import-graph.js";
import { importFaults } from "../../scripts/import-rules.js";

/** The first line of each message. */
function faultsOf(files) {
  const root = mkdtempSync(join(tmpdir(), "trunkline-imports-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
  }
  return importFaults(readImports(root)).map((fault) => fault.split("\n")[0]);
}

const importing = (...specifiers) => specifiers.map((path) => `import "${path}";`).join("\n");

test("imports that go down, a package's entries and a licence's text are fine", () => {
  const files = {
    "web/src/app/main.tsx": importing("../features/edit/a.ts", "../map/a.ts"),
    "web/src/features/edit/a.ts": importing("../../map/a.ts", "trunkline/files"),
    "web/src/map/a.ts": `${importing("../../../LICENSE?raw")} // import "../app/main.tsx";`,
  };
  expect(faultsOf(files)).toEqual([]);
});

test.each([
  'import { a } from "../app/a.ts"; export const A = <T,>(b: T) => <p>{a}</p>;',
  'import type { A } from "../app/a.ts";',
  'export * from "../app/a.ts";',
  'export type { A } from "../app/a.ts";',
  'const Lazy = () => <p onClick={() => import("../app/a.ts")} />;',
  "await import(`../app/a.ts`);",
  'type A = import("../app/a.ts").A;',
  'import Worker from "../app/a.ts?worker";',
])("sees %s", (text) => {
  expect(faultsOf({ "web/src/map/Map.tsx": text })).toEqual([
    "Upwards: web/src/map/Map.tsx imports web/src/app/a.ts",
  ]);
});

test.each([
  ["Upwards", "web/src/map/a.ts", "../features/edit/a.ts"],
  ["Upwards", "web/src/features/edit/a.ts", "../../app/a.ts"],
  ["Upwards", "wasm/src/files/a.ts", "../cli/a.ts"],
  ["Upwards", "wasm/src/index.ts", "./files/a.ts"],
  ["Upwards", "wasm/src/files/read/a.ts", "../columns/a.ts"],
  ["Upwards", "wasm/src/files/columns/a.ts", "../network/a.ts"],
  ["Upwards", "wasm/src/files/shared/a.ts", "../read/a.ts"],
  ["Between features", "web/src/features/edit/a.ts", "../share/a.ts"],
  ["Not a public entry", "web/src/app/a.ts", "../../../wasm/dist/link.js"],
  ["Not a public entry", "wasm/src/a.ts", "../../web/src/a.ts"],
])("%s: %s imports %s", (rule, file, specifier) => {
  expect(faultsOf({ [file]: importing(specifier) })).toEqual([
    `${rule}: ${file} imports ${join(dirname(file), specifier)}`,
  ]);
});

test("finds a cycle of files that name one another as they are compiled", () => {
  const files = {
    "wasm/src/a.ts": importing("./b.js"),
    "wasm/src/b.d.ts": importing("./a.js"),
  };
  expect(faultsOf(files)).toEqual(["Cycle: wasm/src/b.d.ts → wasm/src/a.ts → wasm/src/b.d.ts"]);
});

test("finds a cycle of three folders at any depth, though no file is on a cycle", () => {
  const files = {
    "web/src/map/a/x.ts": importing("../b/deep/y.ts"),
    "web/src/map/b/x.ts": importing("../c/y.css"),
    "web/src/map/c/deep/x.css": '@import "../../a/y.css";',
  };
  expect(faultsOf(files)).toEqual([
    "Cycle: web/src/map/c → web/src/map/a → web/src/map/b → web/src/map/c",
  ]);
});

test("keeps the paper's methods from borrowing the fast ones", () => {
  const files = {
    "core/src/continuous/a.hpp": "#include <vector>",
    "core/src/paper/b.cpp": '#include "continuous/a.hpp"',
  };
  expect(faultsOf(files)).toEqual([
    "Upwards: core/src/paper/b.cpp imports core/src/continuous/a.hpp",
  ]);
});

test("finds a cycle between the core's folders", () => {
  const files = {
    "core/src/a/a.hpp": "#include <vector>",
    "core/src/a/a.cpp": '#include "b/b.hpp"',
    "core/src/b/b.hpp": '#include "a/a.hpp"',
  };
  expect(faultsOf(files)).toEqual(["Cycle: core/src/b → core/src/a → core/src/b"]);
});
