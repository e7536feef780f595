import type { ExistingFacilities } from "trunkline";
import { discsPath, linesPath } from "../drawing/paths.ts";
import { EXISTING_WIDTH, trackPiece } from "../drawing/scene.ts";
import type { LayerProps } from "../state/layer-props.ts";
import "./ExistingLayer.css";

type Props = Omit<LayerProps, "answer"> & { existing: ExistingFacilities };

/** What is already built. It is wider than the line, so that it shows where the two overlap. */
export function ExistingLayer({ scene, network, existing: { nodes = [], segments = [] } }: Props) {
  const { lineWidth } = scene;
  const pieces = segments.map(({ edge, start, end }) => trackPiece(scene.track(edge), start, end));
  const rings = nodes
    .map((id) => scene.station(network.indexOf(id)))
    .map((station) => ({ ...station, radius: station.radius + lineWidth * 0.9 }));
  return (
    <g class="existing" data-testid="existing">
      <path
        class="existing__line"
        d={linesPath(pieces)}
        stroke-width={lineWidth * EXISTING_WIDTH}
      />
      <path class="existing__rings" d={discsPath(rings)} />
    </g>
  );
}
