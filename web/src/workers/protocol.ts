// A worker serves an API: an object of functions whose arguments and values can be cloned.

import type { ErrorCode } from "trunkline";

export type ArgumentsOf<Call> = Call extends (...args: infer Args) => unknown ? Args : never;
export type ValueOf<Call> = Call extends (...args: never) => infer Value ? Awaited<Value> : never;

/** From the page to the worker, which is given one at a time. */
export interface Request {
  readonly call: PropertyKey;
  readonly args: readonly unknown[];
  /** The fields that the first argument lacks, as they are those of the request before. */
  readonly kept?: readonly string[];
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  value instanceof Object && value.constructor === Object;

/**
 * Leaves out the arrays of the first argument that the request before had too: copying a network's
 * nodes and edges costs both threads milliseconds. Requires that no array is changed once sent.
 */
export function abridged(request: Request, before: Request | undefined): Request {
  const [[first, ...rest], earlier] = [request.args, before?.args[0]];
  if (!isRecord(first) || !isRecord(earlier)) return request;
  const kept = Object.keys(first).filter(
    (key) => Array.isArray(first[key]) && first[key] === earlier[key],
  );
  // The emptied fields keep their places, and so the order in which a file lists them.
  const emptied = Object.fromEntries(kept.map((key) => [key, undefined]));
  return { call: request.call, args: [{ ...first, ...emptied }, ...rest], kept };
}

/** Undoes `abridged`, given the completed request before. */
export function completed(request: Request, before: Request | undefined): Request {
  const [[first, ...rest], earlier] = [request.args, before?.args[0]];
  if (!request.kept || !isRecord(first) || !isRecord(earlier)) return request;
  const fields = Object.fromEntries(request.kept.map((key) => [key, earlier[key]]));
  return { call: request.call, args: [{ ...first, ...fields }, ...rest] };
}

interface Failure {
  readonly type: "failed";
  readonly message: string;
  readonly code?: ErrorCode | undefined;
  /** The worker itself broke, rather than refusing the input, and needs replacing. */
  readonly crashed: boolean;
}

/** What became of a request. Any `progress` comes before one `done` or `failed`. */
export type Report<Value> = { readonly type: "progress" | "done"; readonly value: Value } | Failure;

/** From the worker to the page. `started` comes once the API has loaded. */
export type WorkerMessage = Report<unknown> | { readonly type: "started" };
