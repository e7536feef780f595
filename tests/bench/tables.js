// The benchmark's tables for trees, each a function that measures and prints.

import { writeFileSync } from "node:fs";
import { instanceOf, MODELS, OBJECTIVES, SHAPES, WEIGHTS } from "./instances.js";
import { plotOf } from "./plot.js";
import { outcomeOf, percent, printHead, printRow, speedUp, timeOf, times } from "./report.js";
import {
  checkAgreement,
  freshSolver,
  middleOf,
  solver,
  timeHighs,
  timeNative,
  timeOurs,
} from "./timing.js";

const TACTICAL = "continuous tactical";
const GROWTH_TURNS = 3;
const HEADLINE_SEEDS = [1, 2, 3, 4];
const PAIR = ["linear", "k-centrum"];

function race(what, limit) {
  const instance = instanceOf(solver, what);
  const [ours, peer] = [timeOurs(instance), timeHighs(instance, limit)];
  checkAgreement(what, ours, peer);
  return { instance, ours, peer };
}

/** From the least to the greatest speed-up. */
function rangeOf(races) {
  const ratioOf = ({ ours, peer }) => peer.time / ours.time;
  const sorted = races.toSorted((a, b) => ratioOf(a) - ratioOf(b));
  return [sorted[0], sorted.at(-1)].map(({ ours, peer }) => speedUp(ours, peer)).join(" to ");
}

function headline() {
  printHead(
    "Model",
    "λ",
    "Nodes",
    "HiGHS",
    "Trunkline",
    "Faster by",
    "On five trees",
    "Native",
    "`paper-lp`",
  );
  for (const [model, objective, size] of [
    [TACTICAL, "linear", 30],
    [TACTICAL, "linear", 200],
    [TACTICAL, "k-centrum", 500],
    [TACTICAL, "k-centrum", 10_000],
    ["discrete strategic", "linear", 60],
    ["discrete tactical", "k-centrum", 100],
  ]) {
    const what = { model, objective, size };
    const { instance, ours, peer } = race(what, 60);
    const others = [timeNative(instance), timeOurs(instance, { method: "paper-lp" })];
    checkAgreement(what, ours, ...others);
    printRow(
      model,
      objective,
      size,
      timeOf(peer),
      timeOf(ours),
      speedUp(ours, peer),
      rangeOf([{ ours, peer }, ...HEADLINE_SEEDS.map((seed) => race({ ...what, seed }, 10))]),
      ...others.map(timeOf),
    );
  }
}

/** Sizes at which HiGHS mostly finishes within the limit. */
function families() {
  const sizeOf = (model, objective) =>
    objective === "linear" ? 40 : MODELS[model].discrete ? 100 : 1000;
  printHead("Shape", "Weights", ...Object.keys(MODELS));
  for (const shape of Object.keys(SHAPES)) {
    for (const weights of Object.keys(WEIGHTS)) {
      const cells = Object.keys(MODELS).map((model) =>
        PAIR.map((objective) => {
          const { ours, peer } = race(
            { shape, weights, model, objective, size: sizeOf(model, objective) },
            2,
          );
          return speedUp(ours, peer);
        }).join(", "),
      );
      printRow(shape, weights, ...cells);
    }
  }
}

/** The sizes take turns, since a shared machine's speed drifts by more than the margin of interest. */
async function growthOf(what) {
  const sides = [];
  for (const size of [10_000, 100_000]) {
    const instance = instanceOf(solver, { ...what, size });
    sides.push({ instance, ...(await freshSolver()), runs: [] });
  }
  for (let turn = 0; turn < GROWTH_TURNS; turn += 1) {
    for (const side of sides) side.runs.push(timeOurs(side.instance, { using: side.solver }));
  }
  return sides.map(({ runs, megabytes }) => ({ ...middleOf(runs), memory: megabytes() }));
}

async function growth() {
  printHead("Shape", "λ", "Model", "10,000 nodes", "100,000 nodes", "Time grows", "Memory (MB)");
  for (const shape of Object.keys(SHAPES)) {
    for (const objective of PAIR) {
      for (const type of ["tactical", "strategic"]) {
        const runs = await growthOf({ shape, objective, model: `continuous ${type}` });
        const memory = runs.map((run) => Math.round(run.memory)).join(" → ");
        const ratio = times(runs[1].time / runs[0].time);
        printRow(shape, objective, type, ...runs.map(timeOf), ratio, memory);
      }
    }
  }
}

/** The time outside the core is that of validation, ids and copying. */
function toAMillion(problems, { limit = 20, only }) {
  const columns = ["100,000 nodes", "1,000,000 nodes"].flatMap((size) => [
    size,
    "Outside the core",
  ]);
  printHead("Model", "λ", ...columns, "Time grows");
  for (const [model, objective] of problems.filter((words) => words.join(" ").includes(only))) {
    const runs = [100_000, 1_000_000].map((size) =>
      timeOurs(instanceOf(solver, { model, objective, size }), { timeLimit: limit }),
    );
    printRow(
      model,
      objective,
      ...runs.flatMap((run) => [outcomeOf(run), percent(1 - run.coreTime / run.time)]),
      runs.some((run) => run.isLate) ? "–" : times(runs[1].time / runs[0].time),
    );
  }
}

const million = (options) =>
  toAMillion(
    ["k-centrum", "linear", "median"].map((objective) => [TACTICAL, objective]),
    options,
  );

const millionDiscrete = (options) =>
  toAMillion(
    [
      ["discrete tactical", "k-centrum"],
      ["discrete strategic", "linear"],
    ],
    options,
  );

function discrete() {
  const timeAt = (model, objective, size) =>
    timeOf(timeOurs(instanceOf(solver, { model, objective, size }), { timeLimit: 10 }));
  printHead(
    "λ",
    "Tactical, 100",
    "Tactical, 1,000",
    "Strategic, 200",
    "Strategic, 2,000",
    "Strategic, 100,000",
  );
  for (const objective of Object.keys(OBJECTIVES)) {
    const isTwoLevel = objective !== "linear" && objective !== "custom";
    printRow(
      objective,
      ...[100, 1000].map((size) => timeAt("discrete tactical", objective, size)),
      ...[200, 2000].map((size) => timeAt("discrete strategic", objective, size)),
      isTwoLevel ? timeAt("discrete strategic", objective, 100_000) : "–",
    );
  }
}

function plot() {
  const file = "build/performance.svg";
  const sizes = [10, 30, 100, 300, 1000, 3000, 10_000, 30_000, 100_000];
  const series = PAIR.flatMap((objective) => {
    const [ours, peer] = [[], []];
    for (const size of sizes) {
      const instance = instanceOf(solver, { model: TACTICAL, objective, size });
      ours.push([size, timeOurs(instance).time]);
      const isPeerIn = peer.length === ours.length - 1 && (peer.at(-1)?.[1] ?? 0) < 2000;
      const run = isPeerIn && timeHighs(instance, 60);
      if (run && !run.isLate) peer.push([size, run.time]);
    }
    const isDashed = objective !== "linear";
    return [
      { name: `HiGHS, ${objective}`, colour: "#de5f2e", isDashed, points: peer },
      { name: `Ours, ${objective}`, colour: "#1f5fe0", isDashed, points: ours },
    ];
  });
  writeFileSync(file, plotOf(series));
  console.log(`Wrote ${file}.`);
}

export const TREE_TABLES = {
  headline,
  families,
  growth,
  million,
  discrete,
  "million-discrete": millionDiscrete,
  plot,
};
