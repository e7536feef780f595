// Times Trunkline beside HiGHS, both as WebAssembly in this process. Arguments choose the tables.
// Those with cycles, few ends or any λ also take --limit and --highs-limit, in seconds, and --only.

import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { CYCLE_TABLES } from "./cycle-tables.js";
import { END_TABLES } from "./end-tables.js";
import { instanceOf, MODELS } from "./instances.js";
import { LAMBDA_TABLES } from "./lambda-tables.js";
import { gridCases } from "./networks.js";
import { sizeTable } from "./size-table.js";
import { TREE_TABLES } from "./tables.js";
import { solver, timeHighs, timeOnce, timeOurs } from "./timing.js";

const TABLES = {
  ...TREE_TABLES,
  ...END_TABLES,
  ...LAMBDA_TABLES,
  ...CYCLE_TABLES,
  sizes: sizeTable,
};

function refuse(message) {
  console.error(message);
  process.exit(2);
}

const text = { type: "string" };
const { values, positionals } = parseArgs({
  options: { limit: text, "highs-limit": text, only: text },
  allowPositionals: true,
});

function secondsOf(name) {
  if (values[name] === undefined) return undefined;
  const seconds = Number(values[name]);
  return seconds >= 0 ? seconds : refuse(`--${name} must be a number of seconds.`);
}

const options = {
  limit: secondsOf("limit"),
  highsLimit: secondsOf("highs-limit"),
  only: values.only ?? "",
};
const names = positionals.length > 0 ? positionals : Object.keys(TABLES);
if (!names.every((name) => Object.hasOwn(TABLES, name))) {
  refuse(`Choose tables from ${Object.keys(TABLES).join(", ")}.`);
}

// The engine optimises code only once it has run for a while, which both sides are given.
for (const model of Object.keys(MODELS)) {
  for (const objective of ["linear", "k-centrum"]) {
    timeOurs(instanceOf(solver, { model, objective, size: 1000 }));
    timeHighs(instanceOf(solver, { model, objective, size: 25 }), 1);
  }
}
for (const { instance } of gridCases(solver, 7, 7)) timeOnce(instance, 0.2);

console.log(`Node ${process.versions.node} on ${cpus()[0].model}.`);
for (const name of names) {
  console.log(`\n## ${name}\n`);
  await TABLES[name](options);
}
