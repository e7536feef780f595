import type { Playground } from "../../../state/playground.ts";

/**
 * A page cannot make the browser's Print wait, so the worksheet's code is fetched at the first
 * sign of a visitor. That keeps it out of the first load.
 */
export function connectPrintingOnDemand(playground: Playground): void {
  const waiting = new AbortController();
  function load(): void {
    waiting.abort();
    import("./printing.tsx").then(
      ({ connectPrinting }) => connectPrinting(playground),
      () => "The page prints as it stands.",
    );
  }
  for (const type of ["pointermove", "pointerdown", "keydown"]) {
    addEventListener(type, load, { capture: true, signal: waiting.signal });
  }
}
