import { formatBrief, formatNumber } from "../../basics/format.ts";
import { isConvex } from "../../problem/convexity.ts";
import { usePlayground } from "../../state/playground.ts";
import { useAnalysis } from "./analysis.ts";
import { ConvexityNote } from "./ConvexityNote.tsx";
import { Formula } from "./Formula.tsx";
import { useOverlays } from "./use-overlays.ts";
import "./ResultDetails.css";

/** How the value comes about and what the line is like. A proof or a comparison replaces it. */
export function ResultDetails() {
  const { solution } = usePlayground();
  const analysis = useAnalysis();
  const answer = solution.answer.value;
  const isProving = analysis.proof.isShown.value;
  const overlays = useOverlays(isProving || analysis.comparison.isPinned.value);
  if (overlays) return isProving ? <overlays.ProofText /> : <overlays.ComparisonTable />;
  if (!answer) return null;
  const { length, meanDistance, worstDistance } = answer.result;
  const { lengthUnit } = answer.instance;
  const figures = [
    ["Line length", formatNumber(length)],
    ["Mean distance", formatBrief(meanDistance)],
    ["Worst distance", formatBrief(worstDistance)],
  ];
  return (
    <div class="details" data-stale={solution.isStale.value}>
      <Formula answer={answer} />
      {!isConvex(answer.instance) && <ConvexityNote instance={answer.instance} />}
      <dl class="figures">
        {figures.map(([name, figure]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>
              {figure}
              {lengthUnit && <small> {lengthUnit}</small>}
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
