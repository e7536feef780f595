import { computed, effect, signal } from "@preact/signals";
import type { Curve, Instance } from "trunkline";
import { item } from "../../basics/arrays.ts";
import { isHard } from "../../problem/convexity.ts";
import { spanningLength } from "../../problem/ranges.ts";
import { sameApartFrom } from "../../problem/sameness.ts";
import type { PlaygroundDocument } from "../../state/document.ts";
import { type Ask, createQuery } from "../../state/query.ts";
import type { Solution } from "../../state/solution.ts";
import type { SolverClient } from "../../workers/clients.ts";

/** The seconds that each pass may take. The first is enough for a classroom network. */
const PASSES = [0.2, 2, 15];
const MOST_NODES_FOR_EXACT = 60;
/** About half a pixel of the chart's height. */
const CHART_TOLERANCE = 0.003;

const haveOneCurve = (a: Instance, b: Instance) =>
  sameApartFrom(a, b, "model", "title", "description") &&
  sameApartFrom(a.model, b.model, "budget", "alpha");

async function* refine(instance: Instance, ask: Ask) {
  const tolerance = instance.nodes.length > MOST_NODES_FOR_EXACT ? CHART_TOLERANCE : 0;
  const fullLength = spanningLength(instance);
  let curve: Curve | undefined;
  for (const timeLimit of PASSES) {
    const next = await ask("curve", instance, { tolerance, timeLimit });
    if (!curve || next.error <= curve.error) curve = next;
    const isFine = curve.error <= tolerance * item(curve.points, 0).cost;
    yield { curve, fullLength, isRefining: !isFine && timeLimit !== PASSES.at(-1) };
    if (isFine) return;
  }
}

/** The least cost against length. The budget and α move along it, so they never recompute it. */
export function createTradeOff(
  { instance }: PlaygroundDocument,
  solution: Solution,
  client: SolverClient,
) {
  const asked = signal<Instance>();
  const watchers = signal(0);
  // It waits for the solve, which matters more and may have only one core to run on.
  effect(() => {
    const last = asked.peek();
    const phase = solution.phase.value;
    if (watchers.value === 0 || phase === "waiting") return;
    if (last && haveOneCurve(last, instance.value)) return;
    // A hard problem's search may well run to its limit, which is too long to wait.
    const isDue = phase === "finished" || (phase === "improving" && isHard(instance.value));
    asked.value = isDue ? instance.value : undefined;
  });
  const reply = createQuery(asked, client, refine);

  return {
    reply,
    isStale: computed(() => !reply.value || !haveOneCurve(reply.value.question, instance.value)),

    /** The curve is only computed while something shows it. Returns the way to stop watching. */
    watch(): () => void {
      watchers.value += 1;
      return () => {
        watchers.value -= 1;
      };
    },

    retry(): void {
      asked.value = { ...instance.value };
    },
  };
}
