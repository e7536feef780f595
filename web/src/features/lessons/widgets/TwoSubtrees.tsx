import { useId, useMemo, useState } from "preact/hooks";
import type { Instance } from "trunkline";
import { Choice } from "../../../controls/Choice.tsx";
import { Message } from "../../../controls/Message.tsx";
import { SideLine } from "../../../sketch/SideLine.tsx";
import { SketchLayer } from "../../../sketch/SketchLayer.tsx";
import { SketchHelp, SketchTools } from "../../../sketch/SketchTools.tsx";
import { EMPTY, type Sketch } from "../../../sketch/sketch.ts";
import { assess, useReply, useReport } from "../../../sketch/use-assessment.ts";
import { useScratchPen } from "../../../sketch/use-pen.ts";
import { useMapLayer } from "../../../stage/hooks.ts";
import { useSubstitute } from "../../../stage/use-substitute.ts";
import { usePlayground } from "../../../state/playground.ts";
import type { Ask } from "../../../state/query.ts";
import { Inequality, type Subtrees } from "./Inequality.tsx";

interface TwoSubtreesProps {
  /** The inequality is about `transportCost`. */
  readonly onChange?: (subtrees: Subtrees) => void;
}

const NAMES = { a: "A", b: "B", union: "A ∪ B", intersection: "A ∩ B" } as const;
const NONE: Subtrees = { a: undefined, b: undefined, union: undefined, intersection: undefined };

async function* assessAll(
  { instance, first, second }: { instance: Instance; first: Sketch; second: Sketch },
  ask: Ask,
): AsyncIterable<Subtrees> {
  const a = await assess(instance, first, ask);
  const b = await assess(instance, second, ask);
  const shared = a && b && (await ask("intersection", instance, a.facility, b.facility));
  if (!a || !b || !shared || shared.nodes.length + shared.segments.length === 0) {
    yield { ...NONE, a, b };
    return;
  }
  const both = await ask("union", instance, a.facility, b.facility);
  const union = await ask("evaluate", instance, both);
  yield { a, b, union, intersection: await ask("evaluate", instance, shared) };
}

/** Two subtrees to draw, with their union or intersection as the line between them. */
export function TwoSubtrees({ onChange }: TwoSubtreesProps) {
  const instance = usePlayground().document.instance.value;
  const id = useId();
  const pens = { a: useScratchPen(EMPTY), b: useScratchPen(EMPTY) };
  const [held, hold] = useState<"a" | "b">("a");
  const [shown, show] = useState<"union" | "intersection">("intersection");
  const rules = { isDiscrete: instance.model.discrete ?? false };

  const [first, second] = [pens.a.sketch, pens.b.sketch];
  const asked = useMemo(() => ({ instance, first, second }), [instance, first, second]);
  const { question, value: subtrees = NONE, failure, isStale } = useReply(asked, assessAll);
  useReport(() => onChange?.(subtrees), isStale, [subtrees]);

  const evaluation = subtrees[shown];
  useSubstitute(
    question && evaluation
      ? { instance: question.instance, evaluation, label: NAMES[shown] }
      : null,
  );
  useMapLayer((layer) => (
    <>
      {(["a", "b"] as const).map((ink) => {
        const { nodes, pieces } = pens[ink].sketch;
        return (
          <SideLine
            key={ink}
            {...layer}
            ink={ink}
            nodes={[...nodes]}
            pieces={[...pieces.values()]}
          />
        );
      })}
      <SketchLayer {...layer} pen={pens[held]} rules={rules} ink={held} />
    </>
  ));

  return (
    <div class="sketch-panel">
      {failure && <Message title="The subtrees could not be evaluated" message={failure} />}
      <div class="subtree-choices">
        <div role="radiogroup" aria-label="Subtree to draw">
          {(["a", "b"] as const).map((ink) => (
            <Choice
              key={ink}
              group={`${id}-pen`}
              name={`Draw ${NAMES[ink]}`}
              term=""
              checked={held === ink}
              onChoose={() => hold(ink)}
            >
              <span class="ink-key" data-ink={ink} />
            </Choice>
          ))}
        </div>
        <div role="radiogroup" aria-label="Line to show between them">
          {(["union", "intersection"] as const).map((part) => (
            <Choice
              key={part}
              group={`${id}-line`}
              name={`See ${NAMES[part]}`}
              term={part}
              checked={shown === part}
              onChoose={() => show(part)}
            />
          ))}
        </div>
      </div>
      <Inequality subtrees={subtrees} />
      <SketchTools pen={pens[held]} clearLabel={`Clear ${NAMES[held]}`} />
      <SketchHelp pen={pens[held]} rules={rules} />
    </div>
  );
}
