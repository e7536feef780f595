import { largest } from "../../basics/arrays.ts";
import { formatNumber } from "../../basics/format.ts";
import { useSize } from "../../browser/use-size.ts";
import { clamp, type Size } from "../../drawing/geometry.ts";
import { binsOf } from "./tally.ts";

interface Props {
  costs: readonly number[];
  best: { name: string; value: number } | undefined;
}

const MOST_BINS = 24;

/** A histogram of the costs that count. Its axis says nothing of an optimum that is hidden. */
export function Spread(props: Props) {
  const [frame, size] = useSize<HTMLDivElement>();
  return (
    <div class="class-spread" ref={frame}>
      {size && props.costs.length > 0 && <Bars {...props} size={size} />}
    </div>
  );
}

function Bars({ costs, best, size }: Props & { size: Size }) {
  const type = clamp(size.height / 10, 12, 20);
  const { start, step, bins } = binsOf(costs, MOST_BINS, best?.value);
  const pitch = Math.min((size.width - 6 * type) / bins.length, 8 * type);
  const left = (size.width - pitch * bins.length) / 2;
  const floor = size.height - 2.1 * type;
  const unit = (floor - 3 * type) / largest(bins);
  const ticks = [...bins, 0].map((_, bin) => formatNumber(start + bin * step));
  const every = Math.ceil((type * (1 + 0.62 * largest(ticks.map(({ length }) => length)))) / pitch);
  const words = bins.flatMap((count, bin) => (count ? `${count} from ${ticks[bin]}` : []));
  const bestAt = best ? left + ((best.value - start) / step) * pitch : 0;
  return (
    <svg
      viewBox={`0 0 ${size.width} ${size.height}`}
      font-size={type}
      role="img"
      aria-label={`The spread of costs: ${words.join(", ")}`}
    >
      {best && (
        <g class="class-spread__best">
          <path d={`M${bestAt} ${floor}V${0.2 * type}`} />
          <text x={bestAt + 0.4 * type} y={1.1 * type}>
            {best.name} {formatNumber(best.value)}
          </text>
        </g>
      )}
      {bins.map((count, bin) => {
        const [x, y] = [left + bin * pitch, floor - count * unit];
        return (
          count > 0 && (
            <g key={bin}>
              <rect x={x + 1} y={y} width={pitch - 2} height={count * unit} rx={2} />
              <text class="class-spread__count" x={x + pitch / 2} y={y - 0.35 * type}>
                {count}
              </text>
            </g>
          )
        );
      })}
      <path class="class-spread__axis" d={`M${left} ${floor}h${pitch * bins.length}`} />
      {ticks.map(
        (tick, bin) =>
          bin % every === 0 && (
            <text key={bin} x={left + bin * pitch} y={floor + 1.3 * type}>
              {tick}
            </text>
          ),
      )}
    </svg>
  );
}
