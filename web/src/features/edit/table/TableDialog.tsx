import { useState } from "preact/hooks";
import { formatCount } from "../../../basics/format.ts";
import { Button } from "../../../controls/Button.tsx";
import { Choice } from "../../../controls/Choice.tsx";
import { Dialog } from "../../../controls/Dialog.tsx";
import { usePlayground } from "../../../state/playground.ts";
import { useEditing } from "../editing.ts";
import {
  type Block,
  type Cell,
  EDGE_SHEET,
  hasHeading,
  NODE_SHEET,
  writeCells,
} from "../edits/cells.ts";
import { removeEdge } from "../edits/network-edits.ts";
import { useActions } from "../use-actions.ts";
import { Grid } from "./Grid.tsx";
import "./TableDialog.css";

const HINTS = {
  nodes: "Type in a cell, or paste cells from a spreadsheet.",
  edges: "Type or paste cells. A new name makes a node; two old ones close a cycle.",
};

export function TableDialog({ onClose }: { onClose(): void }) {
  const { document } = usePlayground();
  const editing = useEditing();
  const { tryEdit } = useActions();
  const [sheet, setSheet] = useState(NODE_SHEET);
  const [report, setReport] = useState<{ text: string; isRefusal: boolean }>();
  const [row, setRow] = useState<number>();
  const instance = document.instance.value;
  const chosenEdge =
    sheet === EDGE_SHEET && row !== undefined && row < instance.edges.length ? row : undefined;

  function tell(refusal: string | undefined, notes: readonly (string | false)[]): void {
    const said = [...notes, editing.note.peek()].filter(Boolean).join(" ");
    const text = refusal ? `${refusal} Nothing was changed.` : said;
    setReport(text ? { text, isRefusal: refusal !== undefined } : undefined);
  }

  function remove(edge: number): void {
    const refusal = tryEdit((old) => removeEdge(old, edge));
    if (!refusal) editing.select(undefined);
    tell(refusal, [`Row ${formatCount(edge + 1)} was removed.`]);
  }

  function write(at: Cell, block: Block): boolean {
    const before = new Set(document.instance.peek().nodes.map(({ id }) => id));
    const refusal = tryEdit((old) => writeCells(old, sheet, at, block));
    const { nodes } = document.instance.peek();
    const added = nodes.filter(({ id }) => !before.has(id)).length;
    const removed = before.size + added - nodes.length;
    if (added + removed > 0) editing.select(undefined);
    const notes = [
      hasHeading(sheet, at, block) &&
        `The first row, “${block[0]?.join(" ")}”, was left out as a heading.`,
      added + removed > 0 &&
        `Nodes added: ${formatCount(added)}. Removed: ${formatCount(removed)}.`,
    ];
    tell(refusal, notes);
    return refusal === undefined;
  }

  return (
    <div class="table-dialog">
      <Dialog title="The network as a table" kind="workspace" onClose={onClose}>
        <Grid key={sheet.name} sheet={sheet} instance={instance} write={write} onRow={setRow} />
        <div class="table-dialog__foot">
          {[NODE_SHEET, EDGE_SHEET].map((other) => (
            <Choice
              key={other.name}
              group="sheet"
              name={other === NODE_SHEET ? "Nodes" : "Edges"}
              term={formatCount(instance[other.name].length)}
              checked={other === sheet}
              onChoose={() => {
                setSheet(other);
                setRow(undefined);
                setReport(undefined);
              }}
            />
          ))}
          <p class={report?.isRefusal ? "edit-refusal" : "hint"} role="status">
            {report?.text ?? HINTS[sheet.name]}
          </p>
          {chosenEdge !== undefined && (
            <Button
              kind="icon"
              icon="trash"
              label={`Remove the edge of row ${chosenEdge + 1}`}
              onClick={() => remove(chosenEdge)}
            />
          )}
        </div>
      </Dialog>
    </div>
  );
}
