import { Icon } from "./Icon.tsx";
import "./Chip.css";

/** Something chosen, which a click removes. */
export function Chip({ label, onRemove }: { label: string; onRemove(): void }) {
  return (
    <button
      type="button"
      class="chip"
      aria-label={`Take back: ${label}`}
      title={label}
      onClick={onRemove}
    >
      <span>{label}</span>
      <Icon name="close" />
    </button>
  );
}
