/** A copy with fields changed. Undefined removes one, as the format has no empty fields. */
export function patched<Item extends object>(original: Item, changes: Partial<Item>): Item {
  const entries = Object.entries({ ...original, ...changes });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Item;
}
