import { useEffect } from "preact/hooks";
import { useLazy } from "../../controls/use-lazy.ts";

/** The parts that show a proof or a comparison, while they are needed and once they have loaded. */
export function useOverlays(isNeeded: boolean) {
  const { module, open } = useLazy(() => import("./overlays/index.ts"));
  useEffect(() => {
    if (isNeeded) open();
  }, [isNeeded]);
  return isNeeded ? module : undefined;
}
