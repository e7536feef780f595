import { useMemo, useState } from "preact/hooks";
import { usePlayground } from "../state/playground.ts";
import { isSame, type Sketch } from "./sketch.ts";

/** A sketch, and the ways to change it. */
export interface Pen {
  /** During a drag, what it would become. */
  readonly sketch: Sketch;
  readonly saved: Sketch;
  readonly canUndo: boolean;
  /** Shows a sketch without keeping it; undefined shows the saved one again. */
  preview(sketch: Sketch | undefined): void;
  /** Consecutive changes that name the same `run` are undone together. */
  draw(sketch: Sketch, run?: string): void;
  undo(): void;
}

/** State with indices into the network. It is void on another, or once another work is opened. */
function useNetworkState<Value>() {
  const { network, timesOpened } = usePlayground().document;
  const { edges } = network.value;
  const shape = useMemo(() => JSON.stringify(edges), [edges]);
  const scope = useMemo(() => Symbol(), [shape, timesOpened.value]);
  const [held, hold] = useState<{ scope: symbol; value: Value | undefined }>();
  const set = (value: Value | undefined) => hold({ scope, value });
  return [held?.scope === scope ? held.value : undefined, set] as const;
}

/** Adds previews and undo to a sketch that the caller keeps. */
export function usePen(saved: Sketch, save: (sketch: Sketch) => void): Pen {
  const [draft, preview] = useNetworkState<Sketch>();
  const [trail, setTrail] = useNetworkState<{
    past: readonly Sketch[];
    run?: string | undefined;
  }>();
  const past = trail?.past ?? [];
  return {
    sketch: draft ?? saved,
    saved,
    canUndo: past.length > 0,
    preview,
    draw(sketch, run) {
      preview(undefined);
      if (isSame(sketch, saved)) return;
      if (run === undefined || run !== trail?.run) setTrail({ past: [...past, saved], run });
      save(sketch);
    },
    undo() {
      const last = past.at(-1);
      if (!last) return;
      setTrail({ past: past.slice(0, -1) });
      save(last);
    },
  };
}

/** A pen whose sketch is in no link. */
export function useScratchPen(first: Sketch): Pen {
  const [saved, save] = useNetworkState<Sketch>();
  return usePen(saved ?? first, save);
}
