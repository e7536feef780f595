import { fontSizeOf } from "../../../map/layer.ts";
import type { LayerProps } from "../../../state/layer-props.ts";

const STEPS = [
  "Then choose a node or an edge to set its weight or length.",
  "Or type or paste all edges into the table.",
];
const LEAST_SIZE = 12;

/** What follows the guide's first step. It stands in the corner, which the node and its card leave free. */
export function FirstSteps({ scene }: Pick<LayerProps, "scene">) {
  const size = Math.max(fontSizeOf(scene), LEAST_SIZE);
  const [x, leading] = [20, size * 1.5];
  return (
    <g class="first-steps" font-size={size}>
      {STEPS.map((step, index) => (
        <text key={step} x={x} y={size + index * leading}>
          {step}
        </text>
      ))}
      <text class="first-steps__aside" x={x} y={scene.size.height - leading / 2}>
        Undo brings back your earlier work.
      </text>
    </g>
  );
}
