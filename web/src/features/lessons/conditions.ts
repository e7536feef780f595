import { formatNumber, parseNumber } from "../../basics/format.ts";
import type { Figures } from "./figures.ts";
import { figuresIn, spansOf } from "./markup.ts";
import type { Condition } from "./types.ts";

/** The solver proves values to 1e-9, which pins lengths and single costs less tightly. */
const RELATIVE_TOLERANCE = 1e-7;

/** Whether each comparison accepts a left side that is below, level with and above the right. */
const SIGNS: Readonly<Record<string, readonly number[]>> = {
  "<": [-1],
  "≤": [-1, 0],
  "=": [0],
  "≠": [-1, 1],
  "≥": [0, 1],
  ">": [1],
};

/** The signed terms of a sum such as `a.value - b.value`. One that is unknown is NaN. */
function termsOf(expression: string, figures: Figures): number[] {
  return `+ ${expression}`.split(/ (?=[+-] )/).map((term) => {
    const name = term.slice(2);
    return (term.startsWith("-") ? -1 : 1) * Number(figures[name] ?? parseNumber(name));
  });
}

/** Their sum, which is 0 if they cancel but for rounding. */
function net(terms: readonly number[]): number {
  const total = terms.reduce((sum, term) => sum + term, 0);
  return Math.abs(total) <= RELATIVE_TOLERANCE * Math.max(...terms.map(Math.abs)) ? 0 : total;
}

/** Undefined if a figure is unknown, as before anything is drawn. */
export function truthOf(condition: Condition, figures: Figures): boolean | undefined {
  const [left = "", comparison = "", right = ""] = condition.split(/ ([<≤=≠≥>]) /);
  const difference = net([...termsOf(left, figures), ...termsOf(right, figures).map((x) => -x)]);
  return Number.isNaN(difference) ? undefined : SIGNS[comparison]?.includes(Math.sign(difference));
}

export function allHold(conditions: readonly Condition[], figures: Figures): boolean {
  return conditions.every((condition) => truthOf(condition, figures));
}

/** A name or a sum as it is shown. Undefined if a figure is unknown. */
export function quote(expression: string, figures: Figures): string | undefined {
  const figure = figures[expression];
  if (typeof figure === "string") return figure;
  const value = net(termsOf(expression, figures));
  return Number.isNaN(value) ? undefined : formatNumber(value);
}

export function canQuote(text: string, figures: Figures): boolean {
  return spansOf(text)
    .flatMap(figuresIn)
    .every((figure) => quote(figure, figures) !== undefined);
}
