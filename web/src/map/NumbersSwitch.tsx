import { usePlayground } from "../state/playground.ts";
import "./NumbersSwitch.css";

export function NumbersSwitch() {
  const { stage } = usePlayground();
  return (
    <button
      type="button"
      class="numbers-switch"
      aria-pressed={stage.showsNumbers.value}
      title="Show weights and lengths as numbers"
      onClick={stage.toggleNumbers}
    >
      Numbers
    </button>
  );
}
