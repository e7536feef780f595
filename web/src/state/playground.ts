import { computed, effect, signal } from "@preact/signals";
import type { Instance } from "trunkline";
import { methodNamed } from "../problem/methods.ts";
import type { SolverClient } from "../workers/clients.ts";
import { createAttention } from "./attention.ts";
import { createCamera } from "./camera.ts";
import { createStateContext } from "./context.ts";
import { createDocument } from "./document.ts";
import { lockHistory } from "./locks.ts";
import { createProblem } from "./problem.ts";
import { createSolution } from "./solution.ts";
import { type Activity, createStage } from "./stage.ts";

/** Something to know, or that went wrong without harming the work in hand. */
export interface Notice {
  readonly title: string;
  readonly message: string;
  readonly tone?: "bad" | "info";
  /** A link that could not be opened, which the address bar no longer holds. */
  readonly link?: string;
}

/** The state that all features share, one slice a concern. It touches no browser API. */
export function createPlayground(
  first: Instance,
  solver: SolverClient,
  activities: readonly Activity[],
) {
  const document = createDocument(first);
  const stage = createStage(document, activities);
  const method = computed(() => methodNamed(document.view.value.method));
  const substitute = computed(() =>
    stage.isConcealed.value ? (stage.substitutes.top.value ?? null) : stage.substitutes.top.value,
  );
  const solution = createSolution(document.instance, method, solver, substitute);
  const problem = createProblem(document, solution);
  const notice = signal<Notice>();
  // A notice is about the instance that was open when it came.
  effect(() => {
    document.timesOpened.value;
    notice.value = undefined;
  });
  effect(() => {
    if (problem.sweep.isPlaying.value && !stage.allows("amount")) problem.sweep.pause();
  });
  return {
    document: lockHistory(document, stage),
    stage,
    solution,
    problem,
    camera: createCamera(document),
    attention: createAttention(document),
    notice,
  };
}

export type Playground = ReturnType<typeof createPlayground>;

export const [PlaygroundProvider, usePlayground] = createStateContext<Playground>();
