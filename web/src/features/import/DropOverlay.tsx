import { createPortal } from "preact";
import { Icon } from "../../controls/Icon.tsx";
import { isDraggingFiles } from "./incoming-files.ts";
import "./DropOverlay.css";

export function DropOverlay() {
  if (!isDraggingFiles.value) return null;
  const overlay = (
    <div class="drop-overlay">
      <Icon name="upload" />
      <strong>Drop to import</strong>
      <p>You will see a preview before anything changes.</p>
    </div>
  );
  // Only what is inside a modal dialog can lie above it.
  const dialog = [...document.querySelectorAll("dialog:modal")].at(-1);
  return dialog ? createPortal(overlay, dialog) : overlay;
}
