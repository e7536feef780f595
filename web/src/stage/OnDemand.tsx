import { useLayoutEffect } from "preact/hooks";
import { useLazy } from "../controls/use-lazy.ts";
import type { Activity } from "../state/stage.ts";
import { useSubstitute } from "./use-substitute.ts";

interface Props {
  load: Activity["load"];
  /** The optimum must not flash up before an activity that hides it has arrived. */
  mayHideOptimum?: boolean;
}

/** Loads and mounts one part of the stage. Another `load` needs another key. */
export function OnDemand({ load, mayHideOptimum }: Props) {
  const { module, open } = useLazy(load);
  useLayoutEffect(() => void open(), []);
  useSubstitute(mayHideOptimum && !module ? null : undefined);
  return module ? <module.default /> : <div aria-busy="true" />;
}
