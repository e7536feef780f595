import { TrunklineError } from "trunkline";
import type { Playground } from "../state/playground.ts";

/** The clipboard is missing on plain HTTP, and an embedding page may forbid it. */
const REFUSED = "The browser keeps the clipboard from this page. Copy the address bar instead.";

/** Whether the link was copied. If it was not, the notice says why. */
export async function copyLink(link: () => string, notice: Playground["notice"]): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(link());
    return true;
  } catch (error) {
    const message = error instanceof TrunklineError ? error.message : REFUSED;
    notice.value = { title: "The link was not copied", message };
    return false;
  }
}
