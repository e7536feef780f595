/** Rounds to significant digits, but never within the integer part. */
function formatter(digits: number, roundingMode: "halfExpand" | "floor" = "halfExpand") {
  const style = (options: Intl.NumberFormatOptions) =>
    new Intl.NumberFormat("en", { ...options, roundingMode });
  const rounded = style({ maximumSignificantDigits: digits });
  const whole = style({ maximumFractionDigits: 0 });
  const scientific = style({ notation: "scientific", maximumSignificantDigits: 4 });
  return (value: number): string => {
    const size = Math.abs(value);
    if (size === 0) return "0";
    if (size < 1e-4 || size >= 1e12) return scientific.format(value).toLowerCase();
    return (size >= 10 ** digits ? whole : rounded).format(value);
  };
}

export const formatNumber = formatter(5);

/** For secondary figures. */
export const formatBrief = formatter(3);

/** Rounded down, so that it is still a lower bound. */
export const formatLowerBound = formatter(5, "floor");

/** A percentage to two significant digits, but never rounded within its integer part either. */
function shareFormatter(roundingMode: "halfExpand" | "ceil") {
  const style = (options: Intl.NumberFormatOptions) =>
    new Intl.NumberFormat("en", { ...options, style: "percent", roundingMode });
  const rounded = style({ maximumSignificantDigits: 2 });
  const whole = style({ maximumFractionDigits: 0 });
  return (share: number) => (Math.abs(share) >= 1 ? whole : rounded).format(share);
}

export const formatShare = shareFormatter("halfExpand");

/** Rounded up, so that it is still an upper bound. */
export const formatShareBound = shareFormatter("ceil");

const plain = new Intl.NumberFormat("en");
export const formatCount = (count: number) => plain.format(count);

export const counted = (count: number, noun: string) =>
  `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;

export const formatLength = (length: number, unit: string | undefined) =>
  unit ? `${formatNumber(length)} ${unit}` : formatNumber(length);

/** The largest of …, 0.5, 1, 2, 5, 10, … that is at most this. */
export function roundStep(most: number): number {
  const power = 10 ** Math.floor(Math.log10(most));
  return power * ([5, 2].find((factor) => factor * power <= most) ?? 1);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A decimal number as typed, or NaN. `Number` alone reads "" as 0 and "0x10" as 16. */
export function parseNumber(text: string): number {
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.trim()) ? Number(text) : Number.NaN;
}

/** Why a typed number such as 1,250 is not read: its comma could be either mark. */
export function doubtAbout(text: string): string | undefined {
  const [, whole, rest] = /^([+-]?[1-9]\d{0,2}),(\d{3})$/.exec(text.trim()) ?? [];
  return whole && `The comma is ambiguous: write ${whole}${rest} or ${whole}.${rest}.`;
}

/** As `parseNumber`, with the decimal comma that is all that many phones offer. */
export const parseTyped = (text: string) =>
  doubtAbout(text) ? Number.NaN : parseNumber(text.replace(",", "."));

const compact = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });

/** For an axis, where room is short: 25K. */
export const formatTick = (value: number) =>
  value >= 1e3 && value < 1e15 ? compact.format(value) : formatBrief(value);
