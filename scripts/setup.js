// Installs what a task needs and the machine lacks, saying first what and why.

import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { isOnPath, prependToPath, run, TaskError } from "./shell.js";

const onPath = (program) => () => isOnPath(program);

/** Takes an emsdk that is installed but not activated in this shell. */
function findEmscripten() {
  if (isOnPath("emcmake")) return true;
  const folder = [process.env.EMSDK, join(homedir(), "emsdk"), "/opt/emsdk"]
    .filter(Boolean)
    .map((emsdk) => join(emsdk, "upstream", "emscripten"))
    .find((candidate) => existsSync(join(candidate, "emcmake")));
  if (folder) prependToPath(folder);
  return folder !== undefined;
}

function findCatch2() {
  const chosen = process.env.CMAKE_PREFIX_PATH?.split(delimiter) ?? [];
  const prefixes = [...chosen, "/usr", "/usr/local", "/opt/homebrew"];
  return prefixes.some((prefix) => existsSync(join(prefix, "include/catch2/catch.hpp")));
}

const findChromium =
  (...programs) =>
  () =>
    Boolean(process.env.CHROMIUM) || programs.some(isOnPath);

/** Debian itself: Ubuntu has apt-get too, but not all the same packages. */
export const isDebian = () =>
  existsSync("/etc/os-release") && /^ID=debian$/m.test(readFileSync("/etc/os-release", "utf8"));

/**
 * By Debian package. `brew`, `dnf` and `pacman` give the name elsewhere where it differs, or null
 * where there is no such package and the commands of `byHand` are needed.
 */
const TOOLS = {
  cmake: { why: "configures the C++ builds", find: onPath("cmake") },
  "ninja-build": { why: "runs them", find: onPath("ninja"), brew: "ninja", pacman: "ninja" },
  emscripten: {
    why: "compiles the solver to WebAssembly",
    find: findEmscripten,
    dnf: null,
    byHand: [
      "git clone https://github.com/emscripten-core/emsdk.git ~/emsdk",
      "~/emsdk/emsdk install latest && ~/emsdk/emsdk activate latest",
    ],
  },
  "g++": {
    why: "compiles the solver for its native tests",
    find: onPath("g++"),
    brew: "gcc",
    dnf: "gcc-c++ libasan libubsan",
    pacman: "gcc",
  },
  catch2: {
    why: "is the C++ test framework (version 2)",
    find: findCatch2,
    brew: null,
    dnf: "catch2-devel",
    pacman: null,
    byHand: [
      "git clone --depth 1 --branch v2.13.10 https://github.com/catchorg/Catch2.git ~/Catch2",
      "cmake -S ~/Catch2 -B ~/Catch2/build -DBUILD_TESTING=OFF",
      "sudo cmake --install ~/Catch2/build",
    ],
  },
  "lp-solve": {
    why: "reads the exported models in the tests",
    find: onPath("lp_solve"),
    brew: "lp_solve",
    dnf: "lpsolve",
    pacman: "lpsolve",
  },
  "gdal-bin": {
    why: "writes and reads GIS files in the tests",
    find: onPath("ogr2ogr"),
    brew: "gdal",
    dnf: "gdal",
    pacman: "gdal",
  },
  chromium: {
    why: "runs the page in its tests and its benchmark",
    find: findChromium("chromium", "chromium-browser", "google-chrome"),
  },
  "chromium-headless-shell": {
    why: "runs the browser tests",
    find: findChromium("chromium-headless-shell"),
  },
  "firefox-esr": {
    why: "runs the second browser's smoke test",
    find: () => Boolean(process.env.FIREFOX) || ["firefox-esr", "firefox"].some(isOnPath),
    brew: "firefox",
    dnf: "firefox",
    pacman: "firefox",
  },
  "webkit2gtk-driver": {
    why: "runs the smoke test in Safari's engine",
    find: onPath("WebKitWebDriver"),
    dnf: "webkitgtk6.0",
    pacman: "webkitgtk-6.0",
  },
  xvfb: {
    why: "gives that browser a screen",
    find: onPath("Xvfb"),
    dnf: "xorg-x11-server-Xvfb",
    pacman: "xorg-server-xvfb",
  },
  "clang-format": {
    why: "formats the C++",
    find: onPath("clang-format"),
    dnf: "clang-tools-extra",
    pacman: "clang",
  },
  "clang-tidy": {
    why: "lints the C++",
    find: onPath("clang-tidy"),
    brew: "llvm",
    dnf: "clang-tools-extra",
    pacman: "clang",
  },
};

const INSTALLERS = { brew: "brew install", dnf: "sudo dnf install", pacman: "sudo pacman -S" };

function commandsFor(manager, missing) {
  const names = missing.map((name) => (manager in TOOLS[name] ? TOOLS[name][manager] : name));
  const packaged = [...new Set(names.filter(Boolean))];
  return [
    ...(packaged.length > 0 ? [`${INSTALLERS[manager]} ${packaged.join(" ")}`] : []),
    ...missing.flatMap((name) => (TOOLS[name][manager] === null ? TOOLS[name].byHand : [])),
  ];
}

function askToInstall(commands) {
  return new TaskError(`Install them, then try again:\n  ${commands.join("\n  ")}`);
}

async function installWithApt(missing, mayInstall) {
  const commands = [
    ["apt-get", "update"],
    ["apt-get", "install", "--yes", "--no-install-recommends", ...missing],
  ];
  const isRoot = process.getuid() === 0;
  const sudo = isRoot ? [] : ["sudo"];
  const byHand = askToInstall(commands.map((command) => [...sudo, ...command].join(" ")));
  if (!mayInstall || !(isRoot || isOnPath("sudo"))) throw byHand;
  console.log(`Installing them with apt-get${isRoot ? "" : ", through sudo"}.\n`);
  const prefix = [...sudo, "env", "DEBIAN_FRONTEND=noninteractive"];
  // One unreachable source fails the update, though the packages may well be in another.
  await run(...prefix, ...commands[0]).catch((error) => console.warn(error.message));
  await run(...prefix, ...commands[1]).catch(() => Promise.reject(byHand));
}

/** Without `mayInstall`, it only says how to install what is missing, and fails. */
export async function ensureTools(names, { mayInstall }) {
  const missing = [...new Set(names)].filter((name) => !TOOLS[name].find());
  if (missing.length === 0) return;
  console.log("Trunkline needs these tools, which are missing:");
  for (const name of missing) console.log(`  ${name.padEnd(13)} ${TOOLS[name].why}`);
  if (isOnPath("apt-get")) return installWithApt(missing, mayInstall);
  const manager = Object.keys(INSTALLERS).find(isOnPath);
  if (manager) throw askToInstall(commandsFor(manager, missing));
  throw new TaskError(
    "Install them with your package manager. On macOS, with Homebrew:\n" +
      `  ${commandsFor("brew", missing).join("\n  ")}\n` +
      "On Windows, run `wsl --install -d Debian` and work inside it.",
  );
}

const readJson = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {});

export async function ensureNodeModules() {
  const isCurrent = Object.entries(readJson("package-lock.json").packages)
    .filter(([folder, { optional }]) => folder && !optional)
    .every(([folder, { version }]) => readJson(join(folder, "package.json")).version === version);
  if (isCurrent) return;
  console.log("Installing the npm packages of package-lock.json into node_modules.");
  // The flags of an outer npm, as in `npm pack --dry-run`, reach this one through the environment.
  await run("npm", "ci", "--include=dev", "--no-audit", "--dry-run=false", "--global=false");
}

export function checkNodeVersion() {
  const wanted = readJson("package.json").engines.node.replace(">=", "");
  if (process.versions.node.localeCompare(wanted, "en", { numeric: true }) >= 0) return;
  throw new TaskError(
    `Trunkline needs Node ${wanted} or newer, but this is ${process.versions.node}. ` +
      "Get one from https://nodejs.org.",
  );
}
