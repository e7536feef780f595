import { effect, signal } from "@preact/signals";

/** Lets the charts have the network first. */
const DELAY_MS = 1000;

/** Plain HTTP has no service workers, and in a sandboxed frame even looking for them throws. */
function hasServiceWorkers(): boolean {
  try {
    return navigator.serviceWorker !== undefined;
  } catch {
    return false;
  }
}

/** Whether this browser has the whole site. A page that never calls `connectOffline` is not kept. */
export const offlineState = signal<"unknown" | "kept" | "missing" | "impossible">("impossible");

let latestCheck: MessageChannel | undefined;

/** Finds out anew whether the site is kept, and has whatever is missing fetched. */
export async function checkOffline(): Promise<ServiceWorkerRegistration | undefined> {
  if (offlineState.peek() === "impossible") return;
  const check = new MessageChannel();
  latestCheck?.port1.close();
  latestCheck = check;
  offlineState.value = "unknown";
  const report = (isKept: unknown) => {
    if (check === latestCheck) offlineState.value = isKept === true ? "kept" : "missing";
  };
  check.port1.onmessage = ({ data }) => report(data);
  // Each time, as a registration can be taken away too. Private windows and a missing network refuse.
  const registration = await navigator.serviceWorker
    .register("./service-worker.js")
    .catch(() => undefined);
  const entry = document.querySelector<HTMLScriptElement>("script:not([async])");
  if (registration?.active) registration.active.postMessage(entry?.src, [check.port2]);
  else report(false);
  return registration;
}

async function watch(onNewVersion: () => void): Promise<void> {
  const { serviceWorker } = navigator;
  let isAnnounced = false;
  serviceWorker.addEventListener("message", () => {
    if (!isAnnounced) onNewVersion();
    isAnnounced = true;
  });
  serviceWorker.addEventListener("controllerchange", checkOffline);
  // No event tells of a deleted cache.
  addEventListener("online", checkOffline);
  addEventListener("visibilitychange", () => document.hidden || checkOffline());
  await (await checkOffline())?.update();
}

/** Has the site kept for offline use, once the first solve has answered. */
export function connectOffline(isSolving: () => boolean, onNewVersion: () => void): void {
  if (import.meta.env.MODE !== "production" || !hasServiceWorkers()) return;
  offlineState.value = "unknown";
  let isStarted = false;
  effect(() => {
    if (isStarted || isSolving()) return;
    isStarted = true;
    setTimeout(() => watch(onNewVersion).catch(() => "No network, no update."), DELAY_MS);
  });
}
