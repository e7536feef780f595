import { formatLength } from "../../basics/format.ts";
import { Button } from "../../controls/Button.tsx";
import { Hint } from "../../controls/Section.tsx";
import { Slider } from "../../controls/Slider.tsx";
import { usePlayground } from "../../state/playground.ts";
import "./AmountSlider.css";

/** The page's main control: the budget, or the price α of a unit of length. */
export function AmountSlider() {
  const { document, problem } = usePlayground();
  const model = problem.model.value;
  const { lengthUnit } = document.steadyInstance.value;
  const fullLength = formatLength(problem.fullLength.value, lengthUnit);
  return (
    <div class="amount">
      {model.type === "tactical" ? (
        <>
          <Slider
            key="budget"
            label="Budget"
            value={model.budget}
            range={problem.budgets.value}
            onChange={(budget) => document.edit({ model: { ...model, budget } })}
          >
            <PlayButton />
          </Slider>
          <Hint>
            {document.network.value.hasCycles
              ? `How long the line may be. ${model.maxEnds ? `None exceeds ${fullLength}` : `${fullLength} reaches all`}.`
              : `How long the line may be, of ${fullLength} in all.`}
          </Hint>
        </>
      ) : (
        <>
          <Slider
            key="alpha"
            label="Price of length α"
            value={model.alpha}
            range={problem.prices.value}
            onChange={(alpha) => document.edit({ model: { ...model, alpha } })}
          >
            <PlayButton />
          </Slider>
          <Hint>{`What each ${lengthUnit ?? "unit"} of line costs to build.`}</Hint>
        </>
      )}
    </div>
  );
}

function PlayButton() {
  const { sweep } = usePlayground().problem;
  return sweep.isPlaying.value ? (
    <Button kind="icon" icon="pause" label="Pause" onClick={sweep.pause} />
  ) : (
    <Button kind="icon" icon="play" label="Play" onClick={sweep.play} />
  );
}
