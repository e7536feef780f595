import { useEffect } from "preact/hooks";
import type { Curve } from "trunkline";
import { item } from "../../basics/arrays.ts";
import { formatBrief, formatNumber, formatShareBound } from "../../basics/format.ts";
import { stopAt } from "../../problem/ranges.ts";
import { type Playground, usePlayground } from "../../state/playground.ts";
import { useAnalysis } from "./analysis.ts";
import { Chart, type Handle } from "./Chart.tsx";
import { CurvePlot } from "./CurvePlot.tsx";
import { nearestTo, pricedPoints, slopeAt, stepFrom } from "./curve.ts";
import { isDrawnBesideSolve } from "./trade-off.ts";

const TITLE = "Cost against length";
const ACCURACY =
  "How far below this curve the true one can be, as a share of the cost with no line";

/** The trade-off curve, on which the budget or α is set by dragging. */
export function TradeOffChart() {
  const playground = usePlayground();
  const { tradeOff, comparison } = useAnalysis();
  const { problem, solution } = playground;
  useEffect(tradeOff.watch, [tradeOff]);
  const { value, failure } = tradeOff.reply.value ?? {};
  if (solution.failure.value) return <Chart title={TITLE} note="No curve to show" />;
  if (failure) {
    const retry = (
      <button type="button" class="text-button" onClick={tradeOff.retry}>
        Redraw
      </button>
    );
    return <Chart title={TITLE} aside={retry} note={<span title={failure}>{failure}</span>} />;
  }
  if (!value) {
    const isDue =
      solution.phase.value === "finished" ||
      isDrawnBesideSolve(playground.document.steadyInstance.value);
    return <Chart title={TITLE} note={isDue ? "Computing…" : "Drawn once the solve ends"} />;
  }

  const { curve, fullLength, isRefining } = value;
  const stale = tradeOff.isStale.value;
  const model = problem.model.value;
  const result = solution.answer.value?.result;
  const alpha =
    model.type === "strategic"
      ? model.alpha
      : (result?.certificate?.alpha ?? slopeAt(curve, model.budget));
  const note =
    alpha === undefined
      ? "Drag to set the budget"
      : `Drag the dot · tangent α = ${formatBrief(alpha)}`;
  return (
    <Chart
      title={TITLE}
      aside={
        <span data-testid="curve-error" title={ACCURACY}>
          {stale ? "" : accuracyOf(curve, isRefining)}
        </span>
      }
      note={note}
      stale={stale}
      handle={{ label: "Trade-off curve", ...movesAlong(curve, playground) }}
    >
      {(size) => (
        <CurvePlot
          curve={curve}
          size={size}
          fullLength={fullLength}
          model={model}
          alpha={solution.showsOptimum.value ? alpha : undefined}
          current={result}
          pinned={comparison.crossed.value?.value?.pinnedAsCurrent}
          stale={solution.isStale.value}
        />
      )}
    </Chart>
  );
}

function accuracyOf({ error, points }: Curve, isRefining: boolean): string {
  if (error === 0) return "exact";
  const share = Math.ceil((1e4 * error) / item(points, 0).cost) / 1e4;
  return `${share < 1 ? `within ${formatShareBound(share)}` : "no bound"}${isRefining ? "…" : ""}`;
}

function movesAlong(curve: Curve, { document, problem }: Playground): Omit<Handle, "label"> {
  const model = problem.model.value;
  const fullLength = problem.fullLength.value;

  if (model.type === "strategic") {
    const points = pricedPoints(curve);
    const index = points.findIndex((point) => point.alpha <= model.alpha);
    const choose = ({ price }: { price: number }) => {
      if (price !== model.alpha) document.edit({ model: { ...model, alpha: price } });
    };
    return {
      now: points[index]?.length ?? fullLength,
      max: fullLength,
      text: `α = ${formatNumber(model.alpha)}`,
      onPoint: (share) => choose(nearestTo(points, share * fullLength)),
      onStep: (steps) => choose(stepFrom(points, index, steps)),
    };
  }

  const range = problem.budgets.value;
  const choose = (budget: number) => {
    if (budget !== model.budget) document.edit({ model: { ...model, budget } });
  };
  const chooseNear = (length: number) =>
    choose(stopAt(range, Math.min(Math.max(length / range.max, 0), 1)));
  return {
    now: model.budget,
    max: fullLength,
    text: `Budget ${formatNumber(model.budget)}`,
    onPoint: (share) => chooseNear(share * fullLength),
    onStep(steps) {
      if (curve.shape !== "staircase") return chooseNear(model.budget + steps * range.step);
      const stairs = curve.points.map(({ length }) => Number(length.toPrecision(12)));
      const index = stairs.findLastIndex((length) => length <= model.budget);
      choose(stepFrom(stairs, index, steps));
    },
  };
}
