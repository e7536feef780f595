import type { ComponentChildren } from "preact";
import { useIsCompact } from "../browser/use-media.ts";
import { Contained } from "../controls/Contained.tsx";
import { usePlayground } from "../state/playground.ts";
import { CHARTS, Charts } from "./Charts.tsx";
import { PROBLEM_CONTROLS, ProblemPanel } from "./ProblemPanel.tsx";
import "./InSight.css";

/** What a guide points at and a small screen would leave below the fold, if there is any. */
export function useInSight() {
  const { stage } = usePlayground();
  const isCompact = useIsCompact();
  const controls = PROBLEM_CONTROLS.filter(stage.shows).filter(stage.pointsAt);
  const charts = CHARTS.filter(stage.shows).filter(stage.pointsAt);
  const isNeeded = controls.length + charts.length > 0 || stage.pointsAt("strip");
  if (!isCompact || !isNeeded) return undefined;
  return { controls, charts, hasValue: stage.pointsAt("value") };
}

type Props = NonNullable<ReturnType<typeof useInSight>> & { result: ComponentChildren };

/** Holds those parts still under the network while the guide scrolls. */
export function InSight({ controls, charts, hasValue, result }: Props) {
  const { document } = usePlayground();
  return (
    <section class="in-sight" aria-label="What the text is about">
      {hasValue && result}
      <Charts among={charts} />
      {controls.length > 0 && (
        <Contained name="The controls" key={document.timesOpened.value}>
          <ProblemPanel among={controls} />
        </Contained>
      )}
    </section>
  );
}
