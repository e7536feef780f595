import { useState } from "preact/hooks";
import { item, sum } from "../../../basics/arrays.ts";
import { formatNumber } from "../../../basics/format.ts";
import { Slider } from "../../../controls/Slider.tsx";
import type { Priced } from "../figures.ts";
import { Captions, Plot, ranked } from "./Plot.tsx";

/** Room above the dearest bar, so that the level can pass it. */
const HEADROOM = 1.15;

/** A level to move across the costs of a k-centrum, and what the LP pays at it. */
export function Level(priced: Priced) {
  const places = ranked(priced);
  const k = priced.evaluation.lambda.filter((weight) => weight > 0).length;
  const top = Math.ceil(item(places, 0).cost * HEADROOM);
  const [level, setLevel] = useState(Math.round(top / 4));
  const excesses = places.map(({ cost }) => cost - level).filter((excess) => excess > 0);
  return (
    <div class="diagram__sheet">
      <p class="diagram__head" data-testid="level-sum">
        <span data-ink="first">
          {k} × {formatNumber(level)}
        </span>
        {excesses.length > 0 && " + "}
        <span data-ink="second">{excesses.map(formatNumber).join(" + ")}</span> ={" "}
        <b>{formatNumber(k * level + sum(excesses))}</b>
      </p>
      <Slider
        label="Level"
        symbol="t"
        value={level}
        range={{ min: 0, max: top, step: 1 }}
        limits={{ min: 0, max: top }}
        onChange={setLevel}
      />
      <Plot label={`The costs from the dearest down, cut by the level ${formatNumber(level)}`}>
        {(size) => {
          const pitch = size.width / places.length;
          const y = (cost: number) => size.height * (1 - cost / top);
          const bar = (rank: number, from: number, to: number) =>
            `M${(rank + 0.12) * pitch} ${y(from)}V${y(to)}h${0.76 * pitch}V${y(from)}z`;
          return (
            <>
              {places.map(({ name, cost }, rank) => (
                <g key={name}>
                  <path class="diagram__bar" d={bar(rank, 0, cost)} />
                  {rank < k && <path data-ink="first" d={bar(rank, 0, level)} />}
                  {cost > level && <path data-ink="second" d={bar(rank, level, cost)} />}
                </g>
              ))}
              <path class="diagram__level" d={`M0 ${y(level)}H${size.width}`} />
              <text x={size.width} y={y(level)} dy="-0.4em" text-anchor="end">
                level t = {formatNumber(level)}
              </text>
              <Captions places={places} size={size} />
            </>
          );
        }}
      </Plot>
    </div>
  );
}
