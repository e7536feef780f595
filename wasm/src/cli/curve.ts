import type { Model } from "../index.js";
import { fromCoreCurve } from "../solver/from-core.js";
import { parseCurveOptions } from "../solver/options.js";
import { toCoreProblem } from "../solver/to-core.js";
import { type Command, mistake, parseCall, parseOptionalAmount, refuseBoth } from "./command.js";
import { INSTANCE_FLAGS, INSTANCE_HELP, readInstance } from "./instance.js";
import { runInterruptibly } from "./interruptible.js";
import { PROGRESS_FLAGS, startProgress } from "./progress.js";
import { describeCurve, warnOfSpanningTree } from "./summary.js";

const FLAGS = {
  ...INSTANCE_FLAGS,
  ...PROGRESS_FLAGS,
  tolerance: { type: "string" },
  "max-points": { type: "string" },
  "time-limit": { type: "string" },
  facilities: { type: "boolean" },
  json: { type: "boolean" },
} as const;

const HELP = `Usage: trunkline curve FILE... [OPTIONS]

Prints the least cost against the facility's length as CSV, and its error bound on standard error.
The column alpha is the fall in cost for each unit of length up to the next row.
The values of --budget and --alpha do not matter: with --discrete, the first chooses the
staircase (the default) and the second the chain of strategic optima.
Ctrl-C stops the refining and prints the curve so far, with its error bound.

${INSTANCE_HELP}

Accuracy and output:
  --tolerance T    stop once the error is within this share of the cost at length 0
  --max-points N   stop at N points (default: 5000)
  --time-limit S   stop after S seconds (default: 30)
  --progress       report the error bound so far, even if standard error is no terminal
  --no-progress    do not, even if it is one
  --json           print the curve, with its shape and error bound, as JSON
  --facilities     with --json, give each point's facility too

Examples:
  trunkline curve towns.json > curve.csv
  trunkline curve towns.json --objective center --discrete --json --facilities`;

async function run(args: string[]): Promise<string> {
  const { files, values } = parseCall(args, FLAGS);
  refuseBoth(values, "progress", "no-progress");
  if (values.facilities && !values.json) throw mistake("--facilities needs --json.");
  const maxPoints = parseOptionalAmount("max-points", values["max-points"]);
  if (maxPoints !== undefined && !(Number.isInteger(maxPoints) && maxPoints >= 3)) {
    throw mistake(`--max-points needs a whole number ≥ 3, but got ${maxPoints}.`);
  }
  const options = {
    tolerance: parseOptionalAmount("tolerance", values.tolerance),
    maxPoints,
    timeLimit: parseOptionalAmount("time-limit", values["time-limit"]),
    facilities: values.facilities,
  };
  const anyModel: Model =
    values.beta === undefined ? { type: "tactical", budget: 0 } : { type: "strategic", alpha: 0 };
  const checked = await readInstance(files, values, anyModel);
  const { instance } = checked;
  const job = {
    call: "curve",
    problem: toCoreProblem(checked),
    options: parseCurveOptions(options),
  } as const;
  const curve = fromCoreCurve(await runInterruptibly(job, startProgress(values)), instance);
  for (const line of warnOfSpanningTree(instance)) console.error(line);
  if (values.json) return JSON.stringify(curve, null, 2);
  console.error(describeCurve(curve));
  const rows = curve.points.map(({ length, cost, alpha }) => `${length},${cost},${alpha}`);
  return ["length,cost,alpha", ...rows].join("\n");
}

export const curveCommand: Command = {
  name: "curve",
  summary: "print the least cost against length, as CSV",
  help: HELP,
  run,
};
