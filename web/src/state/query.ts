import { effect, type ReadonlySignal, signal } from "@preact/signals";
import { messageOf } from "../basics/format.ts";
import type { SolverClient } from "../workers/clients.ts";
import type { ArgumentsOf, ValueOf } from "../workers/protocol.ts";
import type { SolverApi } from "../workers/solver-worker.ts";

/** The longest that a solve beside the main one may take. */
export const PATIENCE_SECONDS = 30;

/** One call of the solver. It never settles once the question has changed. */
export type Ask = <Call extends keyof SolverApi>(
  call: Call,
  ...args: ArgumentsOf<SolverApi[Call]>
) => Promise<ValueOf<SolverApi[Call]>>;

/** As `ask`, and each report of progress makes a value that stands until a better one comes. */
export type AskAloud<Value> = <Call extends keyof SolverApi>(
  valueSoFar: (progress: ValueOf<SolverApi[Call]>) => Value,
  call: Call,
  ...args: ArgumentsOf<SolverApi[Call]>
) => Promise<ValueOf<SolverApi[Call]>>;

/** A reply never travels without its question, by which a stale one is told. */
export interface Reply<Question, Value> {
  readonly question: Question;
  readonly value?: Value;
  readonly failure?: string;
}

/**
 * Follows a question with the calls that answer it, which may yield better and better values. The
 * last reply stays until the next one comes. Without a question there is none, and no worker.
 */
export function createQuery<Question, Value>(
  current: ReadonlySignal<Question | undefined>,
  client: SolverClient,
  respond: (question: Question, ask: Ask, askAloud: AskAloud<Value>) => AsyncIterable<Value>,
): ReadonlySignal<Reply<Question, Value> | undefined> {
  const reply = signal<Reply<Question, Value>>();

  async function follow(question: Question): Promise<void> {
    const isCurrent = () => current.peek() === question;
    const askAloud: AskAloud<Value | undefined> = (valueSoFar, call, ...args) =>
      new Promise((resolve, reject) => {
        if (!isCurrent()) return;
        client.request(call, args, (report) => {
          if (!isCurrent()) return;
          const value = report.type === "progress" ? valueSoFar(report.value) : undefined;
          if (value !== undefined) reply.value = { question, value };
          if (report.type === "done") resolve(report.value);
          if (report.type === "failed") reject(new Error(report.message));
        });
      });
    const ask: Ask = (call, ...args) => askAloud(() => undefined, call, ...args);
    try {
      for await (const value of respond(question, ask, askAloud)) {
        if (isCurrent()) reply.value = { question, value };
      }
    } catch (error) {
      if (isCurrent()) reply.value = { question, failure: messageOf(error) };
    }
  }

  effect(() => {
    const question = current.value;
    if (question !== undefined) return void follow(question);
    client.close();
    reply.value = undefined;
  });
  return reply;
}
