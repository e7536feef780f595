import { Icon } from "../../controls/Icon.tsx";
import { isDraggingFiles } from "./incoming-files.ts";
import "./DropOverlay.css";

/** Only a popover can lie above a modal dialog. */
const raise = (overlay: HTMLElement | null) => overlay?.showPopover();

export function DropOverlay() {
  if (!isDraggingFiles.value) return null;
  return (
    <div class="drop-overlay" popover="manual" ref={raise}>
      <Icon name="upload" />
      <strong>Drop to import</strong>
      <p>You will see a preview before anything changes.</p>
    </div>
  );
}
