// Usage: node scripts/tasks.js TASK [ARGUMENTS]. Each task does its own set-up.

import { existsSync, realpathSync } from "node:fs";
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { buildCpp, buildPackage, buildWeb } from "./build.js";
import {
  checkBrowsers,
  checkImports,
  checkTypes,
  checkUnused,
  clangTidy,
  format,
  lint,
  lintQuickly,
} from "./lint.js";
import { checkNodeVersion, ensureNodeModules, ensureTools, isDebian } from "./setup.js";
import { prependToPath, run, runInParallel, TaskError } from "./shell.js";

const WASM = ["cmake", "ninja-build", "emscripten"];
const NATIVE = ["cmake", "ninja-build", "g++", "catch2"];
const PEERS = ["lp-solve", "gdal-bin"];
const WEBKIT = process.platform === "linux" ? ["webkit2gtk-driver", "xvfb"] : [];
const CHROMIUM = isDebian() ? "chromium-headless-shell" : "chromium";
const BROWSERS = [CHROMIUM, "firefox-esr", ...WEBKIT];
const TESTS = [...WASM, ...NATIVE, ...PEERS, ...BROWSERS];
const LINTERS = ["clang-format", "clang-tidy"];

async function start(args) {
  await buildWeb();
  await run("vite", "preview", "--config", "web/vite.config.ts", ...args);
}

async function testCore(args, builds = ["native", "sanitize"]) {
  const flags = ["--output-on-failure", "--no-tests=error", "-j", `${availableParallelism()}`];
  for (const name of builds) {
    await buildCpp(name);
    await run("ctest", "--test-dir", `build/${name}`, ...flags, ...args);
  }
}

const testAfter = (build, project) => async (args) => {
  await build();
  await run("vitest", "run", "--project", project, ...args);
};

async function buildInstallables() {
  await buildWeb();
  await buildCpp("sanitize", "trunkline_core");
}

async function testAll(builds) {
  await testCore([], builds);
  await buildWeb();
  await run("vitest", "run");
}

/** Leaves out the release build of the C++ tests: the WebAssembly is the optimised code under test. */
function checkAll() {
  async function inTurn() {
    await ensureNodeModules();
    await testAll(["sanitize"]);
    await checkTypes();
    await lintQuickly([]);
  }
  // At the lowest priority, clang-tidy takes the time in which the other steps leave a core idle.
  return runInParallel([inTurn, () => clangTidy([], ["nice", "-n", "19"])]);
}

async function bench(tables) {
  await buildPackage();
  await buildCpp("native", "native_bench");
  await run("node", "tests/bench/run.js", ...tables);
}

async function benchPage(sizes) {
  await buildWeb();
  await run("node", "tests/bench/page.js", ...sizes);
}

/** npm runs `prepare` for a git dependency, but also after `npm ci` or `npx` in a checkout. */
function isDependency() {
  const project = process.env.npm_config_local_prefix ?? process.env.INIT_CWD ?? ".";
  return !existsSync(project) || realpathSync(project) !== realpathSync(".");
}

const TASKS = {
  start: { tools: WASM, action: start },
  "build:wasm": { tools: WASM, action: () => buildCpp("wasm") },
  "build:package": { tools: WASM, action: buildPackage },
  "build:web": { tools: WASM, action: buildWeb },
  test: { tools: TESTS, action: () => testAll() },
  "test:core": { tools: NATIVE, action: testCore },
  "test:package": { tools: [...WASM, ...PEERS], action: testAfter(buildPackage, "package") },
  "test:web": { tools: WASM, action: testAfter(buildPackage, "web") },
  "test:browser": {
    tools: [...WASM, "gdal-bin", ...BROWSERS],
    action: testAfter(buildWeb, "browser"),
  },
  "test:install": {
    tools: [...WASM, ...NATIVE, CHROMIUM],
    action: testAfter(buildInstallables, "install"),
  },
  bench: { tools: [...WASM, ...NATIVE], action: bench },
  "bench:page": { tools: [...WASM, "chromium"], action: benchPage },
  lint: { tools: [...WASM, ...NATIVE, ...LINTERS], action: lint },
  "lint:browsers": { tools: [], action: checkBrowsers },
  "lint:imports": { tools: [], action: checkImports },
  "lint:unused": { tools: [], action: checkUnused },
  format: { tools: ["clang-format"], action: format },
  typecheck: { tools: [], action: checkTypes },
  ci: { tools: [...TESTS, ...LINTERS], action: checkAll, installsModules: true },
  // npm starts these by itself, so nobody has asked for system packages.
  prepack: { tools: WASM, action: buildWeb, mayInstall: false },
  prepare: { tools: WASM, action: buildWeb, mayInstall: false, isNeeded: isDependency },
};

try {
  const [name, ...args] = process.argv.slice(2);
  const task = TASKS[name];
  if (!task) throw new TaskError(`Choose a task from ${Object.keys(TASKS).join(", ")}.`);
  process.chdir(fileURLToPath(new URL("..", import.meta.url)));
  prependToPath(resolve("node_modules/.bin"));
  const { tools, action, installsModules, mayInstall = true, isNeeded = () => true } = task;
  if (isNeeded()) {
    checkNodeVersion();
    await ensureTools(tools, { mayInstall });
    if (!installsModules) await ensureNodeModules();
    await action(args);
  }
} catch (error) {
  console.error(error instanceof TaskError ? `\n${error.message}` : error);
  process.exitCode = 1;
}
