import type { ReadonlySignal } from "@preact/signals";
import { formatLength } from "../basics/format.ts";
import { MOST_MARKS } from "../drawing/detail.ts";
import { outerRadius } from "../drawing/labels.ts";
import { pointOn, shareNearest } from "../drawing/line.ts";
import { discsPath, linesPath } from "../drawing/paths.ts";
import { type Scene, trackPiece } from "../drawing/scene.ts";
import type { Leg } from "../drawing/way.ts";
import type { LayerProps } from "../state/layer-props.ts";
import { usePlayground } from "../state/playground.ts";
import { fontSizeOf, nodesOf } from "./layer.ts";
import type { CustomerWay } from "./use-ways.ts";
import "./AttentionLayer.css";

interface Props extends LayerProps {
  ways: ReadonlySignal<CustomerWay[]>;
  pointedEdge: ReadonlySignal<number | undefined>;
}

/** Marks what has the attention: a customer and its way to be served, or an edge and its length. */
export function AttentionLayer({ scene, network, ways, pointedEdge }: Props) {
  const { attention } = usePlayground();
  const subject = attention.subject.value;
  const edge = pointedEdge.value;
  if (attention.isTaken.value) return null;
  if (!subject) {
    return edge !== undefined && edge < network.edges.length ? (
      <EdgeLength scene={scene} edge={edge} />
    ) : null;
  }
  const rings = nodesOf(network, subject)
    .slice(0, MOST_MARKS)
    .map(scene.station)
    .map((station) => ({ ...station, radius: outerRadius(station, scene) }));
  const pieceOf = ({ edge, start, end }: Leg) => trackPiece(scene.track(edge), start, end);
  const arrivals = ways.value.flatMap(({ legs }) => legs.slice(-1).map((leg) => pieceOf(leg).to));
  const width = Math.max(scene.lineWidth * 0.42, 2);
  return (
    <g class="attention" data-no-export stroke-width={width}>
      <path
        class="attention__way"
        d={linesPath(ways.value.flatMap(({ legs }) => legs.map(pieceOf)))}
      />
      <path d={discsPath(arrivals.map((point) => ({ ...point, radius: width / 2 })))} />
      <path class="attention__ring" d={discsPath(rings)} />
    </g>
  );
}

function EdgeLength({ scene, edge }: { scene: Scene; edge: number }) {
  const { lengthUnit } = usePlayground().document.steadyInstance.value;
  const track = scene.track(edge);
  // The middle of a long edge can be out of view.
  const centre = { x: scene.size.width / 2, y: scene.size.height / 2 };
  const middle = pointOn(track, 0.5);
  const { x, y } = scene.shows(middle) ? middle : pointOn(track, shareNearest(track, centre));
  const text = `length ${formatLength(track.length, lengthUnit)}`;
  const fontSize = fontSizeOf(scene);
  const [width, height] = [(text.length * 0.56 + 1) * fontSize, 1.7 * fontSize];
  const top = y > 2 * height ? y - 1.4 * height : y + 0.4 * height;
  return (
    <g class="attention" data-no-export>
      <path d={linesPath([track])} stroke-width={Math.max(scene.lineWidth * 0.36, 2)} />
      <rect x={x - width / 2} y={top} width={width} height={height} rx={height / 4} />
      <text x={x} y={top + height / 2} font-size={fontSize}>
        {text}
      </text>
    </g>
  );
}
