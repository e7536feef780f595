import { join } from "node:path";
import type { HtmlTagDescriptor, Plugin } from "vite";
import { isPlainFont } from "./font.ts";

const MODULE = "src/workers/head-start.ts";

/** Has the page ask for the solver and the font at once, and not only when its script has run. */
export const headStart = (): Plugin => ({
  name: "head-start",
  apply: "build",
  // An entry keeps a chunk of its own, which the page's script then imports.
  buildStart() {
    const id = join(this.environment.config.root, MODULE);
    this.emitFile({ type: "chunk", id });
  },
  transformIndexHtml: {
    order: "post",
    handler: (_, { bundle = {} }) =>
      Object.values(bundle).flatMap((output): HtmlTagDescriptor[] => {
        const url = `./${output.fileName}`;
        if (output.type === "chunk" && output.moduleIds.some((id) => id.endsWith(MODULE))) {
          const attrs = { type: "module", async: true, crossorigin: true, src: url };
          return [{ tag: "script", attrs, injectTo: "head" }];
        }
        if (!isPlainFont(url)) return [];
        const attrs = { rel: "preload", as: "font", crossorigin: true, href: url };
        return [{ tag: "link", attrs, injectTo: "head" }];
      }),
  },
});
