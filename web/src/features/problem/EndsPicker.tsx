import { useId, useRef } from "preact/hooks";
import { Choice } from "../../controls/Choice.tsx";
import { Slider } from "../../controls/Slider.tsx";
import { usePlayground } from "../../state/playground.ts";

const PATH = 2;
const FEW = { min: 3, max: 12, step: 1 };

/** How many ends the line may have, as rows of the models' grid. */
export function EndsPicker() {
  const { document, problem } = usePlayground();
  const { maxEnds } = document.steadyInstance.value.model;
  const group = useId();
  const isFew = maxEnds !== undefined && maxEnds > PATH;
  const lastFew = useRef(FEW.min);
  if (isFew) lastFew.current = maxEnds;
  const few = lastFew.current;
  const shapes = [
    { ends: undefined, name: "Any tree", tip: "The line may branch freely." },
    {
      ends: few,
      name: `≤ ${few} ends`,
      fullName: `At most ${few} ends`,
      tip: `The line may have at most ${few} ends.`,
    },
    { ends: PATH, name: "Path", tip: "The line may not branch." },
  ];
  return (
    <>
      <p class="models__row">Shape</p>
      <div class="choices" role="radiogroup" aria-label="Shape">
        {shapes.map(({ ends, ...words }, index) => (
          <Choice
            key={index}
            group={group}
            {...words}
            checked={ends === maxEnds}
            onChoose={() => problem.limitEnds(ends)}
          />
        ))}
      </div>
      {isFew && (
        <Slider
          label="Most ends"
          symbol="Most ends"
          value={maxEnds}
          range={FEW}
          limits={{ min: FEW.min, integer: true }}
          onChange={(ends) => problem.limitEnds(ends, "ends")}
        />
      )}
    </>
  );
}
