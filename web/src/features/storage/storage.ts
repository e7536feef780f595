import { effect } from "@preact/signals";
import { paced } from "../../browser/pacing.ts";
import { CLASS_FRAGMENT } from "../../links/class-link.ts";
import type { Snapshot } from "../../state/document.ts";
import type { Notice, Playground } from "../../state/playground.ts";
import { freed } from "../../state/stage.ts";
import { isRefusal } from "./database.ts";
import { createWorkStore } from "./store.ts";
import { readWork, surplus, writeWork } from "./stored-work.ts";

const SAVE_INTERVAL_MS = 250;

const UNREADABLE: Record<"newer" | "damaged", Notice> = {
  newer: {
    title: "Your last work needs a newer Trunkline",
    message: "It stays in this browser, untouched. Reload while online to get the update.",
  },
  damaged: {
    title: "Your last work could not be restored",
    message: "What this browser kept of it is damaged. It was left untouched.",
  },
};

const notKept = (cause: string): Notice => ({
  title: "This browser is not keeping your work",
  message: `${cause} Before you leave, copy the link or export the instance.`,
});
const NOT_KEPT = {
  refused: notKept("Its storage is blocked or full."),
  failed: notKept("Its storage does not answer. The page tries again at your next change."),
};

/** The latest state of a work, and how far it has come on its way into the store. */
interface WorkRecord {
  readonly snapshot: Snapshot;
  readonly key: IDBValidKey;
  /** Earlier records of the work that may still be stored. */
  superseded: readonly IDBValidKey[];
  state: "writing" | "stored" | keyof typeof NOT_KEPT;
}

/** Keeps every work in the browser, and brings back those of earlier visits as steps to undo. */
export function connectStorage({ document, notice }: Playground): void {
  const hasLink = location.hash.length > 1 && location.hash !== CLASS_FRAGMENT;
  const store = createWorkStore();
  const records = new Map<symbol, WorkRecord>();
  const unsaved = new Map<symbol, Snapshot>();
  let isRestored = false;
  let warnedOf: symbol | undefined;
  let seen = document.snapshot.peek();
  /** What a link opened is no loss, as the link still holds it. */
  let linked: Snapshot | undefined;
  /** A link does not say that its work was edited, but that work's record does. */
  let editedEarlier: symbol | undefined;

  function keysOf(work: symbol): IDBValidKey[] {
    const record = records.get(work);
    return record ? [...record.superseded, record.key] : [];
  }

  async function save(record: WorkRecord): Promise<void> {
    const { snapshot, key, superseded } = record;
    const { work } = snapshot;
    const isLatest = () => records.get(work) === record;
    record.state = "writing";
    try {
      const isEdited = snapshot.isEdited || work === editedEarlier;
      await store.put(key, writeWork({ ...snapshot, isEdited }), superseded, isLatest);
      record.state = "stored";
      record.superseded = [];
      if (!isLatest() || (work !== seen.work && work !== warnedOf)) return;
      warnedOf = undefined;
      if (Object.values(NOT_KEPT).some((one) => one === notice.peek())) notice.value = undefined;
    } catch (error) {
      record.state = isRefusal(error) ? "refused" : "failed";
      if (!isLatest() || warnedOf === work || snapshot.instance === linked?.instance) return;
      warnedOf = work;
      notice.value = NOT_KEPT[record.state];
    }
  }

  function saveAgain(state: keyof typeof NOT_KEPT): void {
    for (const record of records.values()) if (record.state === state) void save(record);
  }

  /** Under their old keys, which keeps their order, and leaves one copy if several tabs do so. */
  async function replaceLosses(): Promise<void> {
    const stored = [...records.values()].filter(({ state }) => state === "stored");
    const isLost = await store.findLosses();
    for (const record of stored) if (isLost(record.key)) void save(record);
  }

  function flush(): void {
    if (!isRestored) return;
    // First, while a store that was cleared is still empty.
    replaceLosses().catch(() => "The next flush looks again.");
    for (const [work, snapshot] of unsaved) {
      const superseded = keysOf(work);
      const record: WorkRecord = { snapshot, key: store.newKey(), superseded, state: "writing" };
      records.set(work, record);
      void save(record);
    }
    unsaved.clear();
    saveAgain("failed");
  }
  const flushSoon = paced(document, SAVE_INTERVAL_MS, flush);

  /** Writing out a work that does not fit is too slow to try at each change of another. */
  function flushAll(): void {
    flush();
    saveAgain("refused");
  }

  async function restore(): Promise<void> {
    const stored = (await store.readAll()).map(({ key, value }) => ({
      key,
      read: readWork(value),
    }));
    const readable = stored.flatMap(({ read }) => (typeof read === "string" ? [] : read));
    const dropped = new Set(surplus(readable));
    const linkedText = linked && JSON.stringify(linked.instance);
    // A challenge's link holds the same instance as each attempt at it, and must replace none.
    const isLinked = ({ instance, view: { attempt } }: Snapshot) =>
      (attempt === undefined || attempt === linked?.view.attempt) &&
      JSON.stringify(instance) === linkedText;
    const works: Snapshot[] = [];
    for (const { key, read } of stored) {
      if (typeof read === "string") continue;
      if (linked && isLinked(read)) {
        // A reload: the address holds this very work.
        const superseded = keysOf(linked.work);
        records.set(linked.work, { snapshot: linked, key, superseded, state: "stored" });
        if (read.isEdited) editedEarlier = linked.work;
      } else if (dropped.has(read)) {
        store.remove(key).catch(() => "The next visit tries again.");
      } else {
        records.set(read.work, { snapshot: read, key, superseded: [], state: "stored" });
        // Locks would bar the way to the examples, and to all earlier works.
        works.push({ ...read, view: freed(read.view) });
      }
    }
    document.recall(works, !hasLink);
    const last = stored.at(-1)?.read;
    if (typeof last === "string") notice.value ??= UNREADABLE[last];
  }

  effect(() => {
    const snapshot = document.snapshot.value;
    if (snapshot === seen) return;
    if (hasLink && !isRestored && snapshot.work !== seen.work) linked ??= snapshot;
    seen = snapshot;
    // Last in the map, and so the newest record.
    unsaved.delete(snapshot.work);
    unsaved.set(snapshot.work, snapshot);
    flushSoon();
  });
  addEventListener("pagehide", flushAll);
  addEventListener("visibilitychange", flushAll);

  void restore()
    .catch(() => document.recall([], !hasLink))
    .then(() => {
      isRestored = true;
      flush();
    });
}
