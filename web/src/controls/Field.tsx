import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { doubtAbout, parseTyped } from "../basics/format.ts";
import { REPLACING } from "./replacing.ts";
import "./Field.css";

interface FieldProps {
  label: string;
  text: string;
  numeric?: boolean;
  /** Takes what was typed, or returns why it cannot. */
  accept(text: string): string | undefined;
}

/**
 * A text input that applies every acceptable keystroke. A refused draft stays, with the reason,
 * until it is mended, Escape is pressed or the value is changed by other means.
 */
export function Field({ label, text, numeric = false, accept }: FieldProps) {
  const id = useId();
  const [editing, setEditing] = useState<{ draft: string; refusal: string | undefined }>();
  const refusal = editing?.refusal;
  // Typing changes the draft and the text together; a text that changes alone came from elsewhere.
  const previous = useRef({ editing, text });
  useLayoutEffect(() => {
    if (text !== previous.current.text && editing === previous.current.editing)
      setEditing(undefined);
    previous.current = { editing, text };
  });
  return (
    <div class={numeric ? "field field--numeric" : "field"}>
      <input
        {...REPLACING}
        type="text"
        inputMode={numeric ? "decimal" : "text"}
        autocomplete="off"
        spellcheck={false}
        aria-label={label}
        aria-invalid={refusal !== undefined}
        aria-describedby={refusal && id}
        value={editing?.draft ?? text}
        onInput={({ currentTarget: { value } }) =>
          setEditing({ draft: value, refusal: accept(value) })
        }
        onBlur={() => !refusal && setEditing(undefined)}
        onKeyDown={({ key }) => key === "Escape" && setEditing(undefined)}
      />
      {refusal && (
        <p id={id} class="field__refusal" role="alert">
          {refusal}
        </p>
      )}
    </div>
  );
}

export interface Limits {
  min?: number;
  max?: number;
  integer?: boolean;
}

interface NumberFieldProps extends Limits {
  label: string;
  value: number;
  onChange(value: number): void;
}

export function NumberField(props: NumberFieldProps) {
  const { label, value, onChange, min = 0, max = Infinity, integer = false } = props;
  function accept(text: string): string | undefined {
    const number = parseTyped(text);
    const ofRightKind = integer ? Number.isInteger(number) : Number.isFinite(number);
    if (!ofRightKind || number < min || number > max) {
      const span = max === Infinity ? `of ${min} or more` : `from ${min} to ${max}`;
      return doubtAbout(text) ?? `Enter a ${integer ? "whole number" : "number"} ${span}.`;
    }
    onChange(number);
    return undefined;
  }
  return <Field label={label} text={String(value)} numeric accept={accept} />;
}
