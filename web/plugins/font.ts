import { createRequire } from "node:module";
import type { Plugin } from "vite";

const require = createRequire(import.meta.url);

/** The package has no types. */
const subsetFont: (
  font: Buffer,
  text: string | null,
  options: object,
) => Promise<Buffer> = require("subset-font");

/** A heavier or lighter weight in a stylesheet is drawn at the nearer end of this range. */
const WEIGHTS = { min: 400, max: 700 };
const FEATURES = ["ccmp", "kern", "locl", "mark", "mkmk", "tnum"];

/** What formulas are made of, as ranges of code points. A system font supplies the rest. */
const MATH_RANGES = [
  [0x20, 0xff], // Latin
  [0x2c6, 0x30c], // Accents
  [0x391, 0x3f5], // Greek
  [0x2010, 0x21d5], // Punctuation, letterlike symbols and arrows
  [0x2200, 0x230b], // Operators, floors and ceilings
  [0x27e8, 0x27e9], // Angle brackets
  [0x1d434, 0x1d467], // Italic Latin
  [0x1d6e2, 0x1d71b], // Italic Greek
] as const;

const MATH_TEXT = MATH_RANGES.flatMap(([first, last]) =>
  Array.from({ length: last - first + 1 }, (_, offset) => String.fromCodePoint(first + offset)),
).join("");

export const isMathFont = (fileName: string) => fileName.includes("noto-sans-math");

/** Drops the weights, characters and OpenType features that the page does not use. */
export const trimFont = (): Plugin => ({
  name: "trim-font",
  async generateBundle(_, bundle) {
    for (const output of Object.values(bundle)) {
      if (output.type !== "asset" || !output.fileName.endsWith(".woff2")) continue;
      const font = Buffer.from(output.source);
      output.source = isMathFont(output.fileName)
        ? await subsetFont(font, MATH_TEXT, { targetFormat: "woff2" })
        : await subsetFont(font, null, {
            targetFormat: "woff2",
            keepAllGlyphs: true,
            keepFeatures: FEATURES,
            variationAxes: { wght: WEIGHTS },
          });
    }
  },
});
