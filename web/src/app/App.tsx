import { useIsCompact } from "../browser/use-media.ts";
import { Contained } from "../controls/Contained.tsx";
import { DropOverlay } from "../features/import/DropOverlay.tsx";
import { ImportDialog } from "../features/import/ImportDialog.tsx";
import { useImporting } from "../features/import/importing.ts";
import { ResultDetails } from "../features/result/ResultDetails.tsx";
import { ResultPanel } from "../features/result/ResultPanel.tsx";
import { OnDemand } from "../stage/OnDemand.tsx";
import { useClickerKeys } from "../stage/use-clicker-keys.ts";
import { usePlayground } from "../state/playground.ts";
import { CHARTS, Charts } from "./Charts.tsx";
import { InSight, useInSight } from "./InSight.tsx";
import { NetworkPanel } from "./NetworkPanel.tsx";
import { Notice } from "./Notice.tsx";
import { PROBLEM_CONTROLS, ProblemPanel } from "./ProblemPanel.tsx";
import { TopBar } from "./TopBar.tsx";
import "./App.css";

const loadPresenter = () => import("../features/presenter/Presenter.tsx");

/** Places the panels. What is inside them knows nothing of where they are. */
export function App() {
  const { document, stage } = usePlayground();
  const importing = useImporting();
  const isCompact = useIsCompact();
  useClickerKeys();
  const activity = stage.activity.value;
  const isPresenting = stage.isPresenting.value;
  const inSight = useInSight();
  const controls = PROBLEM_CONTROLS.filter(
    (id) => stage.shows(id) && !inSight?.controls.includes(id),
  );
  const charts = CHARTS.filter((id) => !inSight?.charts.includes(id));
  const hasValue = stage.shows("value");
  const hasStrip = stage.hasStrip.value;
  const hasCharts = hasStrip || stage.shows("bars") || stage.shows("curve");
  // A lone slider is not worth a column of the projector's width.
  const isDocked = isPresenting && !isCompact && !activity && controls.join() === "amount";
  const problem = controls.length > 0 && (
    <section class="app__problem" aria-label="Problem" key={document.timesOpened.value}>
      <Contained name="The controls">
        <ProblemPanel among={controls} />
      </Contained>
    </section>
  );
  const result = hasValue && (
    <Contained name="The result">
      <ResultPanel>{!isCompact && <ResultDetails />}</ResultPanel>
    </Contained>
  );
  const details = isCompact && (hasValue || hasCharts) && (
    <section class="app__details" aria-label="Figures and charts">
      {inSight && !inSight.hasValue && result}
      <Contained name="The figures">{hasValue && <ResultDetails />}</Contained>
      {!hasStrip && <Charts among={charts} />}
    </section>
  );
  const modes = [
    isCompact && "compact",
    activity && "guided",
    isPresenting && "presenting",
    inSight && "pointing",
  ];
  return (
    <div class={["app", ...modes.filter(Boolean).map((mode) => `app--${mode}`)].join(" ")}>
      <Contained name="The top bar">
        {isPresenting ? <OnDemand load={loadPresenter} /> : <TopBar />}
      </Contained>
      <main class="app__main">
        {(activity || (problem && !isDocked) || details) && (
          <div class="app__side" data-guide-scroller>
            {activity && (
              <Contained key={activity.keys[0]} name="This activity">
                <OnDemand load={activity.load} mayHideOptimum />
              </Contained>
            )}
            {isCompact && hasStrip && !inSight && <Charts />}
            {problem}
            {details}
          </div>
        )}
        <section class="app__map" aria-label="Network">
          <Contained name="The network">
            <NetworkPanel />
          </Contained>
          <Notice />
        </section>
        {inSight && <InSight {...inSight} result={result} />}
        {!inSight && (hasValue || isDocked || (hasCharts && !isCompact)) && (
          <section class="app__result" aria-label="Result">
            {isDocked && problem}
            {result}
            {!isCompact && <Charts />}
          </section>
        )}
      </main>
      {importing.isOpen.value && (
        <Contained name="The import">
          <ImportDialog />
        </Contained>
      )}
      {stage.allows("library") && <DropOverlay />}
    </div>
  );
}
