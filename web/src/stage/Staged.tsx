import type { ComponentChildren } from "preact";
import { Icon } from "../controls/Icon.tsx";
import { problemName } from "../problem/problem-name.ts";
import { usePlayground } from "../state/playground.ts";
import { CONTROLS, type Control } from "../state/stage.ts";
import "./Staged.css";

interface Props {
  control: Control;
  /** A button's mark is a small badge on its corner. */
  kind?: "section" | "button" | "chart";
  children: ComponentChildren;
}

/** A control as the link wants it: as it is, locked, or not there. */
export function Staged(props: Props) {
  return usePlayground().stage.shows(props.control) ? <Lockable {...props} /> : null;
}

/** Inert and marked while what the control sets may not be changed. */
export function Lockable({ control, kind = "section", children }: Props) {
  const { document, stage } = usePlayground();
  if (stage.allows(control)) return <>{children}</>;
  const text = `${CONTROLS.find(({ id }) => id === control)?.name}: locked`;
  // What is inert is not read out, so the mark tells the setting.
  const setting = kind === "section" ? ` (${problemName(document.instance.value)})` : "";
  return (
    <div class={`locked locked--${kind}`} title={text} data-locked={control}>
      <div class="locked__content" inert>
        {children}
      </div>
      <span class="locked__mark" role="img" aria-label={text + setting}>
        <Icon name="lock" />
      </span>
    </div>
  );
}
