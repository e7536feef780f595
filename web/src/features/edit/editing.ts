import { computed, effect, signal } from "@preact/signals";
import type { Instance } from "trunkline";
import type { Box, Point } from "../../drawing/geometry.ts";
import { createStateContext } from "../../state/context.ts";
import type { Playground } from "../../state/playground.ts";

/** By index. While a group is selected, a click on a node adds it to the group or takes it out. */
export type Selection =
  { readonly node: number } | { readonly edge: number } | { readonly group: number };

/** Where the map is in the window, and where the selection is on the map. */
export interface Placement {
  readonly frame: Box;
  /** The points of the selection, which must stay uncovered. A group has none. */
  readonly anchors: readonly Point[];
  /** The nodes, of which few should be covered. */
  readonly stations: readonly Point[];
  /** How far an arrow key moves a node, in the network's coordinates. */
  readonly nudge: number;
}

/** The editor's own state. The edits are in `edits/`, which is loaded on demand. */
export function createEditing({ document, stage, attention }: Playground) {
  const { instance, timesOpened } = document;
  const isEditing = signal(false);
  const chosen = signal<Selection>();
  /** Why the last edit on the map was refused. */
  const refusal = signal<string>();
  /** What the last edit changed besides what was asked for. */
  const noted = signal<{ edges: Instance["edges"]; text: string | undefined }>();
  effect(() => {
    timesOpened.value;
    chosen.value = undefined;
  });
  effect(() => {
    instance.value;
    chosen.value;
    refusal.value = undefined;
  });
  effect(() => {
    if (isEditing.value && !stage.allows("edit")) isEditing.value = false;
    attention.isTaken.value = isEditing.value;
  });

  function exists(selection: Selection): boolean {
    const { nodes, edges, customers = [] } = instance.value;
    if ("node" in selection) return selection.node < nodes.length;
    return "edge" in selection ? selection.edge < edges.length : selection.group < customers.length;
  }

  return {
    isEditing,
    refusal,
    /** It stands until the edges change again. */
    note: computed(() =>
      noted.value?.edges === instance.value.edges ? noted.value.text : undefined,
    ),
    leaveNote(text: string | undefined): void {
      noted.value = { edges: instance.peek().edges, text };
    },
    placement: signal<Placement>(),
    /** An undo may take away what was selected. */
    selection: computed(() =>
      isEditing.value && chosen.value && exists(chosen.value) ? chosen.value : undefined,
    ),
    select(selection: Selection | undefined): void {
      chosen.value = selection;
      if (selection) isEditing.value = true;
    },
  };
}

export type Editing = ReturnType<typeof createEditing>;

export const [EditingProvider, useEditing] = createStateContext<Editing>();
