import { printable } from "../../../basics/text.ts";

/** Characters that TeX acts on, or that its default fonts would print as something else. */
const SPECIAL: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  "`": "\\textasciigrave{}",
  '"': "\\texttt{\\char34}",
  "-": "-{}",
  ...Object.fromEntries([..."{}$&#_%"].map((character) => [character, `\\${character}`])),
};

/** The page's own symbols, which pdfLaTeX has only as mathematics. */
const MATHEMATICS: Readonly<Record<string, string>> = {
  α: "\\alpha",
  β: "\\beta",
  γ: "\\gamma",
  λ: "\\lambda",
  μ: "\\mu",
  "≤": "\\leq",
  "≥": "\\geq",
  "≈": "\\approx",
  "−": "-",
};

export function escapeLatex(text: string): string {
  return Array.from(printable(text).normalize(), (character) => {
    const symbol = MATHEMATICS[character];
    return symbol ? `$${symbol}$` : (SPECIAL[character] ?? character);
  }).join("");
}
