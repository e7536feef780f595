/** Gives numbers in [0, 1). */
export type Random = () => number;

export const LARGEST_SEED = 2 ** 31 - 1;

/** A Weyl sequence through MurmurHash3's finaliser, so that neighbouring seeds are unrelated. */
export function seededRandom(seed: number): Random {
  let state = seed;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}

export const uniform = (random: Random, low: number, high: number) => low + (high - low) * random();
