import { useState } from "preact/hooks";
import { messageOf } from "../../basics/format.ts";
import { isTyping } from "../../browser/keys.ts";
import { useListener } from "../../browser/use-listener.ts";
import { askOnce } from "../../workers/ask-once.ts";
import { filesClient } from "../../workers/clients.ts";
import { keep, kept } from "./kept-class.ts";

function addText(text: string): void {
  if (text.trim() !== "") keep({ pasted: [kept.peek().pasted, text].filter(Boolean).join("\n\n") });
}

/** Takes what is dropped or pasted anywhere, before the page would import it as a network. */
export function useIncoming() {
  const [refusals, setRefusals] = useState<readonly string[]>([]);

  async function addFiles(files: readonly File[]): Promise<void> {
    try {
      const read = await askOnce(filesClient(), "readEach", [files]);
      const added = read.filter((file) => typeof file !== "string");
      keep({ files: [...kept.peek().files, ...added] });
      setRefusals(read.filter((file) => typeof file === "string"));
    } catch (error) {
      setRefusals([messageOf(error)]);
    }
  }

  function take(event: Event, data: DataTransfer | null): void {
    event.stopImmediatePropagation();
    // Spreadsheets put a picture of the cells beside their text.
    const files = [...(data?.files ?? [])].filter(
      ({ type }) => event.type === "drop" || !type.startsWith("image/"),
    );
    if (files.length === 0 && isTyping(event)) return;
    event.preventDefault();
    if (files.length > 0) void addFiles(files);
    else addText(data?.getData("text/plain") ?? "");
  }
  const first = { capture: true };
  useListener("dragover", (event) => event.preventDefault(), first);
  useListener("drop", (event) => take(event, event.dataTransfer), first);
  useListener("paste", (event) => take(event, event.clipboardData), first);

  return { addFiles, refusals };
}
