import { useMemo } from "preact/hooks";
import { discsPath, linesPath } from "../drawing/paths.ts";
import type { LayerProps } from "../state/layer-props.ts";
import { MOST_SEPARATE_MARKS } from "./layer.ts";
import "./GroupLayer.css";

/** A band around each customer that is a set of nodes. Where bands overlap, they darken. */
export function GroupLayer({ scene, network }: Omit<LayerProps, "answer">) {
  const bands = useMemo(() => {
    const margin = scene.lineWidth * 1.3;
    const shapes = (network.groups ?? []).map(({ nodes, edges }) => ({
      lines: edges.map(scene.track),
      discs: nodes
        .map(scene.station)
        .map((station) => ({ ...station, radius: station.radius + margin })),
    }));
    const merged = () => ({
      lines: shapes.flatMap(({ lines }) => lines),
      discs: shapes.flatMap(({ discs }) => discs),
    });
    return (shapes.length > MOST_SEPARATE_MARKS ? [merged()] : shapes).map((shape, index) => (
      <g key={index} class="group" data-testid="group">
        <path d={linesPath(shape.lines)} fill="none" stroke-width={3 * margin} />
        <path d={discsPath(shape.discs)} stroke="none" />
      </g>
    ));
  }, [scene, network]);
  return <>{bands}</>;
}
