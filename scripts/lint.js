// Each function takes files or folders; with none it covers the whole project.

import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { configure } from "./build.js";
import { importFaults } from "./import-rules.js";
import { run, runInParallel, runQuietly, TaskError } from "./shell.js";

const BINDINGS = "wasm/bindings";

function cppFiles(paths) {
  return (paths.length > 0 ? paths : ["core", "tests", BINDINGS])
    .flatMap((path) =>
      statSync(path).isDirectory()
        ? readdirSync(path, { recursive: true }).map((file) => join(path, file))
        : path,
    )
    .map((file) => relative(".", file))
    .filter((file) => /\.[ch]pp$/.test(file));
}

/** By its package's name, so that knip sees the dependency in use. */
const biomePath = () => fileURLToPath(import.meta.resolve("@biomejs/biome/bin/biome"));

const biome = (paths, ...flags) =>
  run(biomePath(), "check", "--error-on-warnings", "--no-errors-on-unmatched", ...flags, ...paths);

async function clangFormat(paths, ...flags) {
  const files = cppFiles(paths);
  if (files.length > 0) await run("clang-format", ...flags, ...files);
}

/** The units of the native build that hold any of these sources. Most hold a whole folder. */
function unitsWith(sources) {
  const units = JSON.parse(readFileSync("build/lint/compile_commands.json", "utf8"));
  const holds = (unit, source) => unit === source || readFileSync(unit, "utf8").includes(source);
  return units
    .map(({ file }) => file)
    .filter((unit) => sources.some((source) => holds(unit, resolve(source))));
}

/** `launcher` is a command that runs each clang-tidy. */
export async function clangTidy(paths, launcher = []) {
  const sources = cppFiles(paths).filter((file) => file.endsWith(".cpp"));
  if (sources.length === 0) return;
  await configure("lint");
  // The bindings have no native build, and em++ adds its target and headers by itself.
  const emscripten = (await runQuietly("em++", "--cflags")).trim().split(/\s+/);
  const jobs = unitsWith(sources).map((unit) => [unit, "-p", "build/lint"]);
  const [binding, ...others] = sources.filter((file) => file.startsWith(BINDINGS));
  if (binding) {
    const asOneUnit = others.flatMap((file) => ["-include", file]);
    const flags = ["-std=c++20", "-Icore/include", ...emscripten, "-fexceptions", ...asOneUnit];
    jobs.push([binding, "--", ...flags]);
  }
  const command = [...launcher, "clang-tidy", "--quiet"];
  await runInParallel(jobs.map((job) => () => runQuietly(...command, ...job)));
  console.log(`clang-tidy: ${sources.length} files`);
}

export async function checkImports() {
  // Imported late: it needs a parser from node_modules, which a fresh clone lacks.
  const { readImports } = await import("./import-graph.js");
  const faults = importFaults(readImports("."));
  if (faults.length > 0) throw new TaskError(faults.join("\n"));
}

export async function checkBrowsers() {
  const { browserFaults, COMPILED, DISPENSABLE, readCode } = await import("./compat/faults.js");
  const code = readCode("web/src", "wasm/src").filter(({ file }) => !file.includes("/cli/"));
  const faults = browserFaults(code, [...COMPILED, ...DISPENSABLE]);
  if (faults.length > 0) throw new TaskError(faults.join("\n"));
}

export async function checkUnused() {
  // Tests import the built package, from which knip finds its way back to the sources.
  await run("tsc", "--emitDeclarationOnly");
  await run("knip", "--no-progress");
}

/** Every linter but clang-tidy. */
export async function lintQuickly(paths) {
  await biome(paths);
  // These make sense only for the whole project.
  if (paths.length === 0) {
    await checkImports();
    await checkBrowsers();
    await checkUnused();
  }
  await clangFormat(paths, "--dry-run", "--Werror");
}

export async function lint(paths) {
  await lintQuickly(paths);
  await clangTidy(paths);
}

export async function format(paths) {
  await clangFormat(paths, "-i");
  await biome(paths, "--write", "--linter-enabled=false");
}

export async function checkTypes() {
  // The page is checked against the declarations that users of the package get.
  await run("tsc", "--emitDeclarationOnly");
  await run("tsc", "--project", "web", "--noEmit");
}
