import { Switch } from "../controls/Switch.tsx";
import { usePlayground } from "../state/playground.ts";

export function NumbersSwitch() {
  const { stage } = usePlayground();
  return (
    <Switch
      label="Numbers"
      tip="Show weights and lengths as numbers"
      isOn={stage.showsNumbers.value}
      onToggle={stage.toggleNumbers}
    />
  );
}
