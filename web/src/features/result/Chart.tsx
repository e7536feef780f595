import type { ComponentChildren } from "preact";
import { formatTick } from "../../basics/format.ts";
import { useSize } from "../../browser/use-size.ts";
import type { Size } from "../../drawing/geometry.ts";
import { ticksUpTo } from "./ticks.ts";
import "./Chart.css";

/** A chart is worked like a slider, along its horizontal axis. */
export interface Handle {
  readonly label: string;
  readonly now: number;
  readonly max: number;
  readonly text: string;
  /** Whether a mouse need not be pressed. */
  readonly hovers?: boolean;
  /** With a share of the width, from 0 to 1. */
  onPoint(share: number): void;
  /** Positive is to the right; infinite is to the end. */
  onStep(steps: number): void;
  onLeave?(): void;
}

interface Props {
  title: string;
  aside?: ComponentChildren;
  /** One line under the title, on what is marked. */
  note: ComponentChildren;
  stale?: boolean;
  handle?: Handle;
  /** Draws in pixels. Axis labels go outside of the size. */
  children?(size: Size): ComponentChildren;
}

const STEPS: Readonly<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -10,
  PageUp: 10,
  Home: -Infinity,
  End: Infinity,
};

export function Chart({ title, aside, note, stale, handle, children }: Props) {
  const [plot, size] = useSize<HTMLDivElement>();
  return (
    <div class="chart">
      <h3>{title}</h3>
      <p class="chart__aside">{aside}</p>
      <p class="chart__note" data-stale={stale}>
        {note}
      </p>
      <div class="chart__plot" ref={plot} data-stale={stale}>
        <svg aria-hidden="true">{size && size.width > 0 && children?.(size)}</svg>
        {handle && <Surface {...handle} />}
      </div>
    </div>
  );
}

function Surface({ label, now, max, text, hovers, onPoint, onStep, onLeave }: Handle) {
  function point(element: Element, { clientX }: MouseEvent): void {
    const { left, width } = element.getBoundingClientRect();
    onPoint(Math.min(Math.max((clientX - left) / width, 0), 1));
  }
  return (
    <div
      class={hovers ? "chart__surface" : "chart__surface chart__surface--drags"}
      role="slider"
      tabIndex={0}
      aria-label={label}
      aria-valuemin={0}
      aria-valuemax={max}
      aria-valuenow={Math.min(now, max)}
      aria-valuetext={text}
      onPointerDown={(event) => {
        if (event.button !== 0) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        // A finger may be about to scroll, so it counts only once it taps or moves across.
        if (event.pointerType !== "touch") point(event.currentTarget, event);
      }}
      onPointerMove={(event) => {
        const { currentTarget, pointerId, pointerType, movementX, movementY } = event;
        if (pointerType === "touch" && Math.abs(movementY) > Math.abs(movementX)) return;
        if (hovers || currentTarget.hasPointerCapture(pointerId)) point(currentTarget, event);
      }}
      onPointerUp={(event) => event.pointerType === "touch" && point(event.currentTarget, event)}
      onPointerLeave={(event) => event.pointerType !== "touch" && onLeave?.()}
      onBlur={onLeave}
      onKeyDown={(event) => {
        const steps = STEPS[event.key];
        if (steps === undefined || event.altKey || event.metaKey) return;
        event.preventDefault();
        onStep(steps);
      }}
    />
  );
}

/** Grid lines and their labels, for costs from 0 to `top`. */
export function CostAxis({
  top,
  y,
  width,
}: {
  top: number;
  y(cost: number): number;
  width: number;
}) {
  return (
    <g class="chart__axis">
      {ticksUpTo(top, 5).map((tick) => (
        <g key={tick} transform={`translate(0 ${y(tick)})`}>
          <path d={`M0 0H${width}`} />
          <text dx="-0.5em" dy="0.35em" text-anchor="end">
            {formatTick(tick)}
          </text>
        </g>
      ))}
    </g>
  );
}
