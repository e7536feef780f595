import "./Switch.css";

interface Props {
  label: string;
  /** Shown while the pointer rests on it. */
  tip: string;
  isOn: boolean;
  onToggle(): void;
}

export function Switch({ label, tip, isOn, onToggle }: Props) {
  return (
    <button type="button" class="switch" aria-pressed={isOn} title={tip} onClick={onToggle}>
      {label}
    </button>
  );
}
