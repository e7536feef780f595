import { useMemo } from "preact/hooks";
import type { Size } from "../drawing/geometry.ts";
import { groundScaleOf, scaleBarOf } from "../drawing/ground-scale.ts";
import { pixels } from "../drawing/paths.ts";
import { isGeographic } from "../drawing/positions.ts";
import { fittingScale } from "../drawing/scene.ts";
import { usePlayground } from "../state/playground.ts";
import "./ScaleBar.css";

const LONGEST_BAR = 80;

/** For a map of this size, if its drawing is to scale. */
export function ScaleBar({ size }: { size: Size | undefined }) {
  const { document, camera } = usePlayground();
  const network = document.network.value;
  const instance = document.steadyInstance.value;
  const [geographic, unit] = [isGeographic(instance), instance.lengthUnit];
  const ground = useMemo(
    () => groundScaleOf(network, geographic, unit),
    [network, geographic, unit],
  );
  if (!ground || !size) return null;
  const { bounds, zoom } = camera.pose.value;
  const bar = scaleBarOf(ground, fittingScale(bounds, size) * zoom, LONGEST_BAR);
  return (
    <p class="scale-bar" data-testid="scale-bar">
      <span class="visually-hidden">Scale: </span>
      {bar.text}
      <svg width={pixels(bar.pixels + 2)} height={8} aria-hidden="true">
        <path d={`M1 1v5h${pixels(bar.pixels)}v-5`} />
      </svg>
    </p>
  );
}
