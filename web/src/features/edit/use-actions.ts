import { batch } from "@preact/signals";
import type { Instance } from "trunkline";
import type { Point } from "../../drawing/geometry.ts";
import { usePlayground } from "../../state/playground.ts";
import { type Selection, useEditing } from "./editing.ts";
import { changesModel, noteOnCycles } from "./edits/consequences.ts";
import { addNode, deleteNode, joinNodes, removeEdge, splitEdge } from "./edits/network-edits.ts";
import { attempt, type Edit } from "./edits/refusal.ts";

/** Applies edits to the document, and keeps the selection on what they make. */
export function useActions() {
  const { document, stage } = usePlayground();
  const editing = useEditing();

  /** Returns why the edit was refused, if it was. */
  function tryEdit(edit: Edit, run?: string): string | undefined {
    const before = document.instance.peek();
    const after = attempt(edit, before);
    if (typeof after === "string") return after;
    if (changesModel(before, after) && !stage.allows("model")) {
      return "A cycle needs a line of whole edges, and the model is locked.";
    }
    const gone = Object.keys(before).filter((key) => !(key in after));
    const removals: Partial<Instance> = Object.fromEntries(gone.map((key) => [key, undefined]));
    document.edit({ ...after, ...removals }, run);
    editing.leaveNote(noteOnCycles(before, after));
    return undefined;
  }

  function apply(edit: Edit, run?: string): boolean {
    const refusal = tryEdit(edit, run);
    editing.refusal.value = refusal;
    return refusal === undefined;
  }

  function applyAndSelect(edit: Edit, selection: Selection | undefined): void {
    batch(() => apply(edit) && editing.select(selection));
  }

  const grow = (edit: Edit) =>
    applyAndSelect(edit, { node: document.instance.peek().nodes.length });

  return {
    tryEdit,
    apply,
    add: (neighbour: number, at?: Point) => grow((old) => addNode(old, neighbour, at)),
    split: (edge: number, share?: number) => grow((old) => splitEdge(old, edge, share)),
    join: (a: number, b: number) =>
      applyAndSelect((old) => joinNodes(old, a, b), {
        edge: document.instance.peek().edges.length,
      }),
    remove: (node: number) => applyAndSelect((old) => deleteNode(old, node), undefined),
    removeEdge: (edge: number) => applyAndSelect((old) => removeEdge(old, edge), undefined),
  };
}
