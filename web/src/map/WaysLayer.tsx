import { useMemo } from "preact/hooks";
import { largest } from "../basics/arrays.ts";
import { grow } from "../drawing/geometry.ts";
import { lineCuts } from "../drawing/line.ts";
import { linesPath } from "../drawing/paths.ts";
import { trackPiece } from "../drawing/scene.ts";
import type { LayerProps } from "../state/layer-props.ts";
import type { Answer } from "../state/solution.ts";
import { givenWays } from "./use-ways.ts";
import "./WaysLayer.css";

/** In units of the line's width, from the least walked to the most. */
const WIDTHS = [0.24, 0.34, 0.48];

/** The edges that customers walk to be served. The more weight walks one, the wider it is. */
export function WaysLayer({ scene, network, answer }: LayerProps & { answer: Answer }) {
  const traffic = useMemo(
    () => givenWays(network, answer)?.traffic() ?? [],
    [network, answer.result.ways],
  );
  const paths = useMemo(() => {
    const view = grow({ x: 0, y: 0, ...scene.size }, scene.lineWidth);
    const most = largest(traffic.map(({ weight }) => weight));
    const pieces = traffic
      .map(({ leg: { edge, start, end }, weight }) => ({
        line: trackPiece(scene.track(edge), start, end),
        grade: Math.ceil(WIDTHS.length * Math.sqrt(weight / most)) - 1,
      }))
      .filter(({ line }) => lineCuts(line, view));
    return WIDTHS.map((_, grade) =>
      linesPath(pieces.filter((piece) => piece.grade === grade).map(({ line }) => line)),
    );
  }, [scene, traffic]);
  return (
    <g class="ways" data-testid="ways">
      {WIDTHS.map((width, grade) => (
        <path key={width} d={paths[grade]} stroke-width={Math.max(scene.lineWidth, 3) * width} />
      ))}
    </g>
  );
}
