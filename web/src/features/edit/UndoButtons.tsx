import { historyMoveOf } from "../../browser/keys.ts";
import { useListener } from "../../browser/use-listener.ts";
import { Button } from "../../controls/Button.tsx";
import type { Snapshot } from "../../state/document.ts";
import { usePlayground } from "../../state/playground.ts";

export function UndoButtons() {
  const { undo, redo, previous, next, snapshot } = usePlayground().document;

  function onKeyDown(event: KeyboardEvent): void {
    const move = historyMoveOf(event);
    if (!move) return;
    event.preventDefault();
    (move === "redo" ? redo : undo)();
  }
  useListener("keydown", onKeyDown);

  const label = (verb: string, step: Snapshot | undefined) =>
    step && step.work !== snapshot.value.work
      ? `${verb}: back to “${step.instance.title || "Untitled network"}”`
      : verb;
  return (
    <>
      <Button
        kind="icon"
        icon="undo"
        label={label("Undo", previous.value)}
        disabled={!previous.value}
        onClick={undo}
      />
      <Button
        kind="icon"
        icon="redo"
        label={label("Redo", next.value)}
        disabled={!next.value}
        onClick={redo}
      />
    </>
  );
}
