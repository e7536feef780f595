import { TrunklineError } from "trunkline";
import { copyText } from "../browser/clipboard.ts";
import type { Playground } from "../state/playground.ts";

/** A browser's settings may forbid every way of copying. */
const REFUSED = "The browser keeps the clipboard from this page. Copy the address bar instead.";

/** Whether the link was copied. If it was not, the notice says why. */
export async function copyLink(link: () => string, notice: Playground["notice"]): Promise<boolean> {
  try {
    await copyText(link());
    return true;
  } catch (error) {
    const message = error instanceof TrunklineError ? error.message : REFUSED;
    notice.value = { title: "The link was not copied", message };
    return false;
  }
}
