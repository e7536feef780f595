import type { ComponentChildren } from "preact";
import type { Range } from "../problem/ranges.ts";
import { type Limits, NumberField } from "./Field.tsx";
import "./Slider.css";

interface Props {
  label: string;
  /** Stands before the track in place of a heading, which puts the control on one line. */
  symbol?: string;
  value: number;
  range: Range;
  /** What may be typed, which can go beyond the slider's travel. By default, 0 or more. */
  limits?: Limits;
  onChange(value: number): void;
  /** A button before the track. */
  children?: ComponentChildren;
}

/** A slider with a number field for exact values. */
export function Slider({ label, symbol, value, range, limits, onChange, children }: Props) {
  const travel = range.max - range.min;
  const filled = travel > 0 ? Math.min((value - range.min) / travel, 1) : 1;
  return (
    <div class={symbol ? "slider slider--compact" : "slider"}>
      <span class="slider__label">{symbol ?? label}</span>
      <NumberField label={`${label}, exact value`} value={value} onChange={onChange} {...limits} />
      <div class="slider__travel">
        {children}
        <input
          class="slider__track"
          type="range"
          aria-label={label}
          aria-valuetext={String(value)}
          {...range}
          value={value}
          style={{ "--filled": filled }}
          onInput={(event) => onChange(event.currentTarget.valueAsNumber)}
        />
      </div>
    </div>
  );
}
