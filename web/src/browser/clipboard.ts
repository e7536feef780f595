/** The older way, which needs a click or a key press but no HTTPS. */
function copyBySelection(text: string): boolean {
  const focused = document.activeElement;
  const field = document.createElement("textarea");
  field.value = text;
  // Keeps a phone's keyboard down.
  field.readOnly = true;
  Object.assign(field.style, { position: "fixed", top: "0", left: "0", opacity: "0" });
  // Whatever is outside a modal dialog cannot be selected.
  const dialog = [...document.querySelectorAll("dialog:modal")].at(-1);
  (dialog ?? document.body).append(field);
  try {
    field.focus({ preventScroll: true });
    field.setSelectionRange(0, text.length);
    return document.execCommand("copy");
  } finally {
    field.remove();
    if (focused instanceof HTMLElement) focused.focus({ preventScroll: true });
  }
}

/** Call it while handling a click or a key. Rejects if the browser allows no way of copying. */
export async function copyText(text: string): Promise<void> {
  try {
    // On plain HTTP there is no such object, and this throws at once.
    await navigator.clipboard.writeText(text);
  } catch (error) {
    if (!copyBySelection(text)) throw error;
  }
}
