import { computed, type ReadonlySignal } from "@preact/signals";
import type { Instance } from "trunkline";
import { isHard } from "../../problem/convexity.ts";
import { sameApartFrom } from "../../problem/sameness.ts";
import type { PlaygroundDocument } from "../../state/document.ts";
import { createQuery, PATIENCE_SECONDS } from "../../state/query.ts";
import { SECONDS } from "../../state/search.ts";
import type { Answer, Solution } from "../../state/solution.ts";
import type { SolverClient } from "../../workers/clients.ts";

const haveOneSetting = (a: Instance, b: Instance) =>
  sameApartFrom(a, b, "model", "objective", "title", "description");

/** The solver validates these fields, as it does any instance's. */
function readPin(text: string) {
  try {
    const { objective, model, method } = JSON.parse(text);
    return { objective, model, method };
  } catch {
    throw new Error("The pin in this link is damaged.");
  }
}

/**
 * A pinned solution beside the current one. The link holds the pinned problem rather than its line,
 * which keeps it short and lets the pin follow edits of the network.
 */
export function createComparison(
  document: PlaygroundDocument,
  solution: Solution,
  isWanted: ReadonlySignal<boolean>,
  newSolver: () => SolverClient,
) {
  const text = computed(() => (isWanted.value ? document.view.value.pin : undefined));
  /** The very answer that was pinned: a second solve might stop elsewhere. */
  let kept: { text: string; answer: Answer } | undefined;
  let last: { text: string; instance: Instance } | undefined;
  const request = computed(() => {
    const instance = document.instance.value;
    if (text.value === undefined) last = undefined;
    else if (last?.text !== text.value || !haveOneSetting(last.instance, instance)) {
      last = { text: text.value, instance };
    }
    return last;
  });

  const solved = createQuery(request, newSolver(), async function* ({ text, instance }, ask) {
    if (kept?.text === text && haveOneSetting(kept.answer.instance, instance)) {
      yield kept.answer;
      return;
    }
    const { method = "auto", ...problem } = readPin(text);
    const asked: Instance = { ...instance, ...problem };
    const timeLimit = isHard(asked) ? SECONDS.aside : PATIENCE_SECONDS;
    yield {
      instance: asked,
      result: await ask("solve", asked, { method, timeLimit }),
    };
  });
  const outcome = computed(() =>
    solved.value?.question === request.value ? solved.value : undefined,
  );
  const pinned = computed(() => outcome.value?.value);

  const pair = computed(() => {
    const current = solution.optimum.value;
    return pinned.value && current && { pinned: pinned.value, current };
  });
  const crossed = createQuery(pair, newSolver(), async function* ({ pinned, current }, ask) {
    yield {
      pinnedAsCurrent: await ask("evaluate", current.instance, pinned.result.facility),
      currentAsPinned: await ask("evaluate", pinned.instance, current.result.facility),
    };
  });

  return {
    isPinned: computed(() => text.value !== undefined),
    /** Always on the current network. */
    pinned,
    /** Each line priced under the other's problem. */
    crossed,
    isStale: computed(
      () => solution.phase.value === "waiting" || crossed.value?.question !== pair.value,
    ),
    failure: computed(() => outcome.value?.failure ?? crossed.value?.failure),

    pin(): void {
      const answer = solution.optimum.value;
      if (!answer || solution.phase.value !== "finished") return;
      const { objective, model } = answer.instance;
      // The route taken, since a method that was asked for may have given way to `auto`.
      const method = answer.result.method.startsWith("paper-") ? answer.result.method : undefined;
      kept = { text: JSON.stringify({ objective, model, method }), answer };
      document.setView({ pin: kept.text });
    },

    unpin: () => document.setView({ pin: undefined }),
  };
}
