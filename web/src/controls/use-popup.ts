import { useRef, useState } from "preact/hooks";
import { useListener } from "../browser/use-listener.ts";
import "./popup.css";

/**
 * A panel that a button opens, and that Escape or a press or the focus elsewhere closes. Safari 16
 * has no popovers. Render the panel while `isOpen`, right after its button, with the class `popup`.
 */
export function usePopup() {
  const opener = useRef<HTMLButtonElement>(null);
  const panel = useRef<HTMLDivElement>(null);
  const [isOpen, setOpen] = useState(false);

  function close(): void {
    opener.current?.focus();
    setOpen(false);
  }

  function closeIfOutside({ target }: Event): void {
    const isInside = [opener, panel].some(({ current }) => current?.contains(target as Node));
    if (!isInside) setOpen(false);
  }

  function closeOnEscape(event: KeyboardEvent): void {
    if (event.key !== "Escape") return;
    event.preventDefault();
    event.stopImmediatePropagation();
    close();
  }

  const whileOpen = { capture: true, isActive: isOpen };
  // iOS sends no click for a tap on plain content.
  useListener("pointerdown", closeIfOutside, { ...whileOpen, on: () => document });
  useListener("focusin", closeIfOutside, whileOpen);
  useListener("keydown", closeOnEscape, whileOpen);

  return { isOpen, opener, panel, close, toggle: () => (isOpen ? close() : setOpen(true)) };
}

export type Popup = ReturnType<typeof usePopup>;
