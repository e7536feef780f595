import { useMemo } from "preact/hooks";
import type { Instance, Result } from "trunkline";
import { item } from "../../basics/arrays.ts";
import { counted, formatLowerBound, formatNumber, formatShare } from "../../basics/format.ts";
import { Button } from "../../controls/Button.tsx";
import type { Network } from "../../drawing/network.ts";
import { useNetwork } from "../../exercises/use-network.ts";
import { sketchOf } from "../../sketch/carrier.ts";
import { EMPTY, type Sketch } from "../../sketch/sketch.ts";
import { ClassMap } from "./ClassMap.tsx";
import { counts, type Mark, VERDICTS } from "./judging.ts";
import { keep, kept } from "./kept-class.ts";
import { shownName } from "./Marks.tsx";
import { Spread } from "./Spread.tsx";

interface Props {
  instance: Instance;
  /** Those of this scene. */
  marks: readonly Mark[];
  result: Result | undefined;
  chosen: Mark | undefined;
  onBack(): void;
}

function lineOf(network: Network, { facility: { nodes, segments } }: Result): Sketch {
  if (segments.length > 0) return sketchOf(network, segments);
  return { ...EMPTY, ends: nodes.slice(0, 1).map((id) => ({ node: network.indexOf(id) })) };
}

const figuresOf = ({ value, length }: Pick<Result, "value" | "length">) =>
  `Cost ${formatNumber(value)} · length ${formatNumber(length)}`;

function medianOf(values: readonly number[]): number {
  const ordered = values.toSorted((a, b) => a - b);
  return (item(ordered, (ordered.length - 1) >> 1) + item(ordered, ordered.length >> 1)) / 2;
}

/** The whole class on one scene's network, or the chosen attempt beside the optimum. */
export function Pictures({ instance, marks, result, chosen, onBack }: Props) {
  const network = useNetwork(instance);
  const ground = { network, existing: instance.existing };
  const shown = kept.value.showsOptimum ? result : undefined;
  const best = useMemo(() => shown && lineOf(network, shown), [network, shown]);
  const isProven = result?.status === "optimal";
  const bestName = isProven ? "Optimum" : "Best found";
  const lines = useMemo(
    () =>
      marks.flatMap(({ line, verdict }) =>
        line && verdict !== "other-problem" ? line.sketch : [],
      ),
    [marks],
  );

  if (chosen) {
    const { line, assessment, verdict, gap, reason } = chosen;
    const standing = shown && gap ? `${formatShare(gap)} above the optimum` : VERDICTS[verdict];
    const proof =
      shown && !isProven && `The optimum is at least ${formatLowerBound(shown.lowerBound)}.`;
    return (
      <div class="class-pair">
        <figure>
          <figcaption>
            <h2 dir="auto">{shownName(chosen)}</h2>
            <p>
              {assessment && `${figuresOf(assessment)} · `}
              {standing}. {reason}
            </p>
            <Button icon="previous" label="Whole class" onClick={onBack} />
          </figcaption>
          <ClassMap {...ground} label="The attempt" lines={line ? [line.sketch] : []} />
        </figure>
        <figure>
          <figcaption>
            <h2>{bestName}</h2>
            <p>
              {shown && figuresOf(shown)} {proof}
            </p>
          </figcaption>
          {best ? (
            <ClassMap {...ground} label={bestName} lines={[]} best={best} />
          ) : (
            <Button
              label="Reveal it"
              disabled={!result}
              onClick={() => keep({ showsOptimum: true })}
            />
          )}
        </figure>
      </div>
    );
  }

  const costs = marks.flatMap((mark) =>
    counts(mark) && mark.assessment?.value !== undefined ? mark.assessment.value : [],
  );
  const optimal = marks.filter(({ verdict }) => verdict === "optimal").length;
  const summary = [
    `${costs.length} feasible of ${marks.length}`,
    costs.length > 0 && `median ${formatNumber(medianOf(costs))}`,
    shown && (isProven ? `${optimal} optimal` : "the optimum is not proven"),
  ];
  return (
    <div class="class-whole">
      <figure>
        <figcaption>
          <h2>What the class built</h2>
          <p>
            Of {counted(lines.length, "line")}, how many use each edge or point.{" "}
            {best && <span class="class-key">{bestName}</span>}
          </p>
        </figcaption>
        <ClassMap
          {...ground}
          label="The class on the network"
          lines={lines}
          best={best}
          isCounted
        />
      </figure>
      <figure>
        <figcaption>
          <h2>What it costs</h2>
          <p>{summary.filter(Boolean).join(" · ")}</p>
        </figcaption>
        <Spread costs={costs} best={shown && { name: bestName, value: shown.value }} />
      </figure>
    </div>
  );
}
