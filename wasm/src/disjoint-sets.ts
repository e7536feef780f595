/** Union by size with path halving (Tarjan and van Leeuwen, 1984): nearly constant time a call. */
export class DisjointSets {
  private readonly parent: Int32Array;
  private readonly sizes: Int32Array;

  constructor(count: number) {
    this.parent = new Int32Array(count);
    for (let item = 0; item < count; item++) this.parent[item] = item;
    this.sizes = new Int32Array(count).fill(1);
  }

  find(item: number): number {
    const { parent } = this;
    let top = item;
    while (parent[top] !== top) {
      parent[top] = parent[parent[top] ?? top] ?? top;
      top = parent[top] ?? top;
    }
    return top;
  }

  sizeOf(item: number): number {
    return this.sizes[this.find(item)] ?? 0;
  }

  /** False if the two were together already. */
  join(a: number, b: number): boolean {
    const one = this.find(a);
    const other = this.find(b);
    if (one === other) return false;
    const { sizes } = this;
    const large = (sizes[one] ?? 0) < (sizes[other] ?? 0) ? other : one;
    sizes[large] = (sizes[one] ?? 0) + (sizes[other] ?? 0);
    this.parent[one + other - large] = large;
    return true;
  }
}
