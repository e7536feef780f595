import type { ComponentChildren } from "preact";
import "./Section.css";

interface Props {
  title: string;
  /** Small buttons at the right of the title. */
  aside?: ComponentChildren;
  children: ComponentChildren;
}

/** One titled group of controls in a panel. */
export function Section({ title, aside, children }: Props) {
  return (
    <div class="section">
      {aside && <div class="section__aside">{aside}</div>}
      <fieldset>
        <legend class="section__title">{title}</legend>
        {children}
      </fieldset>
    </div>
  );
}

export function Hint({ children }: { children: ComponentChildren }) {
  return <p class="hint">{children}</p>;
}
