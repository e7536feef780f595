import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Assessment, Instance } from "trunkline";
import { useSubstitute } from "../stage/use-substitute.ts";
import { usePlayground } from "../state/playground.ts";
import type { Ask } from "../state/query.ts";
import { useQuery } from "../state/use-query.ts";
import { facilityOf, type Sketch } from "./sketch.ts";

/** As `useQuery`, spread out. While `isStale`, the reply is to an earlier question. */
export function useReply<Question, Value>(
  question: Question,
  respond: (question: Question, ask: Ask) => AsyncIterable<Value>,
) {
  const reply = useQuery(question, respond);
  return { ...reply, isStale: reply?.question !== question };
}

export async function assess(
  instance: Instance,
  sketch: Sketch,
  ask: Ask,
): Promise<Assessment | undefined> {
  return sketch.ends.length > 0
    ? ask("evaluate", instance, facilityOf(sketch, instance))
    : undefined;
}

async function* assessOne({ instance, sketch }: { instance: Instance; sketch: Sketch }, ask: Ask) {
  yield assess(instance, sketch, ask);
}

/** The solver's evaluation of a sketch, which the page then shows in the optimum's place. */
export function useShownAssessment(sketch: Sketch, label: string) {
  const instance = usePlayground().document.instance.value;
  const asked = useMemo(() => ({ instance, sketch }), [instance, sketch]);
  const { question, value: evaluation, failure, isStale } = useReply(asked, assessOne);
  useSubstitute(question && evaluation ? { instance: question.instance, evaluation, label } : null);
  return { evaluation, instance: question?.instance, failure, isStale };
}

/** Calls the newest `report` when one of `causes` changes, but not while they are stale. */
export function useReport(report: () => void, isStale: boolean, causes: readonly unknown[]): void {
  const newest = useRef(report);
  newest.current = report;
  useLayoutEffect(() => {
    if (!isStale) newest.current();
  }, [isStale, ...causes]);
}
