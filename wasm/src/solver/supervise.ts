import { messageOf, TrunklineError } from "../error.js";
import { isRecord } from "../instance/wording.js";
import type { Core, CoreCalls, CoreFailure, CoreProblem } from "./core-types.js";
import { instantiateCore } from "./load.js";

/** Calls an export of the core, and throws its failure. */
export type CallCore = <Name extends keyof CoreCalls>(
  name: Name,
  problem: CoreProblem,
  argument: CoreCalls[Name][0],
) => CoreCalls[Name][1];

const isFailure = (outcome: unknown): outcome is CoreFailure =>
  isRecord(outcome) && "failure" in outcome;

function crashError(cause: unknown): TrunklineError {
  return new TrunklineError(
    "internal",
    `The solver crashed (${messageOf(cause)}). This is a fault in Trunkline, not in the ` +
      "instance. The solver restarts itself in a moment.",
    { cause },
  );
}

/** Replaces the core after a trap, which can leave its memory in any state. */
export async function superviseCore(module: WebAssembly.Module): Promise<CallCore> {
  let core: Core | TrunklineError = await instantiateCore(module);
  const replace = (next: Core | TrunklineError) => {
    core = next;
  };
  function guard<Outcome>(work: (running: Core) => Outcome): Outcome {
    if (core instanceof TrunklineError) throw core;
    try {
      return work(core);
    } catch (error) {
      core = crashError(error);
      instantiateCore(module).then(replace, replace);
      throw core;
    }
  }
  return (name, problem, argument) => {
    const outcome = guard((running) => running[name](problem, argument));
    if (isFailure(outcome)) throw new TrunklineError(outcome.failure, outcome.message);
    return outcome;
  };
}
