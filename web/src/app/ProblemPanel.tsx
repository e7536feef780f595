import { ExtensionsSection } from "../features/edit/ExtensionsSection.tsx";
import { AmountSlider } from "../features/problem/AmountSlider.tsx";
import { MethodRow } from "../features/problem/MethodRow.tsx";
import { ModelPicker } from "../features/problem/ModelPicker.tsx";
import { ObjectivePicker } from "../features/problem/ObjectivePicker.tsx";
import { Staged } from "../stage/Staged.tsx";
import "./ProblemPanel.css";

const PARTS = [
  ["amount", AmountSlider],
  ["model", ModelPicker],
  ["objective", ObjectivePicker],
  ["method", MethodRow],
  ["extensions", ExtensionsSection],
] as const;

export const PROBLEM_CONTROLS = PARTS.map(([control]) => control);

export function ProblemPanel() {
  return (
    <div class="problem">
      {PARTS.map(([control, Part]) => (
        <Staged key={control} control={control}>
          <Part />
        </Staged>
      ))}
    </div>
  );
}
