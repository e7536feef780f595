const MOST_LISTED = 8;

/** Ten digits are all that a gap of 1e-9 proves, and they hide the rounding of sums. */
export const figure = (value: number, digits = 10) => String(Number(value.toPrecision(digits)));

export const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** Spells only the items that are shown, so the list may be long. */
export function listed<Item>(items: Item[], spell: (item: Item) => string): string {
  const shown = items.slice(0, MOST_LISTED).map(spell).join(", ");
  return items.length > MOST_LISTED ? `${shown} and ${items.length - MOST_LISTED} more` : shown;
}
