import { useId } from "preact/hooks";
import { Choice } from "../../controls/Choice.tsx";
import { NumberField } from "../../controls/Field.tsx";
import { Slider } from "../../controls/Slider.tsx";
import {
  allBut,
  countsAllOthers,
  ninthDecile,
  type Trimmed,
  withSkip,
} from "../../problem/trimming.ts";
import { usePlayground } from "../../state/playground.ts";

/** How many of the largest costs are left out, and how many count after them. */
export function TrimmingControls({ objective }: { objective: Trimmed }) {
  const { problem } = usePlayground();
  const customers = problem.customerCount.value;
  const group = useId();
  const { skip, k } = objective;
  const countsAll = countsAllOthers(objective, customers);
  const move = (next: Trimmed) => problem.setObjective(next, "trimming");
  return (
    <div class="trimming">
      <Slider
        label="Ignore the worst few"
        symbol="Ignore"
        value={skip}
        // A drag to the very end would leave one to count, and so turn a sum into a quantile.
        range={{ min: 0, max: customers - (k > 1 ? 2 : 1), step: 1 }}
        limits={{ max: customers - 1, integer: true }}
        onChange={(next) =>
          move(countsAll ? allBut(next, customers) : withSkip(objective, next, customers))
        }
      />
      <div class="trimming__count">
        <span class="slider__label">Count</span>
        <div class="choices">
          <Choice
            group={group}
            name="The rest"
            tip="Add up all the costs that are not ignored."
            checked={countsAll}
            disabled={customers < 2}
            onChoose={() => problem.setObjective(allBut(Math.min(skip, customers - 2), customers))}
          />
          <Choice
            group={group}
            name="Quantile"
            tip="Only the next cost counts: at first, the one that nine in ten stay within."
            checked={k === 1}
            onChoose={() => problem.setObjective(ninthDecile(customers))}
          />
        </div>
        <NumberField
          label="Number k of costs that count"
          value={k}
          min={1}
          max={customers - skip}
          integer
          onChange={(next) => move({ ...objective, k: next })}
        />
      </div>
    </div>
  );
}
