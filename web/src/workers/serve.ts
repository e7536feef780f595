import { type ErrorCode, TrunklineError } from "trunkline";
import { messageOf } from "../basics/format.ts";
import { completed, type Request, type WorkerMessage } from "./protocol.ts";

const CRASHES: readonly ErrorCode[] = ["load-failed", "out-of-memory", "internal"];

const reply = (message: WorkerMessage) => self.postMessage(message);

export const reportProgress = (value: unknown) => reply({ type: "progress", value });

/** Makes this worker answer requests with an API, which starts to load at once. */
export function serve(load: () => object | Promise<object>): void {
  const loading = Promise.resolve().then(load);
  loading.catch(() => "The first request reports it.");
  let request: Request | undefined;
  self.onmessage = async ({ data }: MessageEvent<Request>) => {
    request = completed(data, request);
    const { call, args } = request;
    try {
      const api = await loading;
      reply({ type: "started" });
      reply({ type: "done", value: await Reflect.apply(Reflect.get(api, call), api, args) });
    } catch (error) {
      const code = error instanceof TrunklineError ? error.code : "internal";
      reply({ type: "failed", message: messageOf(error), code, crashed: CRASHES.includes(code) });
    }
  };
}
