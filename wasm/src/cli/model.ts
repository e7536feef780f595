import { createSolver } from "../index.js";
import { parseFormat } from "../solver/options.js";
import { type Command, parseCall } from "./command.js";
import { INSTANCE_FLAGS, INSTANCE_HELP, readInstance } from "./instance.js";

const FLAGS = { ...INSTANCE_FLAGS, format: { type: "string" } } as const;

const HELP = `Usage: trunkline model FILE... [OPTIONS]

Prints the instance in FILE as one linear or mixed-integer program, for a general solver to read.

${INSTANCE_HELP}

Output:
  --format lp      lp_solve's LP format (the default)
  --format cplex   CPLEX LP format, which HiGHS and most other solvers read

Examples:
  trunkline model towns.json | lp_solve
  trunkline model towns.json --discrete --format cplex > towns.lp`;

async function run(args: string[]): Promise<string> {
  const { files, values } = parseCall(args, FLAGS);
  const format = parseFormat(values.format ?? "lp");
  const { instance } = await readInstance(files, values);
  return (await createSolver()).model(instance, { format }).trimEnd();
}

export const modelCommand: Command = {
  name: "model",
  summary: "print an instance's LP or MILP for another solver",
  help: HELP,
  run,
};
