import { createHash } from "node:crypto";
import type { Instance } from "../../instance/types.js";
import { INDEX, type Site } from "./built-page.js";

/** What the page reads in web/src/browser/served.ts. */
interface Served {
  instance: Instance | undefined;
  room: string | undefined;
}

/**
 * A served page keeps no offline copy. But a static copy that once stood at the same address may
 * have left one, which would answer in our place. Its worker updates to this one, and is gone.
 */
const RETIRING_WORKER = `addEventListener("install", () => skipWaiting());
addEventListener("activate", (event) => event.waitUntil(retire()));
async function retire() {
  await registration.unregister();
  for (const tab of await clients.matchAll()) tab.navigate(registration.scope);
}
`;

/** The site with the network inside its page, so that no cache can pair it with another. */
export function servedSite(site: Site, served: Served): Site {
  const id = createHash("sha256")
    .update(JSON.stringify([served.instance]))
    .digest("hex");
  // No text in the network may end the block.
  const json = JSON.stringify({ id, ...served }).replaceAll("<", "\\u003c");
  const block = `<script type="application/json" id="served">${json}</script>`;
  const page = String(site.get(INDEX)).replace("</body>", (end) => block + end);
  return new Map(site)
    .set(INDEX, Buffer.from(page))
    .set("service-worker.js", Buffer.from(RETIRING_WORKER));
}
