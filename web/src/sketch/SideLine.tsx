import type { Segment } from "trunkline";
import { discsPath } from "../drawing/paths.ts";
import type { LayerProps } from "../state/layer-props.ts";
import { pointOf } from "./aiming.ts";
import { piecesPath } from "./marks.ts";

export type Ink = "own" | "a" | "b" | "best";

interface Props extends Pick<LayerProps, "scene" | "network"> {
  nodes: readonly number[];
  pieces: readonly Segment[];
  ink: Exclude<Ink, "own">;
}

/** A facility drawn beside the tracks, so that it hides no other. A mere point is a ring. */
export function SideLine({ scene, network, nodes, pieces, ink }: Props) {
  const width = Math.max(scene.lineWidth * 0.55, 2.5);
  const isOuter = ink === "b";
  const shift = (scene.lineWidth / 2 + width * 0.75) * (isOuter ? 1 : -1);
  const lonePoints =
    nodes.length > 0
      ? nodes.slice(0, 1).map(scene.station)
      : pieces.map(({ edge, start }) => ({
          ...pointOf(scene, { edge, at: start }),
          radius: scene.lineWidth,
        }));
  const rings = lonePoints.map((at) => ({ ...at, radius: at.radius + width * (isOuter ? 2 : 1) }));
  const isPoint = pieces.every(({ start, end }) => start === end);
  const lines = piecesPath(scene, network, pieces, { shift, margin: width });
  return (
    <path
      class="side-line"
      data-ink={ink}
      data-testid={`line-${ink}`}
      stroke-width={isPoint ? width * 0.7 : width}
      // A line so short that the nodes hide it is marked like a point.
      d={isPoint ? lines + discsPath(rings) : lines || discsPath(rings)}
    />
  );
}
