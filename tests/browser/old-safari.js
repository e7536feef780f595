// Makes Chromium as much like the oldest Safari as deleting can, in the page and in its workers.

import { childrenOf, data, lacking } from "../../scripts/compat/support.js";

const isMissing = (feature) =>
  lacking(feature).filter((browser) => browser.startsWith("safari")).length === 2;

const MISSING = childrenOf({ ...data.api, ...data.javascript.builtins }).flatMap(([owner, all]) => [
  ...(isMissing(all) ? [["Window", owner]] : []),
  ...childrenOf(all)
    .filter(([, member]) => isMissing(member))
    .map(([name]) => [owner, name.replace("_static", "")]),
]);

function remove(missing) {
  const owners = missing.map(([owner]) => (owner === "Window" ? globalThis : globalThis[owner]));
  for (const [at, [, name]] of missing.entries()) {
    for (const holder of [owners[at], owners[at]?.prototype]) {
      if (holder) Reflect.deleteProperty(holder, name);
    }
  }
}

const SCRIPT = `(${remove})(${JSON.stringify(MISSING)});`;

/** A `prepare` for `site.open`. */
export async function asOldSafari(page) {
  await page.addInitScript(SCRIPT);
  await page.context().route("**/assets/*-worker-*.js", async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: SCRIPT + (await response.text()) });
  });
}
