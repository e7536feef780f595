import { useLayoutEffect, useState } from "preact/hooks";
import type { Assessment, Instance, Method } from "trunkline";
import { Replay } from "../../replay/Replay.tsx";
import { writeAttempt } from "../../sketch/attempt.ts";
import { Challenge } from "../../sketch/Challenge.tsx";
import { sketchOf } from "../../sketch/carrier.ts";
import { SideLine } from "../../sketch/SideLine.tsx";

import { useMapLayer } from "../../stage/hooks.ts";
import { usePlayground } from "../../state/playground.ts";
import { type Figures, figuresOf, type Priced } from "./figures.ts";
import type { Widget } from "./types.ts";
import { useShownProbe } from "./use-facts.ts";
import { Inequality } from "./widgets/Inequality.tsx";
import { PointPicker } from "./widgets/PointPicker.tsx";
import { TwoSubtrees } from "./widgets/TwoSubtrees.tsx";

type Drawn = Readonly<Record<string, Priced["evaluation"] | undefined>>;

interface Props {
  instance: Instance;
  widget: Widget;
  /** Given once the student asks to be shown. It holds the facilities to draw. */
  answer: readonly Priced[] | undefined;
  /** Gets the figures of what the student has made: `mine`, `a`, `union`, `replay` and so on. */
  report(figures: Figures): void;
}

export function WidgetView({ instance, widget, answer, report }: Props) {
  function reportDrawn(drawn: Drawn): void {
    const figures = Object.entries(drawn).map(
      ([owner, evaluation]) => evaluation && figuresOf(owner, { instance, evaluation }),
    );
    report(Object.assign({}, ...figures));
  }
  switch (widget.type) {
    case "point": {
      const start = answer?.[0]?.evaluation.facility.nodes[0] ?? widget.start;
      return <PointPicker start={start} onChange={(mine) => reportDrawn({ mine })} />;
    }
    case "challenge":
      return <Building answer={answer?.[0]} onChange={reportDrawn} />;
    case "subtrees":
      return answer ? (
        <GivenSubtrees answer={answer} onChange={reportDrawn} />
      ) : (
        <TwoSubtrees onChange={(subtrees) => reportDrawn({ ...subtrees })} />
      );
    case "steps":
      return (
        <Replaying method={widget.method} startsAtEnd={answer !== undefined} report={report} />
      );
  }
}

function Building({
  answer,
  onChange,
}: {
  answer: Priced | undefined;
  onChange(drawn: Drawn): void;
}) {
  const { document } = usePlayground();
  useLayoutEffect(() => {
    if (!answer) return;
    const network = document.network.peek();
    const sketch = sketchOf(network, answer.evaluation.facility.segments);
    const attempt = writeAttempt(network, { sketch, history: "revised" });
    document.setView({ attempt });
  }, [document, answer]);
  return (
    <Challenge canHandIn={false} onChange={({ evaluation }) => onChange({ mine: evaluation })} />
  );
}

const isAssessed = (evaluation?: Priced["evaluation"]): evaluation is Assessment =>
  evaluation?.fits !== undefined;

/** `answer` holds A, B, their union and their intersection. */
function GivenSubtrees({
  answer,
  onChange,
}: {
  answer: readonly Priced[];
  onChange(drawn: Drawn): void;
}) {
  const [a, b, union, intersection] = answer.map(({ evaluation }) => evaluation).filter(isAssessed);
  const subtrees = { a, b, union, intersection };
  useLayoutEffect(() => onChange(subtrees), [a, b]);
  useShownProbe(answer[3], "A ∩ B");
  useMapLayer((layer) =>
    (["a", "b"] as const).map((ink) => {
      const { nodes = [], segments = [] } = subtrees[ink]?.facility ?? {};
      return (
        <SideLine
          key={ink}
          {...layer}
          ink={ink}
          nodes={nodes.map(layer.network.indexOf)}
          pieces={segments}
        />
      );
    }),
  );
  return <Inequality subtrees={subtrees} />;
}

function Replaying(props: { method: Method; startsAtEnd: boolean; report: Props["report"] }) {
  const [index, seek] = useState(props.startsAtEnd ? Number.MAX_SAFE_INTEGER : 0);
  return (
    <Replay
      method={props.method}
      index={index}
      onSeek={seek}
      onFrame={(frame) => props.report({ "replay.left": frame.count - 1 - frame.index })}
    />
  );
}
