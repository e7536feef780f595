import { effect } from "@preact/signals";
import { paced } from "../../browser/pacing.ts";
import type { Snapshot } from "../../state/document.ts";
import type { Notice, Playground } from "../../state/playground.ts";
import { freed } from "../../state/stage.ts";
import { openWorkStore, type WorkStore } from "./store.ts";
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

const NOT_KEPT: Notice = {
  title: "This browser is not keeping your work",
  message:
    "Its storage is blocked or full. Before you leave, copy the link or export the instance.",
};

/** Keeps every work in the browser, and brings back those of earlier visits as steps to undo. */
export function connectStorage({ document, notice }: Playground): void {
  const hasLink = location.hash.length > 1;
  /** The records of each work: one, and more while a write is under way or after it failed. */
  const records = new Map<symbol, readonly IDBValidKey[]>();
  const unsaved = new Map<symbol, Snapshot>();
  let store: WorkStore | "unavailable" | undefined;
  let warnedOf: symbol | undefined;
  let seen = document.snapshot.peek();
  /** What a link opened is no loss, as the link still holds it. */
  let linked: Snapshot | undefined;
  /** A link does not say that its work was edited, but that work's record does. */
  let editedEarlier: symbol | undefined;

  async function save(snapshot: Snapshot, target: WorkStore | "unavailable"): Promise<void> {
    const { work } = snapshot;
    try {
      if (target === "unavailable") throw new Error("There is no storage.");
      const old = records.get(work) ?? [];
      const isEdited = snapshot.isEdited || work === editedEarlier;
      const { key, done } = target.add(writeWork({ ...snapshot, isEdited }), old);
      records.set(work, [...old, key]);
      await done;
      records.set(work, records.get(work)?.filter((other) => !old.includes(other)) ?? []);
      warnedOf = undefined;
      if (notice.peek() === NOT_KEPT) notice.value = undefined;
    } catch {
      if (warnedOf === work || snapshot.instance === linked?.instance) return;
      warnedOf = work;
      notice.value = NOT_KEPT;
    }
  }

  function flush(): void {
    if (!store) return;
    for (const snapshot of unsaved.values()) void save(snapshot, store);
    unsaved.clear();
  }
  const flushSoon = paced(document, SAVE_INTERVAL_MS, flush);

  async function restore(): Promise<WorkStore> {
    const opened = await openWorkStore();
    const stored = (await opened.readAll()).map(({ key, value }) => ({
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
        records.set(linked.work, [...(records.get(linked.work) ?? []), key]);
        if (read.isEdited) editedEarlier = linked.work;
      } else if (dropped.has(read)) {
        opened.remove(key).catch(() => "The next visit tries again.");
      } else {
        records.set(read.work, [key]);
        // Locks would bar the way to the examples, and to all earlier works.
        works.push({ ...read, view: freed(read.view) });
      }
    }
    document.recall(works, !hasLink);
    const last = stored.at(-1)?.read;
    if (typeof last === "string") notice.value ??= UNREADABLE[last];
    return opened;
  }

  effect(() => {
    const snapshot = document.snapshot.value;
    if (snapshot === seen) return;
    if (hasLink && !store && snapshot.work !== seen.work) linked ??= snapshot;
    seen = snapshot;
    // Last in the map, and so the newest record.
    unsaved.delete(snapshot.work);
    unsaved.set(snapshot.work, snapshot);
    flushSoon();
  });
  addEventListener("pagehide", flush);
  addEventListener("visibilitychange", flush);

  void restore()
    .catch(() => {
      document.recall([], !hasLink);
      return "unavailable" as const;
    })
    .then((found) => {
      store = found;
      flush();
    });
}
