import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";
import { oldestBrowsers } from "./plugins/browsers.ts";
import { trimFont } from "./plugins/font.ts";
import { headStart } from "./plugins/head-start.ts";
import { createLicences, LICENCES_FILE } from "./plugins/licences.ts";
import { noTransitions } from "./plugins/no-transitions.ts";
import { contentSecurityPolicy } from "./plugins/policy.ts";
import { serviceWorker } from "./plugins/service-worker.ts";
import { singleFile } from "./plugins/single-file.ts";

const licences = createLicences();

export default defineConfig({
  root: fileURLToPath(new URL(".", import.meta.url)),
  base: "./",
  define: { LICENCES_URL: JSON.stringify(`./${LICENCES_FILE}`) },
  plugins: [
    oldestBrowsers(),
    contentSecurityPolicy(),
    noTransitions(),
    trimFont(),
    headStart(),
    licences.collect(),
    licences.emit(),
    serviceWorker(),
    singleFile(licences.text),
  ],
  worker: { format: "es", plugins: () => [licences.collect()] },
  build: {
    // The policy forbids data: URLs.
    assetsInlineLimit: 0,
    // Safari 16 ignores the hints to preload modules, which only costs it a little time.
    modulePreload: { polyfill: false },
  },
});
