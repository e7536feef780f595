import { signal } from "@preact/signals";
import { isTyping } from "../../browser/keys.ts";
import type { Importing } from "./importing.ts";

/** Whether files are being dragged over the page. */
export const isDraggingFiles = signal(false);

/** Several cells or lines, or the start of JSON, XML or Newick. A stray word opens no dialog. */
const LOOKS_LIKE_DATA = /^[[{(<]|[\t\r\n]/;

const carriesFiles = (event: DragEvent) => event.dataTransfer?.types.includes("Files") ?? false;

/** Takes files that are dropped anywhere on the page, and whatever is pasted outside a field. */
export function connectIncomingFiles(importing: Importing): void {
  // Moving between elements enters the new one before it leaves the old.
  let entered: EventTarget | null = null;
  addEventListener("dragenter", (event) => {
    entered = event.target;
    isDraggingFiles.value = carriesFiles(event);
  });
  addEventListener("dragleave", (event) => {
    if (event.target === entered) isDraggingFiles.value = false;
  });
  // No leave is heard from an element that went away during the drag.
  addEventListener("pointermove", () => {
    isDraggingFiles.value = false;
  });
  addEventListener("dragover", (event) => {
    if (carriesFiles(event)) event.preventDefault();
  });
  addEventListener("drop", (event) => {
    isDraggingFiles.value = false;
    if (!carriesFiles(event)) return;
    event.preventDefault();
    importing.add([...(event.dataTransfer?.files ?? [])]);
  });

  addEventListener("paste", (event) => {
    const { clipboardData } = event;
    if (!clipboardData || isTyping(event) || event.defaultPrevented) return;
    // Spreadsheets put a picture of the cells beside their text.
    const files = [...clipboardData.files].filter((file) => !file.type.startsWith("image/"));
    const text = clipboardData.getData("text/plain");
    const isWanted = importing.isOpen.value
      ? text.trim() !== ""
      : LOOKS_LIKE_DATA.test(text.trim());
    if (files.length > 0) importing.add(files);
    else if (isWanted) importing.addText(text);
  });
}
