/** Union by size with path halving (Tarjan and van Leeuwen, 1984): nearly constant time a call. */
export class DisjointSets {
  private readonly parent: Int32Array;
  private readonly sizes: Int32Array;

  constructor(count: number) {
    this.parent = Int32Array.from({ length: count }, (_, item) => item);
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
    let [large, small] = [this.find(a), this.find(b)];
    if (large === small) return false;
    if (this.sizeOf(large) < this.sizeOf(small)) [large, small] = [small, large];
    this.sizes[large] = this.sizeOf(large) + this.sizeOf(small);
    this.parent[small] = large;
    return true;
  }
}
