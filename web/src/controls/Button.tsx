import { Icon, type IconName } from "./Icon.tsx";
import "./Button.css";

interface Props {
  label: string;
  icon?: IconName;
  /** An `icon` button shows its label only as a tooltip. */
  kind?: "plain" | "primary" | "icon";
  /** On a phone, only the icon is shown. */
  shrinks?: boolean;
  disabled?: boolean;
  /** The id of a popover that it opens. */
  opens?: string;
  onClick?(): void;
}

export function Button({ label, icon, kind = "plain", shrinks, disabled, opens, onClick }: Props) {
  const iconOnly = kind === "icon";
  return (
    <button
      type="button"
      class={`button button--${kind}${shrinks ? " button--shrinks" : ""}`}
      disabled={disabled}
      popovertarget={opens}
      title={iconOnly ? label : undefined}
      onClick={onClick}
    >
      {icon && <Icon name={icon} />}
      <span class={iconOnly ? "visually-hidden" : undefined}>{label}</span>
    </button>
  );
}
