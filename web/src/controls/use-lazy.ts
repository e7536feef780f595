import { useEffect, useState } from "preact/hooks";
import { type Notice, usePlayground } from "../state/playground.ts";

const NOT_LOADED: Notice = {
  title: "This part of the page did not load",
  message: "Check the connection, then reload the page.",
};

/** A module that is fetched when first opened. `module` is there from then until `close`. */
export function useLazy<Module>(load: () => Promise<Module>) {
  const { notice } = usePlayground();
  const [module, setModule] = useState<Module>();
  function report(): void {
    notice.value = NOT_LOADED;
  }
  return { module, open: () => load().then(setModule, report), close: () => setModule(undefined) };
}

/** A module while it is needed, and once it has loaded. */
export function useLazyWhile<Module>(isNeeded: boolean, load: () => Promise<Module>) {
  const { module, open } = useLazy(load);
  useEffect(() => {
    if (isNeeded) open();
  }, [isNeeded]);
  return isNeeded ? module : undefined;
}
