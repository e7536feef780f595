interface Span {
  readonly kind: "words" | "formula" | "display" | "stress" | "figure";
  readonly source: string;
  /** The punctuation that follows a formula. */
  readonly stop: string;
}

const MARKS = [
  ["$$", "display"],
  ["$", "formula"],
  ["**", "stress"],
  ["{", "figure"],
] as const;

const FIGURE_IN_FORMULA = /@\{([^}]+)\}/g;

/** The figures that a span quotes. */
export function figuresIn({ kind, source }: Span): string[] {
  if (kind === "figure") return [source];
  return [...source.matchAll(FIGURE_IN_FORMULA)].map(([, name = ""]) => name);
}

export function fillFormula(source: string, quote: (figure: string) => string): string {
  return source.replace(FIGURE_IN_FORMULA, (_, figure: string) => `\\text{${quote(figure)}}`);
}

/** Cuts a lesson's text at its marks, which do not nest. */
export function spansOf(text: string): Span[] {
  return text
    .split(/(\$\$[^$]+\$\$|\$[^$]+\$[.,;:?!)]*|\*\*[^*]+\*\*|\{[^}]+\})/)
    .filter(Boolean)
    .map((part) => {
      const [mark = "", kind = "words"] = MARKS.find(([mark]) => part.startsWith(mark)) ?? [];
      const end = kind === "formula" ? part.lastIndexOf(mark) + 1 : part.length;
      return { kind, source: part.slice(mark.length, end - mark.length), stop: part.slice(end) };
    });
}
