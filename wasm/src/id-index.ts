// Node ids and their numbers. A Map takes three times as long on a million of them, and would need
// each number as text, since 7 and "7" are one id.

type Id = string | number;

const FREE = 0;
/** How many ids are looked up together. Their slots must stay in the nearest cache. */
const BATCH = 128;
const DIGIT_ZERO = 48;
const FNV_PRIME = 0x01000193;

/**
 * FNV-1a from the last character to the first, which is the order in which a number gives up its
 * digits. The closing shift lets every bit reach the low ones, which choose the slot.
 */
function hashOf(id: Id, seed: number): number {
  let hash = seed;
  if (typeof id === "number" && id > 0 && (id | 0) === id) {
    for (let rest = id | 0; rest > 0; rest = (rest / 10) | 0) {
      hash = Math.imul(hash ^ (DIGIT_ZERO + (rest % 10)), FNV_PRIME);
    }
  } else {
    const text = typeof id === "string" ? id : String(id);
    for (let at = text.length - 1; at >= 0; at--) {
      hash = Math.imul(hash ^ text.charCodeAt(at), FNV_PRIME);
    }
  }
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return hash ^ (hash >>> 15);
}

const areSame = (a: Id | undefined, b: Id) =>
  a === b || (typeof a !== typeof b && String(a) === String(b));

/** Numbers ids from 0, in the order in which they are added. A hash table with linear probing. */
export class IdIndex<Key extends Id = Id> {
  readonly ids: Key[] = [];
  /** Pairs of a hash and 1 + the id's number. At most half are taken. */
  private slots: Int32Array;
  /** Random, so that no file is slow every time. No answer depends on it. */
  private readonly seed = (Math.random() * 2 ** 32) | 0;
  private readonly hashes = new Int32Array(BATCH);

  constructor(expectedCount = 0) {
    this.slots = new Int32Array(4 * 2 ** Math.ceil(Math.log2(Math.max(4, expectedCount))));
  }

  /** The id's number, or -1. */
  find(id: Id): number {
    return this.numberIn(this.slotOf(id, hashOf(id, this.seed)));
  }

  /** Each id's number, which is new if the id is. */
  addAll(ids: readonly Key[]): Int32Array {
    const numbers = new Int32Array(ids.length);
    for (let start = 0; start < ids.length; start += BATCH) {
      const count = this.prepare(ids, start, numbers);
      for (let at = 0; at < count; at++) {
        numbers[start + at] = this.insert(ids[start + at] as Key, this.hashes[at] ?? 0);
      }
    }
    return numbers;
  }

  /** As `find` for each, but faster. */
  findAll(ids: readonly Id[]): Int32Array {
    const numbers = new Int32Array(ids.length);
    for (let start = 0; start < ids.length; start += BATCH) {
      // A list often runs in the order of the ids, and then needs no table.
      if (this.continuesRun(ids, start, numbers)) continue;
      const count = this.prepare(ids, start, numbers);
      for (let at = 0; at < count; at++) {
        numbers[start + at] = this.numberIn(
          this.slotOf(ids[start + at] as Id, this.hashes[at] ?? 0),
        );
      }
    }
    return numbers;
  }

  /** Numbers a batch, if each of its ids is the one after the id before it. */
  private continuesRun(ids: readonly Id[], start: number, numbers: Int32Array): boolean {
    let next = (numbers[start - 1] ?? -1) + 1;
    for (let at = start; at < Math.min(start + BATCH, ids.length); at++) {
      if (next === this.ids.length || this.ids[next] !== ids[at]) return false;
      numbers[at] = next++;
    }
    return true;
  }

  /**
   * Hashes a batch and returns its size. It also reads each first slot, and the id that it names,
   * into `scratch`, only to have them cached: loads that no branch depends on wait for memory
   * together, not one after another.
   */
  private prepare(ids: readonly Id[], start: number, scratch: Int32Array): number {
    const { slots, hashes, seed, ids: known } = this;
    const count = Math.min(BATCH, ids.length - start);
    const mask = slots.length - 1;
    for (let at = 0; at < count; at++) hashes[at] = hashOf(ids[start + at] as Id, seed);
    for (let at = 0; at < count; at++) {
      const slot = ((hashes[at] ?? 0) << 1) & mask;
      scratch[start + at] = (slots[slot + 1] ?? FREE) * Number(slots[slot] === hashes[at]);
    }
    for (let at = start; at < start + count; at++) {
      const entry = scratch[at] ?? FREE;
      if (entry !== FREE) scratch[at] = Number(typeof known[entry - 1] === "string");
    }
    return count;
  }

  private numberIn(slot: number): number {
    return (this.slots[slot + 1] ?? FREE) - 1;
  }

  private insert(id: Key, hash: number): number {
    const slot = this.slotOf(id, hash);
    if (this.numberIn(slot) >= 0) return this.numberIn(slot);
    const count = this.ids.push(id);
    this.slots[slot] = hash;
    this.slots[slot + 1] = count;
    if (4 * count > this.slots.length) this.grow();
    return count - 1;
  }

  /** Where the id is, or would go. */
  private slotOf(id: Id, hash: number): number {
    const { slots, ids } = this;
    const mask = slots.length - 1;
    for (let slot = (hash << 1) & mask; ; slot = (slot + 2) & mask) {
      const entry = slots[slot + 1] ?? FREE;
      if (entry === FREE || (slots[slot] === hash && areSame(ids[entry - 1], id))) return slot;
    }
  }

  private grow(): void {
    const old = this.slots;
    const slots = new Int32Array(2 * old.length);
    const mask = slots.length - 1;
    for (let from = 0; from < old.length; from += 2) {
      const hash = old[from] ?? 0;
      if (old[from + 1] === FREE) continue;
      let slot = (hash << 1) & mask;
      while (slots[slot + 1] !== FREE) slot = (slot + 2) & mask;
      slots[slot] = hash;
      slots[slot + 1] = old[from + 1] ?? FREE;
    }
    this.slots = slots;
  }
}
