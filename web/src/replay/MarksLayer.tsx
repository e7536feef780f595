import type { Facility, Segment } from "trunkline";
import { item } from "../basics/arrays.ts";
import { detailOf } from "../drawing/detail.ts";
import { clamp } from "../drawing/geometry.ts";
import { outerRadius } from "../drawing/labels.ts";
import { discsPath, linesPath } from "../drawing/paths.ts";
import { demandTags, nodeTag, placeTags, tagFigure } from "../drawing/proof-tags.ts";
import { trackPiece } from "../drawing/scene.ts";
import { Tags } from "../map/Tags.tsx";
import type { LayerProps } from "../state/layer-props.ts";
import type { Marks } from "./frames/frame.ts";
import { RootTag } from "./RootTag.tsx";
import "./MarksLayer.css";

/** What a frame points at on the map. Over a line, an LP's pieces show where they were before. */
export function MarksLayer(props: LayerProps & { marks: Marks; hasLine: boolean }) {
  const { scene, network, marks, hasLine } = props;
  const { rings = [], crosses = [], pieces = [], points = [], edge, filled, demand } = marks;
  const { lineWidth } = scene;
  const em = clamp(lineWidth * 1.4, 10, 14);
  const pieceOf = (piece: Segment) => trackPiece(scene.track(piece.edge), piece.start, piece.end);
  const placeOf = ({ nodes: [node], segments }: Facility) =>
    node === undefined
      ? { ...pieceOf(item(segments, 0)).from, radius: lineWidth * 0.8 }
      : scene.station(network.indexOf(node));
  function ringAround(place: Facility, gap: number) {
    const disc = placeOf(place);
    return { ...disc, radius: disc.radius + gap };
  }

  const done = filled?.rows.slice(0, filled.count) ?? [];
  const joins = done.flatMap(({ step, children }) =>
    children.map((child) => ({ from: placeOf(step.place), to: placeOf(child.step.place) })),
  );
  const tags = demand
    ? demandTags(demand, scene, detailOf(scene, network).edges, em)
    : (marks.tags ?? []).map(({ node, value }) =>
        nodeTag(
          scene.station(network.indexOf(node)),
          tagFigure(value),
          "level",
          em,
          scene.stations,
        ),
      );
  const placed = placeTags(tags, scene.size, em);
  const leaves = done
    .filter(({ children }) => children.length === 0)
    .map(({ step }) => ringAround(step.place, 2));
  const dots = points.map((point) => ({ ...pieceOf(point).from, radius: lineWidth * 0.24 }));
  if (marks.root?.nodes.length === 0) dots.push(placeOf(marks.root));
  // Names keep clear of a station's outer radius, and of nothing beyond.
  const circles = rings.map(placeOf).map((disc) => ({ ...disc, radius: outerRadius(disc, scene) }));

  const strokes = crosses.flatMap((node) => {
    const station = scene.station(network.indexOf(node));
    const { x, y } = station;
    const arm = Math.max(outerRadius(station, scene) * 0.8, 5);
    return [arm, -arm].map((rise) => ({
      from: { x: x - arm, y: y - rise },
      to: { x: x + arm, y: y + rise },
    }));
  });

  return (
    <g class="step-marks" data-testid="step-marks" font-size={em}>
      <path class="step-marks__done" d={linesPath(joins)} stroke-width={lineWidth * 1.5} />
      <path class="step-marks__leaves" d={discsPath(leaves)} />
      {edge !== undefined && (
        <path
          class="step-marks__edge"
          d={linesPath([scene.track(edge)])}
          stroke-width={lineWidth * 2.4}
        />
      )}
      <path
        class="step-marks__pieces"
        d={linesPath(pieces.map(pieceOf))}
        stroke-width={hasLine ? lineWidth * 0.36 : lineWidth}
      />
      <path class="step-marks__points" d={discsPath(dots)} />
      <path class="step-marks__rings" d={discsPath(circles)} />
      <path class="step-marks__crosses" d={linesPath(strokes)} />
      <g class="proof">
        <Tags placed={placed} em={em} />
        {marks.root && (
          <RootTag
            {...{ scene, network, em }}
            at={placeOf(marks.root)}
            taken={placed.map(({ box }) => box)}
          />
        )}
      </g>
    </g>
  );
}
