// Runs the manual's examples in a folder that has the package and the files that they name.

import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { createSolver, decodeLink } from "trunkline";
import { afterAll, beforeAll, expect, test } from "vitest";
import manifest from "../../package.json";
import { program } from "./command-line.js";
import { towns } from "./instances.js";
import { PAGES, ROOT } from "./manual.js";

const layerOf = (type, places) =>
  JSON.stringify({
    type: "FeatureCollection",
    features: places.map((coordinates) => ({
      type: "Feature",
      properties: {},
      geometry: { type, coordinates },
    })),
  });

const CORNERS = [
  [8, 50],
  [8.001, 50],
  [8, 50.001],
];

const FILES = {
  "roads.csv": "from,to,length\na,b,200\nb,c,100",
  "streets.geojson": layerOf(
    "LineString",
    CORNERS.map((corner, at) => [corner, CORNERS.at(at - 1)]),
  ),
  "buildings.geojson": layerOf("Point", [
    [8.0005, 49.9999],
    [7.9999, 50.0005],
  ]),
  "towns.json": JSON.stringify(towns()),
  "lines.csv": "from,to,length\na,b,200\nb,c,100\nb,d,150",
  "streets.csv": "from,to,length\na,b,200\nb,c,100\nc,a,150",
  "loads.csv": "node,kw\na,5\nc,2\nd,4",
  "coordinates.csv": "node,x,y\na,0,0\nb,200,0\nc,200,100\nd,350,0",
  "line_segments.csv": "bus1,bus2,length,config\na,b,200,1\nb,c,100,1\nc,a,0,sw1",
  "spot_loads.csv": "bus,kw\na,5\nc,2",
  "switches.csv": "config,state\nsw1,open",
};

/** What an example may take for granted. */
const PRELUDE = `import assert from "node:assert/strict";
globalThis.solver = await (await import("trunkline")).createSolver();
globalThis.instance = ${FILES["towns.json"]};`;

let folder;

beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), "trunkline-manual-"));
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(ROOT, join(folder, "node_modules/trunkline"));
  symlinkSync(program, join(folder, "trunkline"));
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
});
afterAll(() => rmSync(folder, { recursive: true }));

/** Throws unless the exit status is 0. */
function run(command, ...args) {
  const env = { ...process.env, PATH: folder + delimiter + process.env.PATH };
  return execFileSync(command, args, { cwd: folder, env, encoding: "utf8", stdio: "pipe" });
}

const blocksIn = (wanted) =>
  PAGES.flatMap(({ blocks }) => blocks).filter(({ language }) => language === wanted);

// Only a bundler can import a URL.
const scripts = blocksIn("js").filter(({ code }) => !code.includes("?url"));

test.each(scripts)("JavaScript in $path prints what its comments say", ({ code }) => {
  const checked = code.replace(/console\.log\((.*)\); \/\/ (.*)/g, "assert.deepEqual($1, $2);");
  expect(() => run(process.execPath, "--input-type=module", "-e", PRELUDE + checked)).not.toThrow();
});

test.each(blocksIn("json"))(
  "JSON in $path parses, and solves if it is an instance",
  async ({ code }) => {
    const json = JSON.parse(code);
    if (json.nodes) expect((await createSolver()).solve(json).status).toBe("optimal");
  },
);

const commands = blocksIn("sh").flatMap(({ code }) => code.replaceAll("\\\n", "").split("\n"));

// `open` and `site` need the built page, so tests/install runs them.
test.each(commands.filter((line) => /^(npx )?trunkline (?!open|site)/.test(line)))("%s", (line) => {
  expect(() => run("bash", "-o", "pipefail", "-c", line.replace(/^npx /, ""))).not.toThrow();
});

test("each npm task that is named exists", () => {
  const text = [...commands, ...PAGES.map(({ prose }) => prose)].join("\n");
  const tasks = Array.from(
    text.matchAll(/npm (?:run |(?=start|test))([\w:-]+)/g),
    ([, task]) => task,
  );
  expect(Object.keys(manifest.scripts)).toEqual(expect.arrayContaining(tasks));
});

// Emscripten needs Python, so it is there.
test.each(blocksIn("python"))("Python in $path makes a link", ({ code }) => {
  expect(decodeLink(run("python3", "-c", code)).instance).toEqual(towns());
});
