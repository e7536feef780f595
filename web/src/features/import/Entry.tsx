import { useState } from "preact/hooks";
import { Button } from "../../controls/Button.tsx";
import { Refusal } from "./Refusal.tsx";

interface Props {
  label: string;
  placeholder: string;
  /** Takes what was typed, or returns why it cannot. */
  accept(text: string): string | undefined;
}

/** A text that applies only on Enter or its button, since half of it would mean something else. */
export function Entry({ label, placeholder, accept }: Props) {
  const [text, setText] = useState("");
  const [refusal, setRefusal] = useState<string>();
  const apply = () => setRefusal(accept(text.trim()));
  return (
    <>
      <div class="import__entry">
        <div class="field">
          <input
            type="text"
            autocomplete="off"
            spellcheck={false}
            aria-label={label}
            aria-invalid={refusal !== undefined}
            placeholder={placeholder}
            value={text}
            onInput={(event) => setText(event.currentTarget.value)}
            onKeyDown={({ key }) => key === "Enter" && apply()}
          />
        </div>
        <Button
          kind="icon"
          icon="check"
          label={`Apply: ${label}`}
          disabled={!text.trim()}
          onClick={apply}
        />
      </div>
      <Refusal reason={refusal} />
    </>
  );
}
