/** The positions of the items that pass. `flatMap` would make a list for each of a million rows. */
export function positionsWhere<Item>(
  items: ArrayLike<Item>,
  test: (item: Item, position: number) => unknown,
): number[] {
  const positions = [];
  for (let at = 0; at < items.length; at++) if (test(items[at] as Item, at)) positions.push(at);
  return positions;
}

/** How many different positions below `count` are among `members`, in which -1 is none. */
export function countDistinct(members: Int32Array, count: number): number {
  const marks = new Uint8Array(count);
  for (const member of members) if (member >= 0) marks[member] = 1;
  return marks.reduce((sum, mark) => sum + mark, 0);
}

/** How many of `members` are not -1. */
export const countFound = (members: Int32Array) =>
  members.reduce((sum, member) => sum + Number(member >= 0), 0);
