import type { ComponentChildren } from "preact";
import "./Check.css";

export interface CheckProps {
  checked: boolean | "partly";
  disabled?: boolean;
  onChange(checked: boolean): void;
}

export function Check(props: CheckProps & { children: ComponentChildren }) {
  const { checked, disabled, onChange, children } = props;
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={checked === true}
        indeterminate={checked === "partly"}
        disabled={disabled}
        onChange={({ currentTarget }) => onChange(currentTarget.checked)}
      />
      <span>{children}</span>
    </label>
  );
}
