import { useMemo } from "preact/hooks";
import type { Curve, Evaluation, Model } from "trunkline";
import { item } from "../../basics/arrays.ts";
import { formatTick } from "../../basics/format.ts";
import type { Size } from "../../drawing/geometry.ts";
import { linesPath } from "../../drawing/paths.ts";
import { CostAxis } from "./Chart.tsx";
import { curvePath, type Scale } from "./curve.ts";
import { ticksUpTo } from "./ticks.ts";

interface Props {
  curve: Curve;
  size: Size;
  fullLength: number;
  model: Model;
  /** The tangent's slope, if there is one. */
  alpha: number | undefined;
  current: Evaluation | undefined;
  /** Priced under the current objective. */
  pinned: Evaluation | undefined;
  /** Whether those two answer an earlier problem. */
  stale: boolean;
}

const PIXELS_A_TICK = 48;

export function CurvePlot({
  curve,
  size,
  fullLength,
  model,
  alpha,
  current,
  pinned,
  stale,
}: Props) {
  const { width, height } = size;
  const top = item(curve.points, 0).cost;
  const x = (length: number) => (width * length) / (fullLength || 1);
  const y = (cost: number) => height * (1 - cost / (top || 1));
  const beta = (model.type === "strategic" && model.beta) || 0;
  // A stale curve, or a line pinned under another objective, may not hold the mark.
  const placeOf = ({ length, transportCost, diameter }: Evaluation) => ({
    cx: Math.min(x(length), width),
    cy: Math.max(y(transportCost + beta * diameter), 0),
  });
  // An element that is kept is not drawn again, and a drag moves only the marks.
  const ground = useMemo(
    () => <Ground curve={curve} size={size} fullLength={fullLength} x={x} y={y} />,
    [curve, size, fullLength],
  );
  const now = current && placeOf(current);
  const guide = model.type === "tactical" ? x(Math.min(model.budget, fullLength)) : undefined;

  function tangent({ cx, cy }: { cx: number; cy: number }, alpha: number): string {
    const slope = (y(0) - y(alpha)) / x(1);
    const reach = (0.4 * width) / Math.hypot(1, slope);
    const within = (across: number, down: number) =>
      Math.min(reach, across, slope > 0 ? down / slope : reach);
    const at = (offset: number) => ({ x: cx + offset, y: cy + slope * offset });
    return linesPath([{ from: at(-within(cx, cy)), to: at(within(width - cx, height - cy)) }]);
  }

  return (
    <>
      {ground}
      {guide !== undefined && <path class="curve__guide" d={`M${guide} 0V${height}`} />}
      <g data-stale={stale}>
        {now && alpha !== undefined && <path class="curve__tangent" d={tangent(now, alpha)} />}
        {pinned && <circle class="curve__pinned" r={6} {...placeOf(pinned)} />}
        {now && <circle class="curve__now" r={6} {...now} />}
      </g>
    </>
  );
}

type GroundProps = Pick<Props, "curve" | "size" | "fullLength"> & { x: Scale; y: Scale };

/** The axes and the curve itself. */
function Ground({ curve, size: { width, height }, fullLength, x, y }: GroundProps) {
  const line = curvePath(curve, x, y, fullLength);
  const floor = curvePath(curve, x, (cost) => y(Math.max(cost - curve.error, 0)), fullLength);
  const dots = curve.points.map(({ length, cost }) => `M${x(length)} ${y(cost)}h0`);
  return (
    <>
      <CostAxis top={item(curve.points, 0).cost} y={y} width={width} />
      {ticksUpTo(fullLength, width / PIXELS_A_TICK).map((tick) => (
        <text key={tick} x={x(tick)} y={height} dy="1.4em" text-anchor="middle">
          {formatTick(tick)}
        </text>
      ))}
      {/* The true curve is between these two. */}
      <path
        class="curve__doubt"
        fill-rule="evenodd"
        d={`${line}V${height}H0z${floor}V${height}H0z`}
      />
      <path
        class={`curve__line curve__line--${curve.shape}`}
        data-testid="curve"
        d={curve.shape === "chain" ? dots.join("") : line}
      />
    </>
  );
}
