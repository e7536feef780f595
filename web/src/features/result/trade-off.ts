import { computed, effect, signal } from "@preact/signals";
import type { Curve, Instance } from "trunkline";
import { item } from "../../basics/arrays.ts";
import { isConvex, isHard } from "../../problem/convexity.ts";
import { usefulLength } from "../../problem/ranges.ts";
import { sameApartFrom } from "../../problem/sameness.ts";
import type { PlaygroundDocument } from "../../state/document.ts";
import { type Ask, type AskAloud, createQuery } from "../../state/query.ts";
import type { Solution } from "../../state/solution.ts";
import type { SolverClient } from "../../workers/clients.ts";

/**
 * The seconds that each pass may take. The first is enough for a classroom network. A hard problem's
 * solves take their whole share of the time, so a long pass is slow to show more.
 */
const PASSES = { plain: [0.2, 15], hard: [0.2, 2, 15] };
const MOST_NODES_FOR_EXACT = 60;
/** About half a pixel of the chart's height. */
const CHART_TOLERANCE = 0.003;

const haveOneCurve = (a: Instance, b: Instance) =>
  sameApartFrom(a, b, "model", "title", "description") &&
  sameApartFrom(a.model, b.model, "budget", "alpha");

const isNoWorse = (a: Curve, b: Curve) =>
  a.error === b.error ? a.points.length >= b.points.length : a.error < b.error;

interface Drawn {
  readonly curve: Curve;
  /** Where its axis ends. */
  readonly fullLength: number;
  readonly isRefining: boolean;
}

async function* refine(instance: Instance, _: Ask, askAloud: AskAloud<Drawn>) {
  // A continuous curve that is not convex can only be closed in on.
  const canBeExact = instance.model.discrete || isConvex(instance);
  const tolerance =
    canBeExact && instance.nodes.length <= MOST_NODES_FOR_EXACT ? 0 : CHART_TOLERANCE;
  const passes = isHard(instance) ? PASSES.hard : PASSES.plain;
  const fullLength = usefulLength(instance, instance.model.maxEnds !== undefined);
  let best: Curve | undefined;
  /** Each pass starts afresh, and must not replace a finer curve. */
  function soFar(next: Curve): Drawn {
    if (!best || isNoWorse(next, best)) best = next;
    return { curve: best, fullLength, isRefining: true };
  }
  for (const timeLimit of passes) {
    const { curve } = soFar(await askAloud(soFar, "curve", instance, { tolerance, timeLimit }));
    const isFine = curve.error <= tolerance * item(curve.points, 0).cost;
    yield { curve, fullLength, isRefining: !isFine && timeLimit !== passes.at(-1) };
    if (isFine) return;
  }
}

/** Whether the search may well run to its limit, which is too long for the curve to wait. */
export const isDrawnBesideSolve = (instance: Instance) =>
  Boolean(instance.model.discrete) || isHard(instance);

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
    const isDue =
      phase === "finished" || (phase === "improving" && isDrawnBesideSolve(instance.value));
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
