import { item } from "../basics/arrays.ts";
import { edgesToDraw, MOST_MARKS } from "../drawing/detail.ts";
import { haloRadius } from "../drawing/labels.ts";
import { discsPath, linesPath } from "../drawing/paths.ts";
import { trackPiece } from "../drawing/scene.ts";
import type { LayerProps } from "../state/layer-props.ts";
import type { Answer } from "../state/solution.ts";
import "./FacilityLayer.css";

/** The line, with a dot wherever it ends inside an edge and a halo where it is a mere point. */
export function FacilityLayer({ scene, network, answer }: LayerProps & { answer: Answer }) {
  const { facility, length } = answer.result;
  const { lineWidth } = scene;
  let { segments } = facility;
  if (segments.length > MOST_MARKS) {
    const places = new Int32Array(network.edges.length).fill(-1);
    for (const [place, { edge }] of segments.entries()) places[edge] = place;
    const built = network.trunkFirst.filter((edge) => places[edge] !== -1);
    segments = edgesToDraw(scene, built, network.hasCycles ? Infinity : undefined).map((edge) =>
      item(facility.segments, item(places, edge)),
    );
  }
  const pieces = segments.map(({ edge, start, end }) => {
    const track = scene.track(edge);
    const piece = trackPiece(track, start, end);
    const tips = start > 0 ? [piece.from] : [];
    if (end < track.length) tips.push(piece.to);
    return { ...piece, tips };
  });
  const tips = pieces.flatMap((piece) => piece.tips);
  const [firstNode] = facility.nodes;
  const point =
    firstNode === undefined
      ? tips.slice(0, 1).map((tip) => ({ ...tip, radius: lineWidth * 2 }))
      : [scene.station(network.indexOf(firstNode))].map((station) => ({
          ...station,
          radius: haloRadius(station, scene),
        }));
  return (
    <g class="facility" data-testid="facility">
      {length === 0 && <path class="facility__halo" d={discsPath(point)} />}
      <path class="facility__line" d={linesPath(pieces)} stroke-width={lineWidth} />
      <path
        class="facility__tips"
        d={discsPath(tips.map((tip) => ({ ...tip, radius: lineWidth * 0.8 })))}
      />
    </g>
  );
}
