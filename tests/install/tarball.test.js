import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkout, useInstalledPackage } from "./outside.js";

const { folder, run } = useInstalledPackage();
const tool = (name) => join(checkout, "node_modules/.bin", name);
const trunkline = (...args) => run("node_modules/.bin/trunkline", args);

test("installing runs no script, so it needs no compiler", () => {
  const lock = readFileSync(join(folder, "package-lock.json"), "utf8");
  expect(lock).toContain("node_modules/trunkline");
  expect(lock).not.toContain("hasInstallScript");
});

test("the command line solves the example in its help", () => {
  const help = trunkline("--help");
  const [, table] = /roads\.csv:\n(.*?)\n\n/s.exec(help);
  writeFileSync(join(folder, "roads.csv"), table.replaceAll(" ", ""));
  const [, example] = /^ {2}trunkline (solve .*)$/m.exec(help);
  expect(trunkline(...example.split(" "))).toMatch(/^Value +4\nStatus +optimal/m);
});

test("both entries have strict types, and run in Node", () => {
  run(tool("tsc"), ["--strict", "--module", "nodenext", "--outDir", "node", "main.ts"]);
  expect(run("node", ["node/main.js"])).toBe("optimal 4\n");
});

test("Vite bundles both entries and the WebAssembly, and nothing of Node's", () => {
  run(tool("vite"), ["build"]);
  const assets = join(folder, "dist/assets");
  const files = readdirSync(assets);
  const binaries = files.filter((file) => file.endsWith(".wasm"));
  expect(binaries).toHaveLength(1);
  const code = files
    .filter((file) => file.endsWith(".js"))
    .map((file) => readFileSync(join(assets, file), "utf8"))
    .join("\n");
  expect(code.includes(binaries[0])).toBe(true);
  expect(files.join()).not.toContain("browser-external");
});
