// The tables for a λ that rises, on trees. Each takes `{ limit?, highsLimit?, only }`: seconds for a
// solve, and words that a row's name must hold.

import { generator } from "../package/trees.js";
import { instanceOf, MODELS, SHAPES } from "./instances.js";
import { outcomeOf, printHead, printRow, speedUp, timeOf } from "./report.js";
import { checkAgreement, middleOf, solver, timeHighs, timeOnce, timeOurs } from "./timing.js";

/** `entryAt` takes a rank from 0, that as a share of the last, and a source of random numbers. */
const general = (entryAt) => (size) => {
  const random = generator(104_729 * size);
  const entryOf = (_, rank) => entryAt(rank, rank / (size - 1), random);
  return { type: "general", lambda: Array.from({ length: size }, entryOf) };
};

export const GENERAL = {
  random: general((_rank, _share, random) => random()),
  rising: general((_, share) => share),
  hump: general((_, share) => 1 - Math.abs(2 * share - 1)),
  valley: general((_, share) => Math.abs(2 * share - 1)),
  alternating: general((rank) => rank % 2),
  "one bar raised": general((rank, share) => (rank === 8 ? 1 : 1 - share)),
};

const leavingOut = (skip) => ({
  [`mean without ${skip}`]: (size) => ({ type: "trimmed", skip, k: size - skip }),
  [`quantile without ${skip}`]: () => ({ type: "trimmed", skip, k: 1 }),
});

const kindsOf = (kinds, only) => Object.entries(kinds).filter(([name]) => name.includes(only));

/** α is from the convex problem whose λ has the same entries, falling. */
export function risingCase(what, objective) {
  const plain = instanceOf(solver, { ...what, model: "discrete tactical", objective: "median" });
  const { lambda } = solver.evaluate({ ...plain, objective }, { nodes: ["n0"] });
  const falling = { type: "custom", lambda: lambda.sort((a, b) => b - a) };
  return { ...instanceOf(solver, { ...what, objective: falling }), objective };
}

/** Each cell has the middle and the worst of the shapes. */
function acrossShapes(size, kinds, { limit, only }) {
  printHead(`λ, on ${size} nodes`, ...Object.keys(MODELS));
  for (const [name, objectiveOf] of kindsOf(kinds, only)) {
    const cells = Object.keys(MODELS).map((model) => {
      const runs = Object.keys(SHAPES).map((shape) => ({
        shape,
        ...timeOurs(risingCase({ shape, model, size }, objectiveOf(size)), { timeLimit: limit }),
      }));
      const worst = runs.reduce((a, b) => (b.time > a.time ? b : a));
      return `${timeOf(middleOf(runs))}; ${worst.shape} ${outcomeOf(worst)}`;
    });
    printRow(name, ...cells);
  }
}

function manyLeftOut({ limit = 10, only }) {
  const size = 2000;
  printHead("λ, on 2,000 nodes", ...Object.keys(MODELS));
  for (const [name, objectiveOf] of kindsOf(leavingOut(size / 20), only)) {
    const cells = Object.keys(MODELS).map((model) =>
      outcomeOf(timeOnce(risingCase({ model, size }, objectiveOf(size)), limit)),
    );
    printRow(name, ...cells);
  }
}

function lambdaAgainstHighs(sizes, kinds, { limit = 3, highsLimit = 2.5, only }) {
  printHead("λ", "Model", "Nodes", "HiGHS", "Trunkline", "Faster by");
  for (const [name, objectiveOf] of kindsOf(kinds, only)) {
    for (const model of Object.keys(MODELS)) {
      for (const size of sizes) {
        const instance = risingCase({ model, size }, objectiveOf(size));
        const ours = timeOurs(instance, { timeLimit: limit });
        const peer = timeHighs(instance, highsLimit);
        checkAgreement({ name, model, size }, ours, peer);
        printRow(name, model, size, timeOf(peer), outcomeOf(ours), speedUp(ours, peer));
      }
    }
  }
}

const FEW_LEFT_OUT = { ...leavingOut(2), ...leavingOut(5) };

export const LAMBDA_TABLES = {
  general: ({ limit = 1, only }) => acrossShapes(25, GENERAL, { limit, only }),
  "general-highs": (options) => lambdaAgainstHighs([10, 25], GENERAL, options),
  trimmed: ({ limit = 2, only }) => acrossShapes(200, FEW_LEFT_OUT, { limit, only }),
  "trimmed-highs": (options) => lambdaAgainstHighs([40, 200], FEW_LEFT_OUT, options),
  "trimmed-large": manyLeftOut,
};
