// Version 1 of what the browser keeps, as described in docs/using/editing.md.

import { parseInstance, TrunklineError } from "trunkline";
import type { Snapshot, View } from "../../state/document.ts";

const VERSION = 1;

/** Of edited works, and of others, so that browsing examples cannot push out one's own network. */
export const MOST_KEPT = 20;

export function writeWork({ instance, view, isEdited }: Snapshot): string {
  return JSON.stringify({ version: VERSION, isEdited, view, instance });
}

const isView = (view: unknown): view is View =>
  view instanceof Object && Object.values(view).every((value) => typeof value === "string");

export function readWork(stored: unknown): Snapshot | "newer" | "damaged" {
  try {
    const { version, isEdited, view, instance } = JSON.parse(String(stored));
    if (version > VERSION) return "newer";
    if (version !== VERSION || !isView(view)) return "damaged";
    return { instance: parseInstance(instance), view, work: Symbol(), isEdited: isEdited === true };
  } catch (error) {
    const isNewer = error instanceof TrunklineError && error.code === "unsupported-version";
    return isNewer ? "newer" : "damaged";
  }
}

/** Of works from the oldest to the newest, those that there is no room for. */
export function surplus(works: readonly Snapshot[]): Snapshot[] {
  return [true, false].flatMap((kind) =>
    works.filter(({ isEdited }) => isEdited === kind).slice(0, -MOST_KEPT),
  );
}
