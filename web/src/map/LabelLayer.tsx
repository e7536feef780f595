import type { ReadonlySignal } from "@preact/signals";
import { useMemo } from "preact/hooks";
import type { Detail } from "../drawing/detail.ts";
import { centreOf } from "../drawing/geometry.ts";
import { besideHalo } from "../drawing/labels.ts";
import type { LayerProps } from "../state/layer-props.ts";
import { nodesOnLine } from "./layer.ts";
import { readingOf } from "./StationLayer.tsx";
import { useLabels } from "./use-labels.ts";
import "./LabelLayer.css";

interface Props extends LayerProps {
  detail: Detail;
  hidesLengths: ReadonlySignal<boolean>;
}

/** The nodes' names and weights, and the edges' lengths. */
export function LabelLayer({ scene, network, answer, detail, hidesLengths }: Props) {
  const { names, weights, lengths, nameSize, numberSize } = useLabels({ scene, network }, detail);
  const onLine = names.length > 0 ? nodesOnLine(network, answer) : undefined;
  const hasHalo = (node: number) => answer?.result.length === 0 && onLine?.has(node);
  const hasWeights = weights.length > 0;
  const lookOf = useMemo(
    () => (hasWeights ? readingOf(network, answer).lookOf : undefined),
    [network, answer, hasWeights],
  );
  return (
    <>
      <g class="labels">
        {names.map((label) => (
          <text
            key={label.index}
            {...centreOf(hasHalo(label.index) ? besideHalo(label, scene) : label)}
            font-size={nameSize * (label.scale ?? 1)}
            data-on-line={onLine?.has(label.index)}
          >
            {label.text}
          </text>
        ))}
      </g>
      <g class="weights" font-size={numberSize} data-shared={network.groups !== undefined}>
        {weights.map(({ index, text, isInside, x, y, width, height }) => (
          <g key={index}>
            {!isInside && <rect {...{ x, y, width, height }} rx={height / 2} />}
            <text
              {...centreOf({ x, y, width, height })}
              data-on={isInside ? lookOf?.(index) : undefined}
            >
              {text}
            </text>
          </g>
        ))}
      </g>
      <g class="lengths" font-size={numberSize}>
        {(hidesLengths.value ? [] : lengths).map((label) => (
          <text key={label.index} {...centreOf(label)}>
            {label.text}
          </text>
        ))}
      </g>
    </>
  );
}
