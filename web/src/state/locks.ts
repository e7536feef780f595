import { computed } from "@preact/signals";
import type { Instance } from "trunkline";
import { amountOf } from "../problem/ranges.ts";
import type { PlaygroundDocument, Snapshot } from "./document.ts";
import type { Control, Stage } from "./stage.ts";

/** What each control sets in an instance. */
const SETTINGS: readonly [Control, (instance: Instance) => unknown[]][] = [
  ["amount", ({ model }) => [amountOf(model)]],
  ["model", ({ model }) => [model.type, Boolean(model.discrete), model.maxEnds]],
  ["objective", ({ objective }) => [objective]],
  ["edit", ({ nodes, edges }) => [nodes, edges]],
  [
    "extensions",
    ({ model, existing, customers, cost }) => [
      model.root,
      model.type === "strategic" ? model.beta : undefined,
      existing,
      customers,
      cost,
    ],
  ],
];

/** The controls that change the problem, which a challenge locks unless its author frees them. */
export const PROBLEM_CONTROLS = SETTINGS.map(([control]) => control).sort();

function controlsBetween(a: Instance, b: Instance): Control[] {
  const changed = SETTINGS.filter(([, read]) => {
    const other = read(b);
    return read(a).some((setting, index) => setting !== other[index]);
  }).map(([control]) => control);
  // Each model brings its own amount.
  return a.model.type === b.model.type ? changed : changed.filter((id) => id !== "amount");
}

/** The document, with an undo and a redo that stop short of changing what is locked or hidden. */
export function lockHistory(document: PlaygroundDocument, stage: Stage): PlaygroundDocument {
  function ifAllowed(step: Snapshot | undefined): Snapshot | undefined {
    if (!step) return undefined;
    const { work, instance } = document.snapshot.value;
    const isAllowed =
      step.work === work
        ? controlsBetween(instance, step.instance).every(stage.allows)
        : stage.allows("library") && !stage.hasLocks.value;
    return isAllowed ? step : undefined;
  }
  const previous = computed(() => ifAllowed(document.previous.value));
  const next = computed(() => ifAllowed(document.next.value));
  return {
    ...document,
    previous,
    next,
    undo: () => previous.value && document.undo(),
    redo: () => next.value && document.redo(),
  };
}
