import { useMemo } from "preact/hooks";
import type { Instance, Method, Result } from "trunkline";
import { isHard } from "../problem/convexity.ts";
import { stopAt } from "../problem/ranges.ts";
import { usePlayground } from "../state/playground.ts";
import { type Ask, PATIENCE_SECONDS } from "../state/query.ts";
import { useQuery } from "../state/use-query.ts";
import { type Alternative, alternativesTo } from "./alternatives.ts";
import type { Frame } from "./frames/frame.ts";
import { framesOf } from "./frames/index.ts";

export interface Recording {
  readonly instance: Instance;
  readonly result: Result;
  readonly frames: readonly Frame[];
}

export interface Refusal {
  readonly reason: string;
  readonly alternative: Alternative | undefined;
}

interface Question {
  readonly instance: Instance;
  readonly method: Method;
  readonly alpha: number;
}

/** Where on its slider an offered price lies. */
const PRICE_SHARE = 0.25;

/** For a hard problem a proof may never come, and nothing is shown until the run ends. */
const SECONDS_IF_HARD = 5;

export const timeLimitFor = (instance: Instance) =>
  isHard(instance) ? SECONDS_IF_HARD : PATIENCE_SECONDS;

export const isSameNetwork = (a: Instance, b: Instance) =>
  a.nodes === b.nodes && a.edges === b.edges && a.customers === b.customers;

async function* record(
  { instance, method, alpha }: Question,
  ask: Ask,
): AsyncIterable<Recording | Refusal> {
  async function objection(problem: Instance): Promise<string | undefined> {
    const verdict = (await ask("methods", problem)).find((other) => other.method === method);
    return verdict?.applies === false ? verdict.reason : undefined;
  }
  const reason = await objection(instance);
  if (reason === undefined) {
    const options = { method, trace: true, timeLimit: timeLimitFor(instance) };
    const result = await ask("solve", instance, options);
    return yield { instance, result, frames: framesOf(instance, result) };
  }
  for (const alternative of alternativesTo(instance, method, alpha)) {
    if (!(await objection(alternative.instance))) return yield { reason, alternative };
  }
  yield { reason, alternative: undefined };
}

/** A method's run on the current problem, or why there is none. */
export function useRecording(method: Method) {
  const { document, problem } = usePlayground();
  const instance = document.instance.value;
  const question = useMemo(
    () => ({ instance, method, alpha: stopAt(problem.prices.peek(), PRICE_SHARE) }),
    [instance, method, problem],
  );
  const reply = useQuery(question, record);
  // While a slider moves the last run stays up, but it cannot be drawn on another network.
  const fits =
    reply?.question.method === method && isSameNetwork(reply.question.instance, instance);
  return {
    outcome: fits ? reply.value : undefined,
    failure: fits ? reply.failure : undefined,
    isStale: reply?.question !== question,
  };
}
