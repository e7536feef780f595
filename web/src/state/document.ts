import { batch, computed, signal } from "@preact/signals";
import type { Instance } from "trunkline";
import { sameApartFromAmount } from "../problem/sameness.ts";
import { createDrawnNetwork } from "./drawn-network.ts";
import { advance, back, changedFields, forward, type History, runOf } from "./history.ts";

/** What a link carries beside the instance. Keys that this page does not know are passed on. */
export type View = Readonly<Record<string, string>>;

export interface Snapshot {
  readonly instance: Instance;
  readonly view: View;
  /** Shared by an opened instance and all edits of it. */
  readonly work: symbol;
  /** Whether it was imported, or more than its model and objective was changed since it opened. */
  readonly isEdited: boolean;
}

/** A longer pause ends a run of changes that are undone together. */
const RUN_PAUSE_MS = 1000;

const opened = (instance: Instance, view: View, isEdited = false): Snapshot => ({
  instance,
  view,
  work: Symbol(),
  isEdited,
});

/** The instance being worked on. It is always valid, and is replaced rather than mutated. */
export function createDocument(first: Instance) {
  const start = opened(first, {});
  const history = signal<History<Snapshot>>({ past: [], present: start, future: [] });
  const timesOpened = signal(0);
  let lastRun: { name: string; time: number } | undefined;

  const snapshot = computed(() => history.value.present);
  const instance = computed(() => snapshot.value.instance);

  let lastSteady = first;
  const steadyInstance = computed(() => {
    const now = instance.value;
    if (!sameApartFromAmount(lastSteady, now)) lastSteady = now;
    return lastSteady;
  });

  function goTo(next: History<Snapshot>): void {
    lastRun = undefined;
    batch(() => {
      if (next.present.work !== snapshot.peek().work) timesOpened.value = timesOpened.peek() + 1;
      history.value = next;
    });
  }

  /** The view is not a step, so it stays as it is unless another work comes back. */
  function travel(move: typeof back): void {
    const { work, view } = snapshot.peek();
    const next = move(history.peek());
    goTo(next.present.work === work ? { ...next, present: { ...next.present, view } } : next);
  }

  return {
    instance,
    /** The instance for whatever reads neither budget nor α, as it does not follow their slider. */
    steadyInstance,
    snapshot,
    view: computed(() => snapshot.value.view),
    /** Changes when another instance is opened, also by undo and redo, but not on an edit. */
    timesOpened: computed(() => timesOpened.value),
    ...createDrawnNetwork(instance, timesOpened),
    /** What undo and redo would show. */
    previous: computed(() => history.value.past.at(-1)),
    next: computed(() => history.value.future.at(-1)),
    undo: () => travel(back),
    redo: () => travel(forward),

    open(next: Instance, nextView: View = {}, { isEdited = false } = {}): void {
      goTo(advance(history.peek(), opened(next, nextView, isEdited)));
    },

    /** Sets keys of the view; undefined removes one. */
    setView(changes: Readonly<Record<string, string | undefined>>): void {
      const present = snapshot.peek();
      const view = Object.fromEntries(
        Object.entries({ ...present.view, ...changes }).flatMap(([key, value]) =>
          value === undefined ? [] : [[key, value]],
        ),
      );
      history.value = { ...history.peek(), present: { ...present, view } };
    },

    /**
     * The caller keeps the instance valid; undefined removes a field. Changes in quick succession
     * are one step if they name the same `run`, or move the same number of the problem.
     */
    edit(changes: Partial<Instance>, run?: string): void {
      const before = snapshot.peek();
      const after = { ...before.instance, ...changes };
      for (const [key, value] of Object.entries(changes)) {
        if (value === undefined) Reflect.deleteProperty(after, key);
      }
      const fields = changedFields(before.instance, after);
      if (fields.length === 0) return;
      const isEdited = before.isEdited || fields.some((field) => !field.includes("."));
      const present = { ...before, instance: after, isEdited };
      const [name, time] = [run ?? runOf(fields), Date.now()];
      const continues = lastRun && lastRun.name === name && time - lastRun.time < RUN_PAUSE_MS;
      lastRun = name === undefined ? undefined : { name, time };
      history.value = continues ? { ...history.peek(), present } : advance(history.peek(), present);
    },

    /**
     * Puts the works of earlier visits, oldest first, before all that has happened on this one.
     * With `resume`, the last of them replaces the first instance if that is still untouched.
     */
    recall(works: readonly Snapshot[], resume: boolean): void {
      const { past, present, future } = history.peek();
      const last = works.at(-1);
      if (resume && last && past.length + future.length === 0) {
        goTo({ past: works.slice(0, -1), present: last, future });
        return;
      }
      // Whoever came by a link never saw the first instance.
      const unseen =
        !resume && past[0]?.work === start.work && (past[1] ?? present).work !== start.work;
      history.value = { past: [...works, ...past.slice(unseen ? 1 : 0)], present, future };
    },
  };
}

export type PlaygroundDocument = ReturnType<typeof createDocument>;
