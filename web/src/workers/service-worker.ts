// Keeps each release of the page whole, in a cache of its own. While it is whole the page comes from
// there, so a bad network cannot stall it. The build compiles this file alone: it can import nothing.

/** Put in by the build. `entry` is the page's script, whose name changes with any other file's. */
declare const RELEASE: { id: string; entry: string; page: string; files: string[] };

// TypeScript's library for workers cannot be loaded beside the DOM's.
interface WorkerEvent extends MessageEvent {
  readonly request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
declare const registration: ServiceWorkerRegistration;
declare const clients: {
  claim(): Promise<void>;
  matchAll(options: { includeUncontrolled: boolean }): Promise<{ url: string }[]>;
};
declare function skipWaiting(): Promise<void>;

const on = (type: string, listener: (event: WorkerEvent) => void) =>
  addEventListener(type, (event) => listener(event as WorkerEvent));

const { scope } = registration;
const PAGE = `${scope}index.html`;
/** Copies of the site under other paths share the origin's caches. */
const CACHE_PREFIX = `trunkline ${scope} `;
const CACHE = CACHE_PREFIX + RELEASE.id;

async function missingFiles(): Promise<string[]> {
  const cache = await caches.open(CACHE);
  const kept = new Set((await cache.keys()).map(({ url }) => url));
  return RELEASE.files.map((file) => scope + file).filter((url) => !kept.has(url));
}

/** Any site of the origin can delete the cache or a part of it, and so can the browser. */
const isWhole = () =>
  missingFiles().then(
    (missing) => missing.length === 0,
    () => false,
  );

/** The page as it was built, without what a server adds to it for one visit. */
async function fetchPage(): Promise<Response> {
  const served = await fetch(PAGE, { cache: "no-cache" });
  const html = await served.text();
  if (!html.includes(RELEASE.entry)) throw new Error("The host gave another release's page.");
  return new Response(RELEASE.page, { headers: served.headers });
}

async function fetchFile(url: string): Promise<Response> {
  const response = await fetch(url);
  // Some hosts answer with a page for any file that they lack.
  const isPage = response.headers.get("Content-Type")?.startsWith("text/html");
  if (!response.ok || isPage) throw new Error(`The host lacks ${url}.`);
  return response;
}

async function fetchMissing(): Promise<void> {
  const missing = await missingFiles();
  const page = missing.includes(PAGE) ? await fetchPage() : undefined;
  const cache = await caches.open(CACHE);
  const files = missing.filter((url) => url !== PAGE);
  await Promise.all(files.map(async (url) => cache.put(url, await fetchFile(url))));
  if (page) await cache.put(PAGE, page);
}

let filling: Promise<void> | undefined;
function fill(): Promise<void> {
  filling ??= fetchMissing().finally(() => {
    filling = undefined;
  });
  return filling;
}

/** A tab that is still on an earlier release finds its files in that release's cache. */
async function findKept(url: string, isNavigation: boolean): Promise<Response | undefined> {
  const find = (cacheName: string) => caches.match(url, { cacheName, ignoreVary: true });
  const current = await find(CACHE);
  if (current || isNavigation) return current;
  return (await Promise.all((await otherReleases()).map(find))).find(Boolean);
}

async function otherReleases(): Promise<string[]> {
  return (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX) && name !== CACHE);
}

async function respond(request: Request): Promise<Response> {
  const { origin, pathname } = new URL(request.url);
  const url = origin + pathname === scope ? PAGE : origin + pathname;
  const kept = await findKept(url, request.mode === "navigate").catch(() => undefined);
  if (!kept) return fetch(request);
  if (url !== PAGE || (await isWhole())) return kept;
  // The host may no longer have the files that this page lacks, so its own page is the safer one.
  const served = await fetch(request).catch(() => kept);
  return served.status < 400 ? served : kept;
}

/** Other releases go once the only open tab runs this one. */
async function tidy(entryOfTab: unknown): Promise<void> {
  const tabs = await clients.matchAll({ includeUncontrolled: true });
  const isAlone = tabs.filter(({ url }) => url.startsWith(scope)).length === 1;
  const others = await otherReleases();
  const isUpdating = registration.installing ?? registration.waiting;
  if (!isAlone || isUpdating || entryOfTab !== scope + RELEASE.entry) return;
  await Promise.all(others.map((name) => caches.delete(name)));
}

/** A tab names its script, and hears on its port whether the site is kept, again after a refill. */
async function answer({ data: entryOfTab, ports: [port], source }: WorkerEvent): Promise<void> {
  if (!(await isWhole())) {
    port?.postMessage(false);
    await fill().catch(() => "The tab asks again when it is online.");
    if (!(await isWhole())) return;
  }
  port?.postMessage(true);
  if (entryOfTab !== scope + RELEASE.entry) source?.postMessage("outdated");
  await tidy(entryOfTab);
}

on("install", (event) => event.waitUntil(fill().then(() => skipWaiting())));
on("activate", (event) => event.waitUntil(clients.claim()));
on("message", (event) => event.waitUntil(answer(event)));
on("fetch", (event) => {
  const { method, url } = event.request;
  if (method === "GET" && url.startsWith(scope)) event.respondWith(respond(event.request));
});
