import { signal } from "@preact/signals";
import { useLayoutEffect, useState } from "preact/hooks";
import { solverClient } from "../workers/clients.ts";
import { type Ask, createInquiry } from "./query.ts";

/**
 * An inquiry with a worker of its own, for as long as the component is mounted. The question is
 * compared by identity, and only the first `inquire` is used.
 */
export function useInquiry<Question, Value>(
  question: Question | undefined,
  inquire: (question: Question, ask: Ask) => AsyncIterable<Value>,
) {
  const [{ current, finding }] = useState(() => {
    const current = signal<Question>();
    return { current, finding: createInquiry(current, solverClient(), inquire) };
  });
  useLayoutEffect(() => {
    current.value = question;
  }, [current, question]);
  useLayoutEffect(
    () => () => {
      current.value = undefined;
    },
    [current],
  );
  return finding.value;
}
