/** Union by size with path halving (Tarjan and van Leeuwen, 1984): nearly constant time a call. */
export class DisjointSets {
  /** Each item's parent, or for the top of a set its size, negated. */
  private readonly links: Int32Array;

  constructor(count: number) {
    this.links = new Int32Array(count).fill(-1);
  }

  find(item: number): number {
    const { links } = this;
    for (let top = item; ; ) {
      const parent = links[top] ?? -1;
      if (parent < 0) return top;
      const next = links[parent] ?? -1;
      if (next < 0) return parent;
      links[top] = next;
      top = next;
    }
  }

  sizeOf(item: number): number {
    return -(this.links[this.find(item)] ?? 0);
  }

  /** False if the two were together already. */
  join(a: number, b: number): boolean {
    const one = this.find(a);
    const other = this.find(b);
    if (one === other) return false;
    const { links } = this;
    const large = this.sizeOf(one) < this.sizeOf(other) ? other : one;
    links[large] = -this.sizeOf(one) - this.sizeOf(other);
    links[one + other - large] = large;
    return true;
  }
}
