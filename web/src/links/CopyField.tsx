import { useId, useRef, useState } from "preact/hooks";
import { copyText } from "../browser/clipboard.ts";
import { Button } from "../controls/Button.tsx";

interface Props {
  label: string;
  hint: string;
  text: string;
  /** The button's label. */
  action: string;
  kind: "plain" | "primary";
}

/** Text to take away. Where the clipboard is out of reach, it is selected instead. */
export function CopyField({ label, hint, text, action, kind }: Props) {
  const id = useId();
  const field = useRef<HTMLInputElement>(null);
  const [last, setLast] = useState<{ text: string; isCopied: boolean }>();
  const isCopied = last?.text === text ? last.isCopied : undefined;

  async function copy(): Promise<void> {
    try {
      await copyText(text);
      setLast({ text, isCopied: true });
    } catch {
      field.current?.focus();
      setLast({ text, isCopied: false });
    }
  }

  return (
    <div class="share__field">
      <label for={id}>{label}</label>
      <input ref={field} id={id} readOnly value={text} onFocus={() => field.current?.select()} />
      <Button
        kind={kind}
        icon={isCopied ? "check" : "paste"}
        label={isCopied ? "Copied" : action}
        onClick={copy}
      />
      <p role="status">
        {isCopied === false
          ? "The clipboard is closed to this page. Copy the selected text."
          : hint}
      </p>
    </div>
  );
}
