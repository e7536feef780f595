import { useLayoutEffect, useMemo } from "preact/hooks";
import type { Slots } from "../state/slots.ts";

let lastRank = 0;

/** A component first renders after those around it, so the innermost has the highest rank. */
export function useSlot<Content>(slots: Slots<Content>, content: Content | undefined): void {
  const rank = useMemo(() => ++lastRank, []);
  useLayoutEffect(() => slots.set(rank, content), [slots, rank, content]);
  useLayoutEffect(() => () => slots.set(rank, undefined), [slots, rank]);
}
