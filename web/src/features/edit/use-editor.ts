import { useLayoutEffect } from "preact/hooks";
import { useLazy } from "../../controls/use-lazy.ts";

/** The editor's components, which are fetched when they are first wanted. */
export function useEditor(isWanted: boolean) {
  const { module, open } = useLazy(() => import("./editor.ts"));
  useLayoutEffect(() => {
    if (isWanted) void open();
  }, [isWanted]);
  return isWanted ? module : undefined;
}
