import { createRequire } from "node:module";
import type { Plugin } from "vite";

const require = createRequire(import.meta.url);

/** The package has no types. */
const subsetFont: (
  font: Buffer,
  text: null,
  options: object,
) => Promise<Buffer> = require("subset-font");

/** A heavier or lighter weight in a stylesheet is drawn at the nearer end of this range. */
const WEIGHTS = { min: 400, max: 700 };
const FEATURES = ["ccmp", "kern", "locl", "mark", "mkmk", "tnum"];

/** Drops the weights and OpenType features that the page does not use. */
export const trimFont = (): Plugin => ({
  name: "trim-font",
  async generateBundle(_, bundle) {
    for (const output of Object.values(bundle)) {
      if (output.type !== "asset" || !output.fileName.endsWith(".woff2")) continue;
      output.source = await subsetFont(Buffer.from(output.source), null, {
        targetFormat: "woff2",
        keepAllGlyphs: true,
        keepFeatures: FEATURES,
        variationAxes: { wght: WEIGHTS },
      });
    }
  },
});
