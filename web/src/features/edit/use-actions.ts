import { batch } from "@preact/signals";
import type { Instance } from "trunkline";
import type { Point } from "../../drawing/geometry.ts";
import { usePlayground } from "../../state/playground.ts";
import { useEditing } from "./editing.ts";
import { attempt, type Edit } from "./edits/refusal.ts";
import { addNode, deleteNode, splitEdge } from "./edits/tree-edits.ts";

/** Applies edits to the document, and keeps the selection on what they make. */
export function useActions() {
  const { document } = usePlayground();
  const editing = useEditing();

  /** Returns why the edit was refused, if it was. */
  function tryEdit(edit: Edit, run?: string): string | undefined {
    const before = document.instance.peek();
    const after = attempt(edit, before);
    if (typeof after === "string") return after;
    const gone = Object.keys(before).filter((key) => !(key in after));
    const removals: Partial<Instance> = Object.fromEntries(gone.map((key) => [key, undefined]));
    document.edit({ ...after, ...removals }, run);
    return undefined;
  }

  function apply(edit: Edit, run?: string): boolean {
    const refusal = tryEdit(edit, run);
    editing.refusal.value = refusal;
    return refusal === undefined;
  }

  function grow(edit: Edit): void {
    const node = document.instance.peek().nodes.length;
    batch(() => apply(edit) && editing.select({ node }));
  }

  return {
    tryEdit,
    apply,
    add: (neighbour: number, at?: Point) => grow((tree) => addNode(tree, neighbour, at)),
    split: (edge: number, share?: number) => grow((tree) => splitEdge(tree, edge, share)),
    remove(node: number): void {
      batch(() => apply((tree) => deleteNode(tree, node)) && editing.select(undefined));
    },
  };
}
