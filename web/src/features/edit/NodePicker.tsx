import { useId, useMemo, useState } from "preact/hooks";
import { messageOf } from "../../basics/format.ts";
import { usePlayground } from "../../state/playground.ts";
import { directoryOf } from "./edits/names.ts";
import "../../controls/Field.css";

const MOST_SUGGESTIONS = 50;

interface Props {
  label: string;
  placeholder?: string;
  /** Which nodes are suggested. By default, all. */
  suits?(node: number): boolean;
  onPick(node: number): void;
}

/** Picks a node by its name, with suggestions that stay few on a network of any size. */
export function NodePicker({ label, placeholder = label, suits, onPick }: Props) {
  const { nodes } = usePlayground().document.instance.value;
  const id = useId();
  const [draft, setDraft] = useState("");
  const [refusal, setRefusal] = useState<string>();
  const [isActive, setActive] = useState(false);
  const directory = useMemo(() => isActive && directoryOf(nodes), [isActive, nodes]);

  function suggest(text: string): string[] {
    const found = [];
    const wanted = text.trim().toLowerCase();
    for (
      let node = 0;
      directory && node < nodes.length && found.length < MOST_SUGGESTIONS;
      node++
    ) {
      const name = directory.handle(node);
      if (name.toLowerCase().includes(wanted) && (suits?.(node) ?? true)) found.push(name);
    }
    return found;
  }

  function pick(text: string): void {
    try {
      const { find } = directory || directoryOf(nodes);
      const node = find(text) ?? find(suggest(text)[0] ?? text);
      if (node === undefined) throw new Error(`No node is called “${text}”.`);
      setDraft("");
      onPick(node);
    } catch (error) {
      setRefusal(messageOf(error));
    }
  }

  return (
    <div class="edit-picker">
      <div class="field">
        <input
          type="text"
          list={id}
          autocomplete="off"
          spellcheck={false}
          enterkeyhint="go"
          aria-label={label}
          aria-invalid={refusal !== undefined}
          placeholder={placeholder}
          value={draft}
          onFocus={() => setActive(true)}
          onBlur={() => {
            setActive(false);
            setRefusal(undefined);
          }}
          onInput={({ currentTarget: { value }, inputType }) => {
            setDraft(value);
            setRefusal(undefined);
            // How browsers report that a suggestion was chosen.
            if (!inputType || inputType === "insertReplacementText") pick(value);
          }}
          onKeyDown={(event) => {
            if (event.key !== "Enter") return;
            event.preventDefault();
            pick(event.currentTarget.value);
          }}
        />
      </div>
      <datalist id={id}>
        {suggest(draft).map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
      {refusal && (
        <p class="edit-refusal" role="alert">
          {refusal}
        </p>
      )}
    </div>
  );
}
