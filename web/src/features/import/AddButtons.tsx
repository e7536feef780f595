import { useRef, useState } from "preact/hooks";
import { Button } from "../../controls/Button.tsx";
import { useImporting } from "./importing.ts";
import { Refusal } from "./Refusal.tsx";

/** The ways in for those who cannot drag or press Ctrl+V. */
export function AddButtons({ isFirst = false }: { isFirst?: boolean }) {
  const importing = useImporting();
  const picker = useRef<HTMLInputElement>(null);
  const [refusal, setRefusal] = useState<string>();

  function pick(input: HTMLInputElement): void {
    importing.add([...(input.files ?? [])]);
    // Otherwise picking the same file again would not count as a change.
    input.value = "";
  }

  async function paste(): Promise<void> {
    try {
      const text = await navigator.clipboard.readText();
      setRefusal(text.trim() ? undefined : "The clipboard holds no text. Copy some cells first.");
      if (text.trim()) importing.addText(text);
    } catch {
      setRefusal("The browser keeps the clipboard from this button. Press Ctrl+V or ⌘V.");
    }
  }

  return (
    <>
      <div class="import__row">
        <input
          ref={picker}
          type="file"
          multiple
          hidden
          onChange={(event) => pick(event.currentTarget)}
        />
        <Button
          kind={isFirst ? "primary" : "plain"}
          icon={isFirst ? "file" : "plus"}
          label={isFirst ? "Choose files" : "Add files"}
          onClick={() => picker.current?.click()}
        />
        <Button icon="paste" label="Paste cells" onClick={paste} />
      </div>
      <Refusal reason={refusal} />
    </>
  );
}
