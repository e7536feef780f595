import { createRequire } from "node:module";
import { basename } from "node:path";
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

/** What the page's own words are made of. The whole of Inter is fetched only for other text. */
const PLAIN_RANGES = [
  [0x20, 0x7e], // ASCII
  [0xa0, 0xa0], // No-break space
  [0xa7, 0xa7], // §
  [0xb7, 0xb7], // ·
  [0xd7, 0xd7], // ×
  [0x2013, 0x2026], // Dashes, quotation marks and the ellipsis
  [0x2212, 0x2212], // Minus
] as const;

type Ranges = readonly (readonly [number, number])[];

const textOf = (ranges: Ranges) =>
  ranges
    .flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, at) => first + at))
    .map((code) => String.fromCodePoint(code))
    .join("");

const PLAIN_FONT = "inter-plain";
const INTER = { targetFormat: "woff2", keepFeatures: FEATURES, variationAxes: { wght: WEIGHTS } };

export const isPlainFont = (fileName: string) => fileName.includes(PLAIN_FONT);

/** Of two faces that have a character, browsers take the one that is declared last. */
function plainFace(fileName: string): string {
  const range = PLAIN_RANGES.map((ends) => `U+${ends.map((end) => end.toString(16)).join("-")}`);
  return `@font-face{font-family:Inter;font-weight:100 900;font-display:swap;src:url(./${basename(fileName)})format("woff2");unicode-range:${range.join()}}`;
}

/**
 * Drops the weights, characters and OpenType features that the page does not use, and gives Inter
 * a small second face that is enough for the first screen.
 */
export const trimFont = (): Plugin => ({
  name: "trim-font",
  async generateBundle(_, bundle) {
    const assets = Object.values(bundle).filter((output) => output.type === "asset");
    for (const output of assets.filter(({ fileName }) => fileName.endsWith(".woff2"))) {
      const font = Buffer.from(output.source);
      if (output.fileName.includes("noto-sans-math")) {
        output.source = await subsetFont(font, textOf(MATH_RANGES), { targetFormat: "woff2" });
        continue;
      }
      output.source = await subsetFont(font, null, { ...INTER, keepAllGlyphs: true });
      const source = await subsetFont(font, textOf(PLAIN_RANGES), INTER);
      const plain = this.emitFile({ type: "asset", name: `${PLAIN_FONT}.woff2`, source });
      const sheet = assets.find(
        ({ fileName, source }) =>
          fileName.endsWith(".css") && String(source).includes(basename(output.fileName)),
      );
      if (!sheet) throw new Error(`No stylesheet declares ${output.fileName}.`);
      sheet.source = `${sheet.source}${plainFace(this.getFileName(plain))}`;
    }
  },
});
