// The address trails the screen, and a page that is leaving can no longer change it. So the link
// that the address was about to get waits in the tab's own storage.

const KEY = "trunkline-late-link";

export function leaveLateLink(link: string): void {
  try {
    sessionStorage.setItem(KEY, JSON.stringify({ address: location.href, link }));
  } catch {
    // Without storage, the address is the best there is.
  }
}

/** After a reload, or a step back to the page, what the address should have been. */
export function takeLateLink(): string | undefined {
  try {
    const { address, link } = JSON.parse(sessionStorage.getItem(KEY) ?? "{}");
    sessionStorage.removeItem(KEY);
    const [arrival] = performance.getEntriesByType("navigation");
    const type = arrival instanceof PerformanceNavigationTiming && arrival.type;
    // A reload comes back to the address that it began with, even if that has changed since.
    const isReturn = type === "reload" || (type === "back_forward" && address === location.href);
    return isReturn ? new URL(link).href : undefined;
  } catch {
    return undefined;
  }
}
