import { discsPath, linesPath } from "../../../drawing/paths.ts";
import { trackPiece } from "../../../drawing/scene.ts";
import { problemName } from "../../../problem/problem-name.ts";
import type { LayerProps } from "../../../state/layer-props.ts";
import { useAnalysis } from "../analysis.ts";
import "./Comparison.css";

/** A wide band under the current line, so that what the two share shows as both. */
export function PinnedLine({ scene, network }: LayerProps) {
  const facility = useAnalysis().comparison.pinned.value?.result.facility;
  if (!facility) return null;
  const pieces = facility.segments.map(({ edge, start, end }) =>
    trackPiece(scene.track(edge), start, end),
  );
  const rings = facility.nodes.map((id) => {
    const { x, y, radius } = scene.station(network.indexOf(id));
    return { x, y, radius: radius + scene.lineWidth };
  });
  return (
    <g data-testid="pinned-line">
      <path class="pinned__band" d={linesPath(pieces)} stroke-width={scene.lineWidth * 2.6} />
      <path class="pinned__rings" d={discsPath(rings)} />
    </g>
  );
}

export function PinnedKey() {
  const pinned = useAnalysis().comparison.pinned.value;
  if (!pinned) return null;
  return (
    <p class="pinned-key">
      <span class="swatch swatch--pinned" /> Pinned: {problemName(pinned.instance)}
      {pinned.result.status !== "optimal" && " (not proven optimal)"}
    </p>
  );
}
