import { useMemo } from "preact/hooks";
import type { Assessment, NodeId } from "trunkline";
import { item } from "../../../basics/arrays.ts";
import { formatNumber } from "../../../basics/format.ts";
import { Message } from "../../../controls/Message.tsx";
import { placeName } from "../../../sketch/marks.ts";
import { SketchLayer } from "../../../sketch/SketchLayer.tsx";
import { SketchHelp } from "../../../sketch/SketchTools.tsx";
import { spanning } from "../../../sketch/sketch.ts";
import { useReport, useShownAssessment } from "../../../sketch/use-assessment.ts";
import { useScratchPen } from "../../../sketch/use-pen.ts";
import { useMapLayer } from "../../../stage/hooks.ts";
import { usePlayground } from "../../../state/playground.ts";

interface PointPickerProps {
  /** Called for the first point too; `hasMoved` tells the student's own choices from it. */
  readonly onChange?: (evaluation: Assessment, hasMoved: boolean) => void;
  /** Where the point starts. By default it is the first leaf. */
  readonly start?: NodeId;
}

/** One point to drag along the tree, while the map and the bars show who pays what. */
export function PointPicker({ onChange, start }: PointPickerProps) {
  const { document } = usePlayground();
  const network = document.network.value;
  const first = useMemo(() => {
    const given = start === undefined ? -1 : network.indexOf(start);
    const isLeaf = (_: unknown, node: number) => network.topology.neighbours(node).length < 2;
    return spanning(network, [{ node: given >= 0 ? given : network.nodes.findIndex(isLeaf) }]);
  }, [network, start]);
  const pen = useScratchPen(first);
  const rules = { isPoint: true, isDiscrete: document.instance.value.model.discrete ?? false };
  const { evaluation, failure, isStale } = useShownAssessment(pen.sketch, "Your point");
  useReport(() => evaluation && onChange?.(evaluation, pen.sketch !== first), isStale, [
    evaluation,
  ]);
  useMapLayer((layer) => <SketchLayer {...layer} pen={pen} rules={rules} />);

  return (
    <div class="sketch-panel">
      {failure && <Message title="The point could not be evaluated" message={failure} />}
      <div class="sketch-card sketch-card--split" role="status">
        <p>
          <span class="sketch-panel__label">Your point</span>
          {placeName(network, item(pen.sketch.ends, 0))}
        </p>
        <p>
          <span class="sketch-panel__label">Cost</span>
          <strong
            class="sketch-panel__figure"
            data-testid="point-cost"
            data-value={evaluation?.value}
          >
            {evaluation ? formatNumber(evaluation.value) : "–"}
          </strong>
        </p>
      </div>
      <SketchHelp pen={pen} rules={rules} />
    </div>
  );
}
