import { useMemo } from "preact/hooks";
import type { Result } from "trunkline";
import { item, largest } from "../../basics/arrays.ts";
import { counted, formatCount, formatNumber } from "../../basics/format.ts";
import { costLevel } from "../../drawing/cost-levels.ts";
import { skippedRanks } from "../../drawing/counting.ts";
import type { Size } from "../../drawing/geometry.ts";
import { pixels } from "../../drawing/paths.ts";
import { customerName } from "../../problem/formula.ts";
import { heightOfBar } from "../../problem/lambda.ts";
import { usePlayground } from "../../state/playground.ts";
import { Chart, CostAxis } from "./Chart.tsx";
import { chartedRanks, describeLambda } from "./ranks.ts";

const TITLE = "Who pays what";
const LEAST_BAR_PIXELS = 2;
/** Shares of the height: λ has a lane of its own above the costs. */
const LAMBDA_LANE = 0.15;
const COST_LANE = 0.76;

/** The customers' costs from the dearest down, each under the λ that weighs it. */
export function CostBars() {
  const { solution, attention } = usePlayground();
  const answer = solution.answer.value;
  const payers = answer?.instance.customers ?? answer?.instance.nodes;
  const shown = useMemo(() => chartedRanks(payers ?? []), [payers]);
  if (!answer) {
    return <Chart title={TITLE} note={solution.failure.value ? "No line to show" : "Solving…"} />;
  }
  const { instance, result } = answer;
  const { costs, order } = result.customers;
  const ranks = attention.customers.value.map((lit) => order.indexOf(lit)).sort((a, b) => a - b);
  const [rank] = ranks;

  function describe(rank: number): string {
    const customer = item(order, rank);
    const [cost, weight] = [item(costs, customer), item(result.lambda, rank)].map(formatNumber);
    return `${formatCount(rank + 1)}. ${customerName(instance, customer)} pays ${cost}, with λ = ${weight}`;
  }

  function attend(rank: number): void {
    const customer = item(order, Math.min(Math.max(rank, 0), shown - 1));
    attention.subject.value = { customer };
  }

  return (
    <Chart
      title={TITLE}
      aside={
        shown < order.length ? `${formatCount(shown)} with weight` : counted(shown, "customer")
      }
      note={rank === undefined ? describeLambda(result.lambda, shown) : describe(rank)}
      stale={solution.isStale.value}
      handle={{
        label: "Costs from the dearest down",
        now: rank ?? 0,
        max: shown - 1,
        text: describe(rank ?? 0),
        hovers: true,
        onPoint: (share) => attend(Math.floor(share * shown)),
        onStep: (steps) => attend((rank ?? -1) + steps),
        onLeave() {
          attention.subject.value = undefined;
        },
      }}
    >
      {(size) => (
        <Bars result={result} length={shown} lit={ranks.filter((lit) => lit < shown)} size={size} />
      )}
    </Chart>
  );
}

interface BarsProps {
  result: Result;
  /** How many ranks are charted. */
  length: number;
  lit: number[];
  size: Size;
}

/** Where there are too many to draw, a bar stands for a run of ranks and shows its dearest. */
function Bars({ result, length, lit, size }: BarsProps) {
  const { width, height } = size;
  const { lambda, customers } = result;
  const costAt = (rank: number) => item(customers.costs, item(customers.order, rank));
  const count = Math.min(length, Math.ceil(width / LEAST_BAR_PIXELS));
  const pitch = width / count;
  const gap = pitch > 4 ? pitch * 0.2 : 0;
  const highest = costAt(0);
  const y = (cost: number) => height * (1 - (COST_LANE * cost) / (highest || 1));
  const lane = height * LAMBDA_LANE;
  const bar = (index: number, top: number, bottom: number) =>
    `M${pixels(index * pitch + gap / 2)} ${pixels(bottom)}V${pixels(top)}` +
    `H${pixels((index + 1) * pitch - gap / 2)}V${pixels(bottom)}z`;
  const ranks = Array.from({ length: count }, (_, index) => Math.ceil((index * length) / count));
  const weights = ranks.map((first, index) =>
    heightOfBar(lambda, { first, end: ranks[index + 1] ?? length }),
  );
  const heaviest = largest(weights) || 1;
  const weightBars = weights.map((weight, index) =>
    bar(index, lane - Math.max((lane * weight) / heaviest, 0.5), lane),
  );
  const skipped = new Set(skippedRanks(lambda));
  const leftOut: string[] = [];
  // Bars too narrow for a gap share a path with those that look alike.
  const runs = new Map<string, { level: number; isIdle: boolean; path: string }>();
  for (const [index, rank] of ranks.entries()) {
    if (skipped.has(rank)) {
      leftOut.push(bar(index, y(costAt(rank)), height));
      continue;
    }
    const [level, isIdle] = [costLevel(costAt(rank), highest), weights[index] === 0];
    const key = gap ? `${index}` : `${level} ${isIdle}`;
    const path = (runs.get(key)?.path ?? "") + bar(index, y(costAt(rank)), height);
    runs.set(key, { level, isIdle, path });
  }
  return (
    <>
      <CostAxis top={highest} y={y} width={width} />
      <text y={lane / 2} dx="-0.5em" dy="0.35em" text-anchor="end">
        λ
      </text>
      <path class="bars__lambda" d={weightBars.join("")} />
      <g class={gap ? "bars__bar" : undefined} shape-rendering={gap ? "auto" : "crispEdges"}>
        {[...runs].map(([key, { level, isIdle, path }]) => (
          <path
            key={key}
            data-testid="cost-bar"
            class={isIdle ? "bars__idle" : undefined}
            style={{ fill: `var(--cost-${level})` }}
            d={path}
          />
        ))}
      </g>
      {leftOut.length > 0 && (
        <path
          class="bars__left-out"
          data-testid="left-out-bars"
          data-outlined={gap > 0}
          d={leftOut.join("")}
        />
      )}
      <path
        class="bars__lit"
        d={lit.map((rank) => bar(Math.floor((rank * count) / length), -2, height + 2)).join("")}
      />
      <text y={height} dy="1.4em">
        dearest
      </text>
      <text x={width} y={height} dy="1.4em" text-anchor="end">
        cheapest
      </text>
    </>
  );
}
