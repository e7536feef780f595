import type { Assessment, Evaluation } from "trunkline";
import { formatBrief, formatNumber } from "../../../basics/format.ts";
import { limitName, objectiveName, problemName } from "../../../problem/problem-name.ts";
import { useAnalysis } from "../analysis.ts";
import "./Comparison.css";

/** The two lines side by side, each priced under both problems. */
export function ComparisonTable() {
  const { comparison } = useAnalysis();
  const failure = comparison.failure.value;
  const crossed = comparison.crossed.value;
  if (failure || !crossed?.value) {
    return (
      <p class="comparison__note" role="status">
        {failure ? `The pinned problem has no answer here. ${failure}` : "Comparing…"}
      </p>
    );
  }
  const { pinned, current } = crossed.question;
  const { pinnedAsCurrent, currentAsPinned } = crossed.value;
  const [then, now] = [pinned, current].map(({ instance: { objective, model } }) =>
    [objectiveName(objective), limitName(model, "≤")].filter(Boolean).join(", "),
  );
  const figures = [
    ["Line length", "length", formatNumber],
    ["Mean distance", "meanDistance", formatBrief],
    ["Worst distance", "worstDistance", formatBrief],
  ] as const;
  return (
    <div class="comparison" data-stale={comparison.isStale.value}>
      <table aria-label="Comparison">
        <thead>
          <tr>
            <td>
              {pinnedAsCurrent.isFeasible && currentAsPinned.isFeasible
                ? ""
                : "* not allowed there"}
            </td>
            <th scope="col">
              <span class="swatch swatch--pinned" /> Pinned
            </th>
            <th scope="col">
              <span class="swatch" /> Now
            </th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th scope="row" title={problemName(pinned.instance)}>
              Cost as pinned · {then}
            </th>
            <Cost of={pinned.result} />
            <Cost of={currentAsPinned} />
          </tr>
          <tr>
            <th scope="row" title={problemName(current.instance)}>
              Cost as now · {now}
            </th>
            <Cost of={pinnedAsCurrent} />
            <Cost of={current.result} />
          </tr>
          {figures.map(([name, key, format]) => (
            <tr key={key}>
              <th scope="row">{name}</th>
              <td>{format(pinned.result[key])}</td>
              <td>{format(current.result[key])}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

const BREACHES = [
  ["budget", "Over the budget."],
  ["root", "Misses the root."],
  ["wholeEdges", "Ends inside an edge."],
  ["ends", "Has too many ends."],
] as const;

/** A line may beat the other's optimum by breaking its rules, which must not pass unmarked. */
function Cost({ of }: { of: Evaluation | Assessment }) {
  const breaches = BREACHES.filter(([rule]) => "fits" in of && of.fits[rule] === false);
  const why = breaches.map(([, text]) => text).join(" ");
  return (
    <td class={"fits" in of ? undefined : "comparison__own"} title={why || undefined}>
      {formatNumber(of.value)}
      {why && <span class="comparison__breach">*</span>}
    </td>
  );
}
