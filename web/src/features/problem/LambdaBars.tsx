import { useState } from "preact/hooks";
import { item } from "../../basics/arrays.ts";
import { formatBrief, formatCount } from "../../basics/format.ts";
import {
  type Bar,
  barsFor,
  hasFreeBars,
  heightOfBar,
  scaleFor,
  snap,
  withBar,
  withFreeBar,
} from "../../problem/lambda.ts";
import { usePlayground } from "../../state/playground.ts";
import "./LambdaBars.css";

type Pointer = PointerEvent & { currentTarget: HTMLElement };

function ranksOf({ first, end }: Bar): string {
  if (end - first > 1) return `Ranks ${formatCount(first + 1)}–${formatCount(end)}`;
  return `Rank ${formatCount(end)}`;
}

/** λ from the largest cost down. Moving a bar makes the objective one's own. */
export function LambdaBars() {
  const { problem } = usePlayground();
  const objective = problem.objective.value;
  const lambda = problem.lambda.value;
  const bars = barsFor(lambda.length);
  const [pointedAt, pointAt] = useState(0);
  // A drag works from λ as it began, so that the scale holds still and pushed bars spring back.
  const [grabbed, setGrabbed] = useState<readonly number[]>();
  const scale = scaleFor(grabbed ?? lambda);
  const within = (index: number) => Math.min(Math.max(index, 0), bars.length - 1);
  const active = within(pointedAt);
  const heightOf = (index: number) => heightOfBar(lambda, item(bars, index));
  const reading = `${ranksOf(item(bars, active))}: ${formatBrief(heightOf(active))}`;

  function set(index: number, height: number): void {
    const snapped = snap(height, scale);
    if (snapped === heightOf(index)) return;
    const move = hasFreeBars(objective) ? withFreeBar : withBar;
    problem.setObjective(move(grabbed ?? lambda, item(bars, index), snapped), "bars of λ");
  }

  function locate({ currentTarget, clientX, clientY }: Pointer) {
    const box = currentTarget.getBoundingClientRect();
    return {
      index: within(Math.floor(((clientX - box.left) / box.width) * bars.length)),
      height: ((box.bottom - clientY) / box.height) * scale.ceiling,
    };
  }

  function onPointerDown(event: Pointer): void {
    if (event.button !== 0) return;
    const { index, height } = locate(event);
    event.currentTarget.setPointerCapture(event.pointerId);
    pointAt(index);
    setGrabbed(lambda);
    set(index, height);
  }

  function onPointerMove(event: Pointer): void {
    const { index, height } = locate(event);
    if (grabbed) set(active, height);
    else pointAt(index);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const next = { ArrowLeft: active - 1, ArrowRight: active + 1, Home: 0, End: Infinity }[
      event.key
    ];
    const steps = { ArrowUp: 1, ArrowDown: -1, PageUp: 5, PageDown: -5 }[event.key];
    if (next !== undefined) pointAt(within(next));
    else if (steps) set(active, heightOf(active) + steps * scale.step);
    else return;
    event.preventDefault();
  }

  return (
    <div class="lambda" data-free={objective.type === "general"}>
      <div
        class="lambda__bars"
        role="slider"
        tabIndex={0}
        aria-label="Bars of λ. Left and right choose a rank, up and down change it."
        aria-orientation="vertical"
        aria-valuemin={0}
        aria-valuemax={scale.ceiling}
        aria-valuenow={heightOf(active)}
        aria-valuetext={reading}
        onPointerDown={onPointerDown}
        onPointerMove={onPointerMove}
        onLostPointerCapture={() => setGrabbed(undefined)}
        onKeyDown={onKeyDown}
      >
        {bars.map(({ first }, index) => (
          <span
            key={first}
            data-active={index === active}
            style={{ "--share": heightOf(index) / scale.ceiling }}
          />
        ))}
      </div>
      <p class="lambda__axis" aria-hidden="true">
        <span>Pays most</span>
        <span class="lambda__invitation">Drag the weights λ</span>
        <span class="lambda__reading">{reading}</span>
        <span>Pays least</span>
      </p>
    </div>
  );
}
