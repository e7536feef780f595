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

export function ProblemPanel({ among }: { among: typeof PROBLEM_CONTROLS }) {
  return (
    <div class="problem">
      {PARTS.filter(([control]) => among.includes(control)).map(([control, Part]) => (
        <Staged key={control} control={control}>
          <Part />
        </Staged>
      ))}
    </div>
  );
}
