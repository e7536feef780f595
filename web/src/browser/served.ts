// `trunkline open` writes what it serves into the page itself, as a block of JSON.

import type { Instance } from "trunkline";

interface Served {
  /** Changes with the instance. */
  id: string;
  /** Checked by the command line, which is of the same release. */
  instance?: Instance;
  /** The address at which others reach this page. */
  room?: string;
}

/** Stands for the served network until the address holds that network's own link. */
export const SERVED_FRAGMENT = "#served";

const block = globalThis.document?.getElementById("served")?.textContent;

/** Undefined on a static host, and in the single file. */
export const served: Served | undefined = block ? JSON.parse(block) : undefined;

/** Holds the `id` of the served network, in a tab that came for it and not by another link. */
const KEY = "trunkline-served";

/** Whether this is the reload of a tab that came for a network which is no longer served. */
function isOutdated(id: string): boolean {
  const [arrival] = performance.getEntriesByType("navigation");
  const isReload = arrival instanceof PerformanceNavigationTiming && arrival.type === "reload";
  if (!isReload) sessionStorage.removeItem(KEY);
  return (sessionStorage.getItem(KEY) ?? id) !== id;
}

/** Makes the address a link to the served network, where earlier work would take its place. */
export function aimAtServedNetwork(): void {
  if (!served?.instance) return;
  const aim = () => history.replaceState(null, "", SERVED_FRAGMENT);
  if (location.hash === "") aim();
  try {
    if (isOutdated(served.id)) aim();
    if (location.hash === SERVED_FRAGMENT) sessionStorage.setItem(KEY, served.id);
    addEventListener("hashchange", () => sessionStorage.removeItem(KEY));
  } catch {
    // Without storage, a reload opens the link in the address.
  }
}
