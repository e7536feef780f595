import { Contained } from "../controls/Contained.tsx";
import { Chart } from "../features/result/Chart.tsx";
import { CostBars } from "../features/result/CostBars.tsx";
import { TradeOffChart } from "../features/result/TradeOffChart.tsx";
import { Lockable } from "../stage/Staged.tsx";
import { usePlayground } from "../state/playground.ts";

/** The charts that are not hidden, or the panel that an activity puts in their place. */
export function Charts() {
  return (
    <Contained name="The charts">
      <ShownCharts />
    </Contained>
  );
}

function ShownCharts() {
  const { stage, solution } = usePlayground();
  if (stage.hasStrip.value) return <Strip />;
  const isWithheld = !solution.showsOptimum.value && !solution.answer.value;
  return (
    <>
      {stage.shows("bars") &&
        (isWithheld ? <Chart title="Who pays what" note="No line to show yet" /> : <CostBars />)}
      {stage.shows("curve") && (
        <Lockable control="amount" kind="chart">
          <TradeOffChart />
        </Lockable>
      )}
    </>
  );
}

function Strip() {
  return <div class="app__strip">{usePlayground().stage.strips.top.value}</div>;
}
