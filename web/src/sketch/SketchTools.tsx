import type { ComponentChildren } from "preact";
import { item } from "../basics/arrays.ts";
import { historyMoveOf } from "../browser/keys.ts";
import { useListener } from "../browser/use-listener.ts";
import { Button } from "../controls/Button.tsx";
import { usePlayground } from "../state/playground.ts";
import { placeName } from "./marks.ts";
import { EMPTY, spotOn } from "./sketch.ts";
import { moved, type Rules } from "./strokes.ts";
import type { Pen } from "./use-pen.ts";
import "./panels.css";

interface Props {
  pen: Pen;
  rules: Rules;
}

interface ToolsProps {
  pen: Pen;
  clearLabel: string;
  /** A further button. */
  children?: ComponentChildren;
}

export function SketchTools({ pen, clearLabel, children }: ToolsProps) {
  const { isTaken } = usePlayground().attention;
  // Ctrl+Z is the sketch's while it has steps to undo, and then the document's again.
  function onKeyDown(event: KeyboardEvent): void {
    if (historyMoveOf(event) !== "undo" || isTaken.peek() || !pen.canUndo) return;
    event.preventDefault();
    event.stopPropagation();
    pen.undo();
  }
  useListener("keydown", onKeyDown, { capture: true });
  return (
    <div class="sketch-panel__row">
      <Button
        kind={children ? "icon" : "plain"}
        icon="undo"
        label="Step back"
        disabled={!pen.canUndo}
        onClick={pen.undo}
      />
      <Button
        label={clearLabel}
        disabled={pen.sketch.ends.length === 0}
        onClick={() => pen.draw(EMPTY)}
      />
      {children}
    </div>
  );
}

/** The keys, and a field for each end inside an edge: an optimum can lie between two pixels. */
export function SketchHelp({ pen, rules }: Props) {
  const network = usePlayground().document.network.value;
  const { sketch } = pen;
  const thing = rules.isPoint ? "the point" : "an end";
  return (
    <details class="sketch-help">
      <summary>{rules.isDiscrete ? "Keyboard" : "Keyboard and exact distances"}</summary>
      <p>
        On the map, the arrows go from node to node and <kbd>Enter</kbd>{" "}
        {rules.isPoint ? "puts the point there" : "builds to a node or cuts back"}. <kbd>Tab</kbd>{" "}
        goes on to {thing}, which the arrows move
        {rules.isDiscrete
          ? "."
          : "; with Shift, finely. Inside an edge, its distance can be typed here."}
      </p>
      {sketch.ends.map((end, index) => {
        if ("node" in end) return null;
        const { from, to, length } = item(network.edges, end.edge);
        function onChange({ currentTarget: field }: { currentTarget: HTMLInputElement }): void {
          if ("node" in end || !field.reportValidity()) return;
          const spot = spotOn(network, end.edge, field.valueAsNumber);
          // Unlike a drag, this moves a lone point rather than drawing a line out of it.
          pen.draw(moved(network, sketch, index, spot, { isPoint: sketch.ends.length === 1 }));
        }
        return (
          <label key={index} class="sketch-help__end">
            From {placeName(network, { node: from })} towards {placeName(network, { node: to })}
            <span class="field field--numeric">
              <input
                type="number"
                required
                min={0}
                max={length}
                step="any"
                value={Number(end.at.toPrecision(12))}
                onChange={onChange}
              />
            </span>
          </label>
        );
      })}
    </details>
  );
}
