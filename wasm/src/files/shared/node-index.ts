import { IdIndex } from "../../id-index.js";
import { checkCount } from "./limits.js";
import type { Cell } from "./table.js";

/** "7" for 7, 7.0 and 007, which spreadsheets and data frames turn into one another. */
export function wholeNumberIn(id: string): string | undefined {
  if (/^[1-9]\d*$/.test(id)) return id;
  return /^(\d+)(?:[.,]0{1,2})?$/.exec(id)?.[1]?.replace(/^0+(?=\d)/, "");
}

const loosely = (id: string) => wholeNumberIn(id) ?? id.trim().normalize().toLowerCase();

const UNSEEN = -1;
const SEVERAL = -2;

/** Numbers the nodes in the order in which they are met. */
export class NodeIndex {
  private readonly exact = new IdIndex<string>();
  readonly ids = this.exact.ids;
  /** A table's ids are looked up to respell them, to guess their column, and to join it. */
  private found = new WeakMap<Cell[], Int32Array>();
  /** The node for each loose spelling. Built when first needed. */
  private loose?: { keys: IdIndex<string>; nodes: Int32Array };

  constructor(private readonly isStrict: boolean) {}

  get size(): number {
    return this.ids.length;
  }

  /** The node of each id, which is a new one if the id is. */
  addAll(ids: string[]): Int32Array {
    const before = this.size;
    const nodes = this.exact.addAll(ids);
    checkCount("The network", this.size, "nodes");
    if (this.size > before) [this.loose, this.found] = [undefined, new WeakMap()];
    return nodes;
  }

  /** As `find` for each cell, with -1 for none. The cells must not change afterwards. */
  findAll(cells: Cell[]): Int32Array {
    const known = this.found.get(cells);
    if (known) return known;
    const ids = cells.map((cell) => String(cell ?? ""));
    const nodes = this.exact
      .findAll(ids)
      .map((node, row) => (node < 0 ? (this.findAlike(ids[row] ?? "") ?? -1) : node));
    this.found.set(cells, nodes);
    return nodes;
  }

  /** The node so spelt, or else the only one that differs just in letter case or zeros. */
  find(id: string): number | undefined {
    const node = this.exact.find(id);
    return node < 0 ? this.findAlike(id) : node;
  }

  private findAlike(id: string): number | undefined {
    if (this.isStrict) return undefined;
    if (!this.loose) {
      const keys = new IdIndex<string>(this.size);
      const nodes = new Int32Array(this.size).fill(UNSEEN);
      keys.addAll(this.ids.map(loosely)).forEach((key, node) => {
        nodes[key] = nodes[key] === UNSEEN ? node : SEVERAL;
      });
      this.loose = { keys, nodes };
    }
    const key = this.loose.keys.find(loosely(id));
    const node = key < 0 ? UNSEEN : (this.loose.nodes[key] ?? UNSEEN);
    return node < 0 ? undefined : node;
  }
}
