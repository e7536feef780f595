import { useEffect, useState } from "preact/hooks";
import { patched } from "../../basics/objects.ts";
import { isHard } from "../../problem/convexity.ts";
import { usePlayground } from "../../state/playground.ts";
import { type Ask, PATIENCE_SECONDS } from "../../state/query.ts";
import { REST_MS, SECONDS } from "../../state/search.ts";
import type { Answer } from "../../state/solution.ts";
import { useQuery } from "../../state/use-query.ts";
import { describeLimitCost } from "./limit-cost.ts";

/** Up to here a second solve is too quick to take anything from a drag. */
const MOST_NODES_FOR_LIVE = 100;

async function* solveFreely({ instance }: Answer, ask: Ask) {
  const free = { ...instance, model: patched(instance.model, { maxEnds: undefined }) };
  for (const timeLimit of isHard(free) ? [SECONDS.glance, SECONDS.aside] : [PATIENCE_SECONDS]) {
    const result = await ask("solve", free, { timeLimit });
    yield result;
    if (result.status === "optimal") return;
  }
}

/** The latest limited answer that is worth a second solve: a slider must not wait for that. */
function useRestedAnswer(answer: Answer | undefined) {
  const [rested, setRested] = useState<Answer>();
  useEffect(() => {
    if (answer?.instance.model.maxEnds === undefined) return;
    const isLive =
      answer.result.status === "optimal" && answer.instance.nodes.length <= MOST_NODES_FOR_LIVE;
    const timer = setTimeout(() => setRested(answer), isLive ? 0 : REST_MS);
    return () => clearTimeout(timer);
  }, [answer?.instance]);
  return rested;
}

/** What the limit on ends costs against the free tree, which a worker of its own finds. */
export function LimitCost() {
  const { solution } = usePlayground();
  const answer = solution.optimum.value;
  const rested = useRestedAnswer(answer);
  const { question, value: free, failure } = useQuery(rested, solveFreely) ?? {};
  if (solution.failure.value) return null;
  if (failure) return <span title={failure}>The free tree was not found.</span>;
  if (!question || !free) return <>Comparing with the free tree…</>;
  const isCurrent = answer?.instance === question.instance;
  return (
    <span data-stale={!isCurrent || solution.isStale.value}>
      {describeLimitCost((isCurrent ? answer : question).result, free)}
    </span>
  );
}
