import { computed, effect, signal } from "@preact/signals";
import type { Instance } from "trunkline";
import { amountOf, type Range, stopsOf, withAmount } from "../problem/ranges.ts";
import type { SolverClient } from "../workers/clients.ts";
import type { Playground } from "./playground.ts";
import { type Ask, createQuery } from "./query.ts";
import { REST_MS, SECONDS } from "./search.ts";

/** A smaller network is solved well within a frame, and a larger one's results would fill the memory. */
const NODES = { least: 200, most: 2000 };
/** Of the solver's time for one problem. */
const MOST_SECONDS = 4;
/** After so many stops that a glance did not prove, the problem is too hard for this. */
export const MOST_MISSES = 5;

interface Task {
  readonly instance: Instance;
  readonly range: Range;
}

/**
 * Solves the slider's other stops, nearest first, while the rest of the problem holds still. A drag
 * then has its line in the very frame that moves the thumb, which no solve in a worker can match.
 */
export function solveAhead(
  { document, solution, problem, stage }: Playground,
  client: SolverClient,
): void {
  const wanted = computed((): Task | undefined => {
    const instance = document.steadyInstance.value;
    const { length } = instance.nodes;
    return length >= NODES.least && length <= NODES.most
      ? { instance, range: problem.amounts.value }
      : undefined;
  });
  const isOfUse = computed(
    () => solution.method.value === "auto" && solution.showsOptimum.value && stage.allows("amount"),
  );
  const task = signal<Task>();
  effect(() => {
    const next = isOfUse.value ? wanted.value : undefined;
    if (task.peek() === next) return;
    task.value = undefined;
    const isProven =
      solution.phase.value === "finished" && solution.optimum.value?.result.status === "optimal";
    if (!next || !isProven) return;
    const timer = setTimeout(() => {
      task.value = next;
    }, REST_MS);
    return () => clearTimeout(timer);
  });

  async function* solveStops({ instance, range }: Task, ask: Ask) {
    const open = new Set(stopsOf(range));
    let [seconds, misses] = [0, 0];
    while (open.size > 0 && seconds < MOST_SECONDS && misses < MOST_MISSES) {
      const now = amountOf(document.instance.peek().model);
      const stop = [...open].reduce((a, b) => (Math.abs(b - now) < Math.abs(a - now) ? b : a));
      open.delete(stop);
      const asked = { ...instance, model: withAmount(instance.model, stop) };
      const result = await ask("solve", asked, { timeLimit: SECONDS.glance });
      seconds += result.statistics.seconds;
      if (result.status === "optimal") yield { instance: asked, result };
      else misses += 1;
    }
    client.close();
  }
  const latest = createQuery(task, client, solveStops);
  effect(() => {
    const answer = latest.value?.value;
    if (answer) solution.remember(answer);
  });
}
