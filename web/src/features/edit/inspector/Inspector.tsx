import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Button } from "../../../controls/Button.tsx";
import { usePlayground } from "../../../state/playground.ts";
import type { Selection } from "../editing.ts";
import { useEditing } from "../editing.ts";
import { edgeName, groupName } from "../edits/names.ts";
import { DiscreteOffer, LastNote, LastRefusal } from "../parts.tsx";
import { EdgeForm } from "./EdgeForm.tsx";
import { GroupForm } from "./GroupForm.tsx";
import { NodeForm } from "./NodeForm.tsx";
import { place } from "./place.ts";
import "./Inspector.css";

interface Props {
  selection: Selection;
  /** Holds the field that gets the focus when the inspector goes. */
  returnsFocusTo: RefObject<HTMLElement | null>;
}

export function Inspector({ selection, returnsFocusTo }: Props) {
  const { document } = usePlayground();
  const editing = useEditing();
  const card = useRef<HTMLDivElement>(null);
  const placement = editing.placement.value;
  const whereabouts = JSON.stringify([
    placement?.frame,
    placement?.anchors.map(({ x, y }) => [x, y].map(Math.round)),
  ]);
  const key = JSON.stringify(selection);

  useLayoutEffect(() => {
    const element = card.current;
    if (!element || !placement) return;
    place(element, placement, false);
    const observer = new ResizeObserver(() => place(element, placement, true));
    observer.observe(element);
    return () => observer.disconnect();
  }, [whereabouts]);
  useLayoutEffect(() => card.current?.focus({ preventScroll: true }), [key]);
  useLayoutEffect(() => {
    const element = card.current;
    // Only for the keyboard: on a phone, a focused field would cover the map with keys.
    return () => {
      const hasKeyboard = element?.matches(":focus-visible, :has(:focus-visible)");
      if (hasKeyboard && matchMedia("(pointer: fine)").matches)
        returnsFocusTo.current?.querySelector("input")?.focus();
    };
  }, [returnsFocusTo]);

  const network = document.network.value;
  const [kind, name, form] =
    "node" in selection
      ? ["Node", network.nodes[selection.node]?.name, <NodeForm key={key} node={selection.node} />]
      : "edge" in selection
        ? ["Edge", edgeName(network, selection.edge), <EdgeForm key={key} edge={selection.edge} />]
        : [
            "Group",
            groupName(document.instance.value, selection.group),
            <GroupForm key={key} group={selection.group} />,
          ];
  return (
    <div ref={card} class="inspector" role="dialog" tabIndex={-1} aria-label={`${kind} ${name}`}>
      <div class="inspector__head">
        <span class="edit-term">{kind}</span>
        <strong>{name}</strong>
        <Button kind="icon" icon="close" label="Close" onClick={() => editing.select(undefined)} />
      </div>
      <div class="edit-form">
        <LastNote />
        {form}
        <DiscreteOffer />

        <LastRefusal />
      </div>
    </div>
  );
}
