import { Contained } from "../controls/Contained.tsx";
import { Chart } from "../features/result/Chart.tsx";
import { CostBars } from "../features/result/CostBars.tsx";
import { TradeOffChart } from "../features/result/TradeOffChart.tsx";
import { Lockable } from "../stage/Staged.tsx";
import { usePlayground } from "../state/playground.ts";

export const CHARTS = ["bars", "curve"] as const;

interface Props {
  among?: readonly (typeof CHARTS)[number][];
}

/** The charts that are not hidden, or the panel that an activity puts in their place. */
export function Charts({ among = CHARTS }: Props) {
  return (
    <Contained name="The charts">
      <ShownCharts among={among} />
    </Contained>
  );
}

function ShownCharts({ among }: Required<Props>) {
  const { stage, solution } = usePlayground();
  if (stage.hasStrip.value) return <Strip />;
  const isWithheld = !solution.showsOptimum.value && !solution.answer.value;
  const shown = among.filter(stage.shows);
  return (
    <>
      {shown.includes("bars") &&
        (isWithheld ? <Chart title="Who pays what" note="No line to show yet" /> : <CostBars />)}
      {shown.includes("curve") && (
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
