import { signal } from "@preact/signals";
import { useLayoutEffect, useState } from "preact/hooks";
import { solverClient } from "../workers/clients.ts";
import { type Ask, createQuery } from "./query.ts";

/**
 * A query with a worker of its own, for as long as the component is mounted. The question is
 * compared by identity, and only the first `respond` is used.
 */
export function useQuery<Question, Value>(
  question: Question | undefined,
  respond: (question: Question, ask: Ask) => AsyncIterable<Value>,
) {
  const [{ current, reply }] = useState(() => {
    const current = signal<Question>();
    return { current, reply: createQuery(current, solverClient(), respond) };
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
  return reply.value;
}
