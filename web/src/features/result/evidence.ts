import type { DemandStep, NodeId, Result } from "trunkline";
import { patched } from "../../basics/objects.ts";
import { isHard } from "../../problem/convexity.ts";
import { type Ask, PATIENCE_SECONDS } from "../../state/query.ts";
import type { Answer } from "../../state/solution.ts";
import { isProvenByPrices } from "./proof-words.ts";

/** No line through this node costs less than the bound. */
interface Rival {
  readonly node: NodeId;
  readonly bound: number;
}

type Evidence = DemandStep | { readonly type: "rivals"; readonly rivals: readonly Rival[] };

const MOST_RIVALS = 40;
const SECONDS_A_RIVAL = 0.25;
/** Beyond this, merely sending the network once for each rival would take seconds. */
const MOST_NODES_FOR_RIVALS = 10_000;

/** What there is to draw on the network about a proven answer. */
export async function* gatherEvidence(answer: Answer, ask: Ask): AsyncGenerator<Evidence> {
  const { instance, result } = answer;
  const { model, nodes } = instance;
  if (isProvenByPrices(answer)) {
    // Optimal prices fit every optimal line, so they also explain one found by another method.
    const free = { ...instance, model: patched(model, { maxEnds: undefined }) };
    yield demandIn(await ask("solve", free, { trace: true, timeLimit: PATIENCE_SECONDS }));
    return;
  }
  // A model has one root, so a rooted line cannot be sent through a second node.
  const hasRivals = model.root === undefined && nodes.length <= MOST_NODES_FOR_RIVALS;
  const onLine = new Set(result.facility.nodes);
  const passedOver = (hasRivals ? nodes : [])
    .filter(({ id }) => !onLine.has(id))
    .sort((a, b) => (b.weight ?? 1) - (a.weight ?? 1));
  const rivals: Rival[] = [];
  for (const { id } of passedOver.slice(0, MOST_RIVALS)) {
    const rooted = { ...instance, model: { ...model, root: id } };
    const { lowerBound } = await ask("solve", rooted, { timeLimit: SECONDS_A_RIVAL });
    rivals.push({ node: id, bound: Math.max(lowerBound, result.lowerBound) });
    // On a hard problem, many a rival takes all of its time.
    if (isHard(instance)) yield { type: "rivals", rivals: [...rivals] };
  }
  yield { type: "rivals", rivals };
}

function demandIn({ status, trace }: Result): DemandStep {
  const step = trace?.steps.find((step) => step.type === "demand");
  if (step && status === "optimal") return step;
  throw new Error("The prices that prove it were not found in time.");
}
