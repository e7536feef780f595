import { useRef } from "preact/hooks";
import { type Objective, parseInstance } from "trunkline";
import { messageOf, parseNumber } from "../../basics/format.ts";
import { Field } from "../../controls/Field.tsx";
import { Slider } from "../../controls/Slider.tsx";
import { firstRise } from "../../problem/convexity.ts";
import { usePlayground } from "../../state/playground.ts";
import { TrimmingControls } from "./TrimmingControls.tsx";

const SHARE = { min: 0, max: 1, step: 0.01 };
const TIER_WEIGHT = { min: 0, max: 10, step: 0.1 };

export function ObjectiveParameters() {
  const { problem } = usePlayground();
  const objective = problem.objective.value;
  const set = problem.setObjective;
  switch (objective.type) {
    case "k-centrum":
      return <CountSlider k={objective.k} onChange={(k) => set({ ...objective, k })} />;
    case "centdian":
      return (
        <Slider
          label="Share γ of the worst cost"
          symbol="γ"
          value={objective.gamma}
          range={SHARE}
          limits={{ max: 1 }}
          onChange={(gamma) => set({ ...objective, gamma })}
        />
      );
    case "two-level":
      return (
        <>
          <CountSlider k={objective.k} onChange={(k) => set({ ...objective, k })} />
          <TierSliders objective={objective} />
        </>
      );
    case "trimmed":
      return <TrimmingControls objective={objective} />;
    case "custom":
    case "general":
      return <LambdaField {...objective} />;
    default:
      return null;
  }
}

function CountSlider({ k, onChange }: { k: number; onChange(k: number): void }) {
  const max = usePlayground().problem.customerCount.value;
  return (
    <Slider
      label="Number k of largest costs"
      symbol="k"
      value={k}
      range={{ min: 1, max, step: 1 }}
      limits={{ min: 1, max, integer: true }}
      onChange={onChange}
    />
  );
}

type TwoLevel = Extract<Objective, { type: "two-level" }>;

/** Each weight pushes the other along, which keeps a ≥ b. */
function TierSliders({ objective }: { objective: TwoLevel }) {
  const { problem } = usePlayground();
  // Typing 0.8 passes through 0, so a push lasts only while the weight that made it stays there.
  const last = useRef<{ moved: "a" | "b"; from: TwoLevel; to: TwoLevel }>(undefined);
  function move(moved: "a" | "b", weight: number): void {
    const before = last.current;
    const goesOn =
      before?.moved === moved && before.to.a === objective.a && before.to.b === objective.b;
    const from = goesOn ? before.from : objective;
    const to =
      moved === "a"
        ? { ...objective, a: weight, b: Math.min(weight, from.b) }
        : { ...objective, a: Math.max(weight, from.a), b: weight };
    last.current = { moved, from, to };
    problem.setObjective(to);
  }
  return (
    <>
      <Slider
        label="Weight a of the largest costs"
        symbol="a"
        value={objective.a}
        range={TIER_WEIGHT}
        onChange={(a) => move("a", a)}
      />
      <Slider
        label="Weight b of the other costs"
        symbol="b"
        value={objective.b}
        range={TIER_WEIGHT}
        onChange={(b) => move("b", b)}
      />
    </>
  );
}

function LambdaField({ type, lambda }: Extract<Objective, { lambda: number[] }>) {
  const { document } = usePlayground();
  function accept(text: string): string | undefined {
    const words = text.split(/[\s,;]+/).filter(Boolean);
    const unreadable = words.find((word) => Number.isNaN(parseNumber(word)));
    if (unreadable) return `“${unreadable}” is not a number.`;
    const objective = { type, lambda: words.map(parseNumber) };
    const rise = type === "custom" ? firstRise(objective.lambda) : -1;
    if (rise >= 0) {
      return `λ rises from ${words[rise - 1]} to ${words[rise]}. Put the largest cost’s weight first, or switch on “Free bars” if it is meant to rise.`;
    }
    try {
      parseInstance({ ...document.instance.value, objective });
    } catch (error) {
      return messageOf(error);
    }
    document.edit({ objective });
    return undefined;
  }
  return <Field label="Weights λ, largest cost first" text={lambda.join(", ")} accept={accept} />;
}
