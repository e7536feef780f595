import { effect, signal } from "@preact/signals";

/** Lets the charts have the network first. */
const DELAY_MS = 1000;

/** Whether this browser has the whole site, and so needs no network for it. */
export const isKeptOffline = signal(false);

async function register(onNewVersion: () => void): Promise<void> {
  const { serviceWorker } = navigator;
  // The worker is asked, as it may have been replaced before this page began to listen.
  function announceRelease(): void {
    isKeptOffline.value = serviceWorker.controller !== null;
    const entry = document.querySelector<HTMLScriptElement>("script:not([async])");
    serviceWorker.controller?.postMessage(entry?.src);
  }
  serviceWorker.addEventListener("message", onNewVersion);
  serviceWorker.addEventListener("controllerchange", announceRelease);
  announceRelease();
  const registration = await serviceWorker.register("./service-worker.js");
  await registration.update();
}

/** Has the site kept for offline use, once the first solve has answered. */
export function connectOffline(isSolving: () => boolean, onNewVersion: () => void): void {
  if (import.meta.env.MODE !== "production") return;
  let isStarted = false;
  effect(() => {
    if (isStarted || isSolving()) return;
    isStarted = true;
    // Plain HTTP, private windows and a missing network all refuse, and the page works on.
    setTimeout(() => register(onNewVersion).catch(() => {}), DELAY_MS);
  });
}
