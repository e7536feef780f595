import { checkCount } from "./limits.js";

/** "7" for 7, 7.0 and 007, which spreadsheets and data frames turn into one another. */
export function wholeNumberIn(id: string): string | undefined {
  return /^(\d+)(?:[.,]0{1,2})?$/.exec(id)?.[1]?.replace(/^0+(?=\d)/, "");
}

const loosely = (id: string) => wholeNumberIn(id) ?? id.trim().normalize().toLowerCase();

/** Numbers the nodes in the order in which they are met. */
export class NodeIndex {
  readonly ids: string[] = [];
  private readonly exact = new Map<string, number>();
  /** Null where two nodes are spelt nearly alike. Built when first needed. */
  private loose?: Map<string, number | null>;

  constructor(private readonly isStrict: boolean) {}

  get size(): number {
    return this.ids.length;
  }

  add(id: string): number {
    const known = this.exact.get(id);
    if (known !== undefined) return known;
    checkCount("The network", this.size + 1, "nodes");
    this.exact.set(id, this.size);
    this.loose = undefined;
    return this.ids.push(id) - 1;
  }

  /** The node so spelt, or else the only one that differs just in letter case or zeros. */
  find(id: string): number | undefined {
    const known = this.exact.get(id);
    if (known !== undefined || this.isStrict) return known;
    if (!this.loose) {
      this.loose = new Map();
      for (const [node, key] of this.ids.map(loosely).entries()) {
        this.loose.set(key, this.loose.has(key) ? null : node);
      }
    }
    return this.loose.get(loosely(id)) ?? undefined;
  }
}
