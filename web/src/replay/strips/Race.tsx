import type { ComponentChildren } from "preact";
import type { SubmodularStep } from "trunkline";
import { item, largest } from "../../basics/arrays.ts";
import { formatNumber } from "../../basics/format.ts";
import { useSize } from "../../browser/use-size.ts";
import { clamp, type Size } from "../../drawing/geometry.ts";
import { candidateName, leaderAt } from "../frames/contest.ts";
import type { Candidate } from "../frames/frame.ts";
import { formatBound, type Names } from "../frames/words.ts";
import { Sheet } from "./Sheet.tsx";
import "./Race.css";

/** Room for a line of text above and below a plot, in pixels. */
const MARGIN = 22;

function Plot({ label, draw }: { label: string; draw(size: Size): ComponentChildren }) {
  const [ref, size] = useSize<HTMLDivElement>();
  return (
    <div class="race" ref={ref}>
      <svg role="img" aria-label={label}>
        {size && draw(size)}
      </svg>
    </div>
  );
}

/** From 0 at the foot of a plot to `top` at its head. */
const heightScale =
  (top: number, { height }: Size) =>
  (value: number) =>
    height - MARGIN - clamp(value / (top || 1), 0, 1) * (height - 2 * MARGIN);

/** Text near either side is set inwards, so that it is never cut off. */
const anchorAt = (x: number, { width }: Size) =>
  x < width / 4 ? "start" : x > (width * 3) / 4 ? "end" : "middle";

/** A bar for each root and subedge so far. */
export function Contest(props: { candidates: readonly Candidate[]; at: number; names: Names }) {
  const { candidates, at, names } = props;
  const [current, leader] = [item(candidates, at), leaderAt(candidates, at)];
  const caption = (step: Candidate) => `${candidateName(step, names)}: ${formatNumber(step.value)}`;
  function draw(size: Size) {
    const y = heightScale(largest(candidates.map(({ value }) => value)), size);
    const pitch = Math.min(size.width / candidates.length, 72);
    const firstEdge = candidates.findIndex(({ type }) => type === "subedge");
    const x = (at + 0.5) * pitch;
    return (
      <>
        {candidates.map((step, index) => {
          const top = index > at ? y(0) - 2 : y(step.value);
          const role = step === leader ? "leader" : step === current ? "current" : "other";
          return (
            <rect
              key={index}
              data-role={role}
              x={index * pitch}
              width={pitch * 0.82}
              y={top}
              height={y(0) - top}
              rx={1.5}
            >
              {index <= at && <title>{caption(step)}</title>}
            </rect>
          );
        })}
        {leader && (
          <path class="race__record" d={`M0 ${y(leader.value)}h${pitch * candidates.length}`} />
        )}
        <text class="race__figure" x={x} y={MARGIN - 7} text-anchor={anchorAt(x, size)}>
          {caption(current)}
        </text>
        <text y={size.height - 5}>Roots</text>
        {firstEdge > 0 && (
          <text x={firstEdge * pitch} y={size.height - 5}>
            Subedges
          </text>
        )}
      </>
    );
  }
  return (
    <Sheet
      title="Each candidate's cost"
      note={leader && `The lowest so far (blue) is ${caption(leader)}`}
    >
      <Plot
        label={`The costs of the first ${at + 1} of ${candidates.length} candidates`}
        draw={draw}
      />
    </Sheet>
  );
}

/** The best value and the lower bound for one root, round by round. */
export function Bounds({ iterates, at }: { iterates: readonly SubmodularStep[]; at: number }) {
  const { value, lowerBound } = item(iterates, at);
  function draw(size: Size) {
    const y = heightScale(largest(iterates.map((step) => step.value)), size);
    const x = (round: number) => ((round + 0.5) * size.width) / iterates.length;
    const series = (field: "value" | "lowerBound") => {
      const points = iterates.slice(0, at + 1).map((step, round) => [x(round), y(step[field])]);
      return (
        <g class={`race__series race__series--${field}`}>
          <polyline points={points.join(" ")} />
          {points.map(([cx, cy], round) => (
            <circle key={round} cx={cx} cy={cy} r={round === at ? 4.5 : 2.5} />
          ))}
        </g>
      );
    };
    const place = { x: x(at), "text-anchor": anchorAt(x(at), size) } as const;
    return (
      <>
        <path class="race__axis" d={`M0 ${y(0)}H${size.width}`} />
        <text y={y(0) - 4}>0</text>
        {series("lowerBound")}
        {series("value")}
        <text class="race__series--value race__figure" {...place} y={y(value) - 9}>
          best line {formatNumber(value)}
        </text>
        <text class="race__series--lowerBound race__figure" {...place} y={y(lowerBound) + 18}>
          bound {formatBound(lowerBound)}
        </text>
      </>
    );
  }
  return (
    <Sheet
      title="Best line and lower bound"
      note={`round ${at + 1} of ${iterates.length} for this root`}
    >
      <Plot label="The best cost falls and the lower bound rises until they meet" draw={draw} />
    </Sheet>
  );
}
