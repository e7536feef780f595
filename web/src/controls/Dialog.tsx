import type { ComponentChildren } from "preact";
import { useId, useRef } from "preact/hooks";
import { useListener } from "../browser/use-listener.ts";
import { Button } from "./Button.tsx";
import { useModal } from "./use-modal.ts";
import "./Dialog.css";

interface Props {
  title: string;
  /** A `workspace` fills the screen, leaves its body bare, and outlasts a stray click beside it. */
  kind?: "text" | "workspace";
  onClose(): void;
  children: ComponentChildren;
}

/** The backdrop's events are aimed at its dialog, as those of the dialog's own padding are. */
function isOnBackdrop({ target, currentTarget, clientX: x, clientY: y }: MouseEvent): boolean {
  if (target !== currentTarget || !(target instanceof Element)) return false;
  const { left, right, top, bottom } = target.getBoundingClientRect();
  return x < left || x > right || y < top || y > bottom;
}

/** A modal dialog, open for as long as it is rendered. */
export function Dialog({ title, kind = "text", onClose, children }: Props) {
  const id = useId();
  const dialog = useModal(onClose);

  // Safari has no `closedby`. A selection of text that is dragged out of the dialog must not close it.
  const wasPressedOutside = useRef(false);
  function onPress(event: PointerEvent): void {
    wasPressedOutside.current = isOnBackdrop(event);
  }
  function onClick(event: MouseEvent): void {
    if (wasPressedOutside.current && isOnBackdrop(event)) dialog.current?.close();
  }
  const onDialog = { on: () => dialog.current, capture: true, isActive: kind === "text" };
  useListener("pointerdown", onPress, onDialog);
  useListener("click", onClick, onDialog);

  return (
    <dialog ref={dialog} class={`dialog dialog--${kind}`} aria-labelledby={id}>
      <div class="dialog__head">
        <h2 id={id}>{title}</h2>
        <Button kind="icon" icon="close" label="Close" onClick={() => dialog.current?.close()} />
      </div>
      <div class="dialog__body">{children}</div>
    </dialog>
  );
}
