import { useRef, useState } from "preact/hooks";
import { useListener } from "../../browser/use-listener.ts";
import { Button } from "../../controls/Button.tsx";
import { usePlayground } from "../../state/playground.ts";
import { useEditing } from "./editing.ts";
import { Inspector } from "./inspector/Inspector.tsx";
import { NodePicker } from "./NodePicker.tsx";
import { TableDialog } from "./table/TableDialog.tsx";
import { useActions } from "./use-actions.ts";
import "./Toolbar.css";

/** The tools beside the caption, and all that floats over the map while it is edited. */
export function Toolbar() {
  const editing = useEditing();
  const actions = useActions();
  const [showsTable, setShowsTable] = useState(false);
  const finder = useRef<HTMLDivElement>(null);
  const selection = editing.selection.value;

  function onKeyDown({ key, target }: KeyboardEvent): void {
    if (!selection || !(target instanceof Element) || target.closest("dialog")) return;
    const isInspecting = target.closest(".inspector") !== null;
    if (!isInspecting && !target.matches("body, .network-map, .network-map *")) return;
    if (key === "Escape" && !target.matches('[aria-invalid="true"]')) editing.select(undefined);
    else if (/^(Delete|Backspace)$/.test(key) && !target.matches(":read-write")) {
      if ("node" in selection) actions.remove(selection.node);
      else if ("edge" in selection) actions.removeEdge(selection.edge);
    }
  }
  // Before a field clears its refusal on Escape.
  useListener("keydown", onKeyDown, { capture: true });

  return (
    <>
      <div class="edit-finder" ref={finder}>
        <NodePicker label="Find a node" onPick={(node) => editing.select({ node })} />
      </div>
      {selection && <Inspector selection={selection} returnsFocusTo={finder} />}
      <Button shrinks icon="table" label="Table" onClick={() => setShowsTable(true)} />
      {showsTable && <TableDialog onClose={() => setShowsTable(false)} />}
    </>
  );
}

/** One line in the caption on what can be done now. */
export function Guide() {
  const editing = useEditing();
  const chosen = editing.selection.value;
  const { hasCycles, nodes } = usePlayground().document.network.value;
  // Removing an edge leaves no card open to say that the last cycle has gone.
  const note = hasCycles ? undefined : editing.note.value;
  let text = note ?? "Choose a node or an edge, or drag a node.";
  if (nodes.length === 1)
    text = `${chosen ? "Press" : "Choose the node, and press"} the plus to add a node.`;
  else if (chosen && "node" in chosen)
    text = "Press the plus for a new node, or drag it onto another.";
  else if (chosen && "edge" in chosen) text = "The plus splits it. Drag a square to another node.";
  else if (chosen) text = "Choose nodes to add to the group or take out.";
  return <p class="map-panel__hint edit-guide">{text}</p>;
}
