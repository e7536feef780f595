import { useLazyWhile } from "../../controls/use-lazy.ts";

/** The parts that show a proof or a comparison, while they are needed and once they have loaded. */
export const useOverlays = (isNeeded: boolean) =>
  useLazyWhile(isNeeded, () => import("./overlays/index.ts"));
