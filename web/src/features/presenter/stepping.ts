import { type Range, stopAt } from "../../problem/ranges.ts";

/** About this many clicks cross the slider. */
const CLICKS = 24;

/** The next round amount above or below. It stays put rather than leave the slider's travel. */
export function clickFrom(amount: number, range: Range, direction: 1 | -1): number {
  const strides = [2, 4, 5, 10, 20].map((steps) => steps * range.step);
  const isRound = (stride: number) => /^[125]\.0e/.test(stride.toExponential(1));
  const stride = strides.filter(isRound).find((s) => s >= range.max / CLICKS) ?? range.step * 10;
  const position = Number((amount / stride).toPrecision(12));
  const target = (direction > 0 ? Math.floor(position) + 1 : Math.ceil(position) - 1) * stride;
  const next = stopAt(range, Math.min(Math.max(target / range.max, 0), 1));
  return (next - amount) * direction > 0 ? next : amount;
}
