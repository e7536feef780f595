import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";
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

/** A modal dialog, open for as long as it is rendered. */
export function Dialog({ title, kind = "text", onClose, children }: Props) {
  const id = useId();
  const dialog = useModal(onClose);
  return (
    <dialog
      ref={dialog}
      class={`dialog dialog--${kind}`}
      closedby={kind === "text" ? "any" : "closerequest"}
      aria-labelledby={id}
    >
      <div class="dialog__head">
        <h2 id={id}>{title}</h2>
        <Button kind="icon" icon="close" label="Close" onClick={() => dialog.current?.close()} />
      </div>
      <div class="dialog__body">{children}</div>
    </dialog>
  );
}
