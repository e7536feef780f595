// Many networks number their nodes in order: 0, 1, 2, … or bus1, bus2, … Such an id says where its
// node is, which spares a large network half of its validation.

import type { NodeId, TreeNode } from "./types.js";

const DIGIT_ZERO = 48;
/** More might not be exact. */
const MOST_DIGITS = 15;

/** The whole number after `prefix`, if `id` is spelt just as String would spell the two; or NaN. */
function serialOf(id: NodeId, prefix: string): number {
  if (typeof id === "number") {
    const isSerial = prefix === "" && Number.isInteger(id) && id >= 0 && id < 10 ** MOST_DIGITS;
    return isSerial ? id : Number.NaN;
  }
  const digits = id.length - prefix.length;
  if (digits < 1 || digits > MOST_DIGITS) return Number.NaN;
  if (digits > 1 && id.charCodeAt(prefix.length) === DIGIT_ZERO) return Number.NaN;
  for (let at = 0; at < prefix.length; at++) {
    if (id.charCodeAt(at) !== prefix.charCodeAt(at)) return Number.NaN;
  }
  let serial = 0;
  for (let at = prefix.length; at < id.length; at++) {
    const digit = id.charCodeAt(at) - DIGIT_ZERO;
    if (digit < 0 || digit > 9) return Number.NaN;
    serial = 10 * serial + digit;
  }
  return serial;
}

/** If the nodes are so numbered, a function from any id to its node's index, or to -1. */
export function serialFinder(nodes: TreeNode[]): ((id: NodeId) => number) | undefined {
  const first = String(nodes[0]?.id);
  const prefix = first.replace(/\d{1,15}$/, "");
  // A number that is written with a sign, a point or an exponent would match as text only.
  if (/^[-\d]/.test(prefix)) return undefined;
  const base = serialOf(first, prefix);
  if (!nodes.every(({ id }, node) => serialOf(id, prefix) === base + node)) return undefined;
  return (id) => {
    const node = serialOf(id, prefix) - base;
    return node >= 0 && node < nodes.length ? node : -1;
  };
}
