// Ctrl-C, and progress on a terminal.

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { createSolver } from "trunkline";
import { expect, onTestFinished, test } from "vitest";
import { program } from "../command-line.js";
import { hardStar, streetGrid } from "../trees.js";

const input = JSON.stringify(hardStar());
const env = { ...process.env, TERM: "xterm" };

/** Makes the program's main thread run this script first. */
const prelude = (script) => [
  "--import",
  `data:text/javascript,import{isMainThread}from"node:worker_threads";if(isMainThread){${script}}`,
];
/** However late the second signal comes, it counts as an echo. */
const STOPPED_CLOCK = prelude("performance.now=()=>0");
const AS_TERMINAL = prelude("process.stderr.isTTY=true");

/** Sends the signal after the first report, and twice, as npx does. */
async function interrupted(command, flags, preludes = [], instance = input) {
  const args = [...STOPPED_CLOCK, ...preludes, program, command, "-", ...flags];
  const child = spawn(process.execPath, args, { env });
  onTestFinished(() => child.kill());
  child.stdin.end(instance);
  let stderr = "";
  child.stderr.on("data", (chunk) => {
    stderr += chunk;
  });
  const ended = Promise.all([text(child.stdout), once(child, "close")]);
  for (const awaited of [/best \d|\d solves?,/, /Stopping/]) {
    while (!awaited.test(stderr)) await once(child.stderr, "data");
    child.kill("SIGINT");
  }

  const [stdout, [status]] = await ended;
  expect(status).toBe(0);
  return { stdout, stderr };
}

test("Ctrl-C gives the best answer so far, even if a parent repeats the signal", async () => {
  const { stdout, stderr } = await interrupted("solve", ["--json", "--progress"]);
  const result = JSON.parse(stdout);
  expect(stderr).toMatch(/^best [\d.]+, lower bound [\d.]+, gap /);
  expect(result.status).toBe("feasible");
  expect(result.lowerBound).toBeLessThan(result.value);
  const evaluation = (await createSolver()).evaluate(hardStar(), result.facility);
  expect(evaluation).toMatchObject({ isFeasible: true, value: result.value });
});

test("Ctrl-C ends a search on a network with cycles", async () => {
  const grid = JSON.stringify(streetGrid(30));
  const { stdout } = await interrupted("solve", ["--progress"], [], grid);
  expect(stdout).toMatch(/Status +feasible, not proven optimal: lower bound/);
});

test("a script that waits long for a proof is told how to end the search", async () => {
  const hurried = prelude("const t=setTimeout;globalThis.setTimeout=(f)=>t(f,0)");
  const child = spawn(process.execPath, [...hurried, program, "solve", "-"]);
  onTestFinished(() => child.kill());
  child.stdin.end(JSON.stringify(streetGrid(30)));
  expect(String(await once(child.stderr, "data"))).toMatch(/^Still searching.*--time-limit/);
});

test("Ctrl-C gives the curve so far, and says how wrong it may be", async () => {
  const flags = ["--progress", "--time-limit", "1000", "--tolerance", "0"];
  const { stdout, stderr } = await interrupted("curve", flags);
  expect(stdout).toMatch(/^length,cost,alpha\n0,[\d.]+,[\d.]+\n/);
  expect(stderr).toMatch(/^(finding the ends|error at most [\d.]+) \(\d+ solves?, /);
  expect(stderr).toMatch(/The true curve is at most [\d.]+ lower\.\n$/);
});

test("a terminal shows progress on one line, and is left clean", async () => {
  const frames = (await interrupted("solve", [], AS_TERMINAL)).stderr.split("\r\x1b[K");
  expect(frames.pop()).toMatch(/^Stopping[^\n]+\n$/);
  expect(frames.join("")).toMatch(/best [\d.]+, lower bound/);
  expect(frames.filter((frame) => frame.length >= 80 || frame.includes("\n"))).toEqual([]);
});

test("--no-progress keeps a terminal quiet", () => {
  const args = [...AS_TERMINAL, program, "solve", "-", "--time-limit", "1", "--no-progress"];
  const { status, stderr } = spawnSync(process.execPath, args, { input, env, encoding: "utf8" });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});
