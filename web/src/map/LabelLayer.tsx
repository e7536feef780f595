import type { ReadonlySignal } from "@preact/signals";
import type { Detail } from "../drawing/detail.ts";
import { centreOf } from "../drawing/geometry.ts";
import type { LayerProps } from "../state/layer-props.ts";
import { nodesOnLine } from "./layer.ts";
import { useLabels } from "./use-labels.ts";
import "./LabelLayer.css";

interface Props extends LayerProps {
  detail: Detail;
  hidesLengths: ReadonlySignal<boolean>;
}

/** The nodes' names and the edges' lengths. */
export function LabelLayer({ scene, network, answer, detail, hidesLengths }: Props) {
  const { names, lengths, nameSize, lengthSize } = useLabels({ scene, network }, detail);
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
        {(hidesLengths.value ? [] : lengths).map((label) => (
          <text key={label.index} {...centreOf(label)}>
            {label.text}
          </text>
        ))}
      </g>
    </>
  );
}
