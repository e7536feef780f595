import type { Detail } from "../drawing/detail.ts";
import { centreOf } from "../drawing/geometry.ts";
import { usePlayground } from "../state/playground.ts";
import { type LayerProps, nodesOnLine } from "./layer.ts";
import { useLabels } from "./use-labels.ts";
import "./LabelLayer.css";

/** Names, and lengths unless a proof's tags or a pinned line's band need their room. */
export function LabelLayer({ scene, network, answer, detail }: LayerProps & { detail: Detail }) {
  const { proof, comparison } = usePlayground().analysis;
  const { names, lengths, nameSize, lengthSize } = useLabels({ scene, network }, detail);
  const isOverlaid = proof.isShown.value || comparison.isPinned.value;
  const onLine = names.length > 0 ? nodesOnLine(network, answer) : undefined;
  return (
    <>
      <g class="labels">
        {names.map((label) => (
          <text
            key={label.index}
            {...centreOf(label)}
            font-size={nameSize * (label.scale ?? 1)}
            data-on-line={onLine?.has(label.index)}
          >
            {label.text}
          </text>
        ))}
      </g>
      <g class="lengths" font-size={lengthSize}>
        {(isOverlaid ? [] : lengths).map((label) => (
          <text key={label.index} {...centreOf(label)}>
            {label.text}
          </text>
        ))}
      </g>
    </>
  );
}
