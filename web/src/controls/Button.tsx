import { Icon, type IconName } from "./Icon.tsx";
import type { Popup } from "./use-popup.ts";
import "./Button.css";

interface Props {
  label: string;
  icon?: IconName;
  /** An `icon` button shows its label only as a tooltip. */
  kind?: "plain" | "primary" | "icon";
  /** On a phone, only the icon is shown. */
  shrinks?: boolean;
  disabled?: boolean;
  opens?: Popup;
  onClick?(): void;
}

export function Button({ label, icon, kind = "plain", shrinks, disabled, opens, onClick }: Props) {
  const iconOnly = kind === "icon";
  return (
    <button
      ref={opens?.opener}
      type="button"
      class={`button button--${kind}${shrinks ? " button--shrinks" : ""}`}
      disabled={disabled}
      aria-expanded={opens?.isOpen}
      title={iconOnly ? label : undefined}
      onClick={opens?.toggle ?? onClick}
    >
      {icon && <Icon name={icon} />}
      <span class={iconOnly ? "visually-hidden" : undefined}>{label}</span>
    </button>
  );
}
