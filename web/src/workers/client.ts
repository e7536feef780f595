import {
  type ArgumentsOf,
  abridged,
  type Report,
  type Request,
  type ValueOf,
  type WorkerMessage,
} from "./protocol.ts";
import { type ReadRequest, readForWorker } from "./reading.ts";

/** How long a call may hold up a newer request. A new worker costs more than a short wait. */
export const GRACE_MS = 250;

interface Job {
  readonly request: Request;
  /** An abandoned job has none. */
  onReport?(report: Report<unknown>): void;
}

/**
 * Calls an API in a worker, where the latest request wins. Each client has a worker of its own,
 * started by its first request, so that one client never holds up another.
 */
export class WorkerClient<Api> {
  readonly #crashMessage: string;
  readonly #spawn: () => Worker;
  #worker: Worker | undefined;
  /** The last request that this worker was given. */
  #sent: Request | undefined;
  #running: Job | undefined;
  #waiting: Job | undefined;
  #graceTimer: ReturnType<typeof setTimeout> | undefined;
  #overdue = false;

  constructor(spawn: () => Worker, crashMessage: string) {
    this.#crashMessage = crashMessage;
    this.#spawn = spawn;
  }

  /**
   * Supersedes all earlier requests. One that is about to finish still reports, which keeps the
   * picture moving during a drag; the others are dropped without a word.
   */
  request<Call extends keyof Api>(
    call: Call,
    args: ArgumentsOf<Api[Call]>,
    onReport: (report: Report<ValueOf<Api[Call]>>) => void,
  ): void {
    this.#waiting = { request: { call, args }, onReport };
    this.#advance();
  }

  /** Drops every request. None of them reports again. */
  cancel(): void {
    this.#waiting = undefined;
    // A synchronous call hears no message, so ending the worker is the only way to stop it.
    if (this.#running) this.#discardWorker();
    this.#finish();
  }

  /** As `cancel`, but the running call has its grace to finish in, unheard. */
  abandon(): void {
    this.#waiting = undefined;
    if (this.#running) this.#running = { request: this.#running.request };
    this.#advance();
  }

  /** Cancels, and frees the worker's memory. A later request starts a new one. */
  close(): void {
    this.cancel();
    this.#discardWorker();
  }

  #advance(): void {
    const job = this.#waiting;
    if (this.#overdue && !this.#running?.onReport) this.cancel();
    if (!job) return;
    if (this.#running && !this.#overdue) return;
    this.cancel();
    this.#running = job;
    try {
      this.#worker ??= this.#startWorker();
      this.#worker.postMessage(abridged(job.request, this.#sent));
      this.#sent = job.request;
    } catch {
      this.#crash();
    }
  }

  #startWorker(): Worker {
    const worker = this.#spawn();
    worker.onmessage = ({ data }: MessageEvent<WorkerMessage | ReadRequest>) => {
      if (worker !== this.#worker) return;
      if (data.type === "read") readForWorker(data);
      else this.#receive(data);
    };
    worker.onerror = worker.onmessageerror = () => {
      if (worker === this.#worker) this.#crash();
    };
    return worker;
  }

  #receive(reply: WorkerMessage): void {
    if (reply.type === "started") {
      this.#graceTimer = setTimeout(() => {
        this.#overdue = true;
        this.#advance();
      }, GRACE_MS);
      return;
    }
    const job = this.#running;
    if (reply.type === "failed" && reply.crashed) this.#discardWorker();
    if (reply.type !== "progress") this.#finish();
    this.#advance();
    job?.onReport?.(reply);
  }

  #crash(): void {
    this.#receive({ type: "failed", message: this.#crashMessage, crashed: true });
  }

  #finish(): void {
    clearTimeout(this.#graceTimer);
    this.#overdue = false;
    this.#running = undefined;
  }

  #discardWorker(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#sent = undefined;
  }
}
