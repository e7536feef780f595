import { lambdaRises } from "../instance/lambda.js";
import { hasCycles } from "../instance/topology.js";
import type { Instance } from "../instance/types.js";
import { fromCoreResult } from "../solver/from-core.js";
import { METHODS, parseMethod, parseSolveOptions } from "../solver/options.js";
import { toCoreProblem } from "../solver/to-core.js";
import { type Command, parseCall, parseOptionalAmount, parseWord, refuseBoth } from "./command.js";
import { exportAs, RESULT_FORMATS } from "./export.js";
import { INSTANCE_FLAGS, INSTANCE_HELP, readInstance } from "./instance.js";
import { runInterruptibly } from "./interruptible.js";
import { PROGRESS_FLAGS, startProgress } from "./progress.js";
import { describeOutcome, summarise, warnOfSpanningTree } from "./summary.js";
import { describeTrace } from "./trace.js";

const FLAGS = {
  ...INSTANCE_FLAGS,
  ...PROGRESS_FLAGS,
  method: { type: "string" },
  "time-limit": { type: "string" },
  trace: { type: "boolean" },
  json: { type: "boolean" },
  to: { type: "string" },
} as const;

const HELP = `Usage: trunkline solve FILE... [OPTIONS]

Finds the optimal facility for the instance in FILE (- for standard input), or for
a network in any format that "trunkline convert" reads.
Options override the file's objective and model, or supply them.
Ctrl-C stops a long solve and prints the best facility so far, with a lower bound.
On a large network with cycles, a limit on ends or a lambda that rises, the proof may never end,
so give a script a --time-limit.

${INSTANCE_HELP}

Solving and output:
  --method NAME    ${METHODS.join(", ")} (default: auto)
  --time-limit S   after S seconds, give the best facility so far and a lower bound
  --progress       report the best value and the bound, even if standard error is no terminal
  --no-progress    do not, even if it is one
  --trace          list the method's steps; with --json, give all of their data
  --json           print the whole result as JSON instead of a summary
  --to FORMAT      print the network with the result: ${RESULT_FORMATS.join(", ")}

Examples:
  trunkline solve towns.json
  trunkline solve towns.json --objective k-centrum --k 3 --budget 250
  trunkline solve towns.json --max-ends 2 --objective trimmed --skip 1 --k 3
  trunkline solve lines.csv loads.csv --budget 250 --to edge-csv > built.csv
  trunkline solve streets.csv --keep-cycles --budget 250 --time-limit 20
  trunkline solve - --objective median --alpha 2.5 --json < towns.json`;

const PATIENCE_SECONDS = 10;

/** What may put a proof out of reach, if anything. */
function hardshipOf(instance: Instance): string | undefined {
  if (hasCycles(instance)) return "cycles";
  if (lambdaRises(instance.objective)) return "a λ that rises";
  return instance.model.maxEnds === undefined ? undefined : "a limit on ends";
}

/** A script shows no progress, and would seem to hang. The timer does not outlive the solve. */
function warnOfLongSearch(instance: Instance): void {
  const hardship = hardshipOf(instance);
  if (!hardship || process.stderr.isTTY) return;
  const warning =
    `Still searching. With ${hardship}, a proof may be out of reach: Ctrl-C prints the best facility ` +
    "so far with its gap, and --time-limit S does so after S seconds.";
  setTimeout(() => console.error(warning), 1000 * PATIENCE_SECONDS).unref();
}

async function run(args: string[]): Promise<string> {
  const { files, values } = parseCall(args, FLAGS);
  refuseBoth(values, "to", "json");
  refuseBoth(values, "to", "trace");
  refuseBoth(values, "progress", "no-progress");
  const format = parseWord("to", values.to, RESULT_FORMATS);
  const method = parseMethod(values.method ?? "auto");
  const timeLimit = parseOptionalAmount("time-limit", values["time-limit"]);
  const checked = await readInstance(files, values);
  const { instance } = checked;
  const options = parseSolveOptions({ method, timeLimit, trace: values.trace });
  if (timeLimit === undefined) warnOfLongSearch(instance);
  const job = { call: "solve", problem: toCoreProblem(checked), options } as const;
  const result = fromCoreResult(await runInterruptibly(job, startProgress(values)), instance);
  if (format) console.error(describeOutcome(result));
  if (format || values.json) for (const line of warnOfSpanningTree(instance)) console.error(line);
  if (format) return exportAs(format, instance, result);
  if (values.json) return JSON.stringify(result, null, 2);
  const summary = summarise(instance, result);
  return result.trace ? `${summary}\n\n${describeTrace(result.trace, instance)}` : summary;
}

export const solveCommand: Command = {
  name: "solve",
  summary: "find the optimal facility for an instance",
  help: HELP,
  run,
};
