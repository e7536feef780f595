import type { Plugin } from "vite";
import oldest from "../oldest-browsers.json" with { type: "json" };

const NAMES =
  `Safari ${oldest.safari}, Chrome ${oldest.chrome}, Edge ${oldest.edge} or ` +
  `Firefox ${oldest.firefox}, or a later one. An iPhone or iPad needs iOS ${oldest.safari_ios}`;

/** Compiles scripts, workers and styles for the oldest browsers, and names those to older ones. */
export const oldestBrowsers = (): Plugin => ({
  name: "oldest-browsers",
  config: () => ({
    build: {
      target: Object.entries(oldest).map(
        ([name, version]) => name.replace("safari_", "") + version,
      ),
    },
  }),
  transformIndexHtml: { order: "pre", handler: (html) => html.replace("OLDEST_BROWSERS", NAMES) },
});
