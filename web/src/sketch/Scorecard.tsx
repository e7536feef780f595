import type { Assessment, Evaluation, Instance, Model, Result } from "trunkline";
import { formatNumber } from "../basics/format.ts";
import { Icon } from "../controls/Icon.tsx";
import { areEqual } from "../problem/sameness.ts";
import { usePlayground } from "../state/playground.ts";
import { placeName } from "./marks.ts";
import { breaches, CHANGED_PROBLEM, leftOutBy, verdictOn } from "./verdict.ts";

interface Props {
  instance: Instance;
  evaluation: Assessment | undefined;
  /** Once it is revealed. */
  best: Result | undefined;
  /** Whether it is someone else’s. */
  isReceived: boolean;
  /** Whether the problem is not the one that was set. */
  isChanged: boolean;
}

type Row = readonly [
  name: string,
  field: "length" | "ends" | "diameter" | "transportCost" | "value",
];

function rowsOf(model: Model): Row[] {
  const ends: Row[] =
    model.maxEnds === undefined ? [] : [[`Ends, at most ${model.maxEnds}`, "ends"]];
  if (model.type === "tactical") {
    return [["Length", "length"], ...ends, ["Cost", "value"]];
  }
  return [
    [`Length, at ${formatNumber(model.alpha)} a unit`, "length"],
    ...(model.beta
      ? [[`Diameter, at ${formatNumber(model.beta)} a unit`, "diameter"] as const]
      : []),
    ...ends,
    ["Travel cost", "transportCost"],
    ["Total cost", "value"],
  ];
}

function feasibleText(model: Model, { length }: Evaluation): string {
  if (model.type !== "tactical" || model.budget === 0) return "Feasible.";
  if (length > model.budget || areEqual(length, model.budget))
    return "Feasible. The budget is used up.";
  return `Feasible, with ${formatNumber(model.budget - length)} of ${formatNumber(model.budget)} left.`;
}

/** The attempt's figures and whether it keeps the rules; after the reveal, the optimum's too. */
export function Scorecard({ instance, evaluation, best, isReceived, isChanged }: Props) {
  const { model } = instance;
  const network = usePlayground().document.network.value;
  const root = model.root === undefined ? -1 : network.indexOf(model.root);
  const rootName = root < 0 ? undefined : placeName(network, { node: root });
  const faults = evaluation ? breaches(evaluation, model, rootName) : [];
  const subject = isReceived ? "This line" : "Your line";
  const verdict =
    evaluation && best && (isChanged ? CHANGED_PROBLEM : verdictOn(evaluation, best, subject));
  const budget = model.type === "tactical" ? model.budget : 0;
  const leftOut = evaluation && leftOutBy(evaluation, instance);
  const cell = (figure: number | undefined, id: string) => (
    <td data-testid={id} data-value={figure}>
      {figure === undefined ? "–" : formatNumber(figure)}
    </td>
  );
  return (
    <div class="sketch-card scorecard">
      <div aria-live="polite" data-testid="verdict">
        {verdict && (
          <p class="scorecard__verdict" data-tone={verdict.tone}>
            <strong>{verdict.title}</strong> {verdict.text}
          </p>
        )}
      </div>
      <table>
        <thead>
          <tr>
            <td />
            <th scope="col" class="ink-key" data-ink="own">
              {isReceived ? "Handed in" : "Yours"}
            </th>
            {best && (
              <th scope="col" class="ink-key" data-ink="best">
                {best.status === "optimal" ? "Optimum" : "Best found"}
              </th>
            )}
          </tr>
        </thead>
        <tbody>
          {rowsOf(model).map(([name, field]) => (
            <tr key={field}>
              <th scope="row">{name}</th>
              {cell(evaluation?.[field], `attempt-${field}`)}
              {best && cell(best[field], `best-${field}`)}
            </tr>
          ))}
        </tbody>
      </table>
      {budget > 0 && (
        <div class="scorecard__meter" data-over={evaluation?.fits.budget === false}>
          <div style={{ width: `${Math.min((evaluation?.length ?? 0) / budget, 1) * 100}%` }} />
        </div>
      )}
      <p
        class="scorecard__fit"
        role="status"
        data-testid="feasibility"
        data-tone={evaluation && (evaluation.isFeasible ? "good" : "warn")}
      >
        {evaluation && <Icon name={evaluation.isFeasible ? "check" : "alert"} />}
        {evaluation ? faults.join(" ") || feasibleText(model, evaluation) : "Nothing is built yet."}
      </p>
      {leftOut && (
        <p class="sketch-panel__note" data-testid="left-out-names">
          {leftOut}
        </p>
      )}
    </div>
  );
}
