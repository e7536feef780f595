import { batch, computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import type { Instance } from "trunkline";
import { isHard } from "../problem/convexity.ts";
import { type Range, stopAt, withAmount } from "../problem/ranges.ts";
import type { PlaygroundDocument } from "./document.ts";
import type { Phase } from "./solution.ts";

export const SWEEP_FRAMES = 120;
/** The least time for which a frame's answer is shown. */
export const FRAME_MS = 50;

/**
 * Runs the budget or α once along its slider, and waits for each frame's answer. Any other change
 * of the instance ends the sweep.
 */
export function createSweep(
  { instance, edit }: PlaygroundDocument,
  phase: ReadonlySignal<Phase>,
  range: ReadonlySignal<Range>,
) {
  const shown = signal<{ frame: number; instance: Instance }>();
  const isPlaying = signal(false);
  const frame = computed(() =>
    shown.value?.instance === instance.value ? shown.value.frame : undefined,
  );

  function show(next: number): void {
    const { model } = instance.value;
    const amount = stopAt(range.value, next / SWEEP_FRAMES);
    batch(() => {
      edit({ model: withAmount(model, amount) });
      shown.value = next < SWEEP_FRAMES ? { frame: next, instance: instance.value } : undefined;
    });
  }

  function pause(): void {
    isPlaying.value = false;
  }

  effect(() => {
    if (!isPlaying.value) return;
    const current = frame.value;
    if (current === undefined || phase.value === "failed") return pause();
    // If it is hard, a proof for each frame could take minutes, so the first good line has to do.
    const isAnswered = isHard(instance.value)
      ? phase.value !== "waiting"
      : phase.value === "finished";
    if (!isAnswered) return;
    const timer = setTimeout(() => show(current + 1), FRAME_MS);
    return () => clearTimeout(timer);
  });

  return {
    isPlaying: computed(() => isPlaying.value),
    pause,

    /** Goes on from a pause, and otherwise starts at 0. */
    play(): void {
      if (frame.value === undefined) show(0);
      isPlaying.value = true;
    },
  };
}
