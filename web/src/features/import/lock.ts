import type { Notice, Playground } from "../../state/playground.ts";
import type { Importing } from "./importing.ts";

const LOCKED_IMPORT: Notice = {
  tone: "info",
  title: "Nothing was imported",
  message: "This link keeps to its own network.",
};

/** An import that takes no dropped or pasted files while the library is locked or hidden. */
export function lockImporting(importing: Importing, { stage, notice }: Playground): Importing {
  function refuse(): void {
    notice.value = LOCKED_IMPORT;
  }
  return {
    ...importing,
    add: (files) => (stage.allows("library") ? importing.add(files) : refuse()),
    addText: (text) => (stage.allows("library") ? importing.addText(text) : refuse()),
  };
}
