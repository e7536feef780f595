import { useMemo } from "preact/hooks";
import { usePlayground } from "../state/playground.ts";
import type { Substitute } from "../state/solution.ts";
import { useSlot } from "./use-slot.ts";

/** Shows a facility in the optimum's place. Null shows no line, and undefined changes nothing. */
export function useSubstitute(substitute: Substitute | null | undefined): void {
  const steady = useMemo(
    () => substitute,
    [substitute === null, substitute?.instance, substitute?.evaluation, substitute?.label],
  );
  useSlot(usePlayground().stage.substitutes, steady);
}
