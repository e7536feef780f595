import type { ComponentChildren } from "preact";
import "./Choice.css";

interface Props {
  /** Choices of one group exclude each other, and the arrow keys move among them. */
  group: string;
  name: string;
  term?: string;
  /** For assistive technology, where the name and term make sense only beside their neighbours. */
  fullName?: string;
  /** Shown while the pointer rests on it. */
  tip?: string | undefined;
  checked: boolean;
  disabled?: boolean;
  onChoose(): void;
  /** A small picture. */
  children?: ComponentChildren;
}

/** A radio button as a tile: plain words, with the literature's term beneath. */
export function Choice(props: Props) {
  const { group, name, term, fullName, tip, checked, disabled, onChoose, children } = props;
  return (
    <label class="choice" title={tip}>
      <input
        type="radio"
        name={group}
        aria-label={fullName}
        checked={checked}
        disabled={disabled}
        onChange={onChoose}
      />
      {children}
      <span class="choice__name">{name}</span> {term && <span class="choice__term">{term}</span>}
    </label>
  );
}
