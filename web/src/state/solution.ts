import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import type { ErrorCode, Evaluation, Instance, Method, Result } from "trunkline";
import { isHard } from "../problem/convexity.ts";
import { haveOneShape } from "../problem/shape.ts";
import type { SolverClient } from "../workers/clients.ts";
import type { Report } from "../workers/protocol.ts";
import { createKnownResults } from "./known-results.ts";
import { createSearch } from "./search.ts";

/** A result never travels without the instance that it answers. */
export interface Answer {
  readonly instance: Instance;
  readonly result: Result;
  /** Only a substitute has one. */
  readonly label?: string;
}

/** A facility that is shown in the optimum's place, such as a student's. */
export interface Substitute {
  readonly instance: Instance;
  readonly evaluation: Evaluation;
  readonly label: string;
}

/** `waiting`: nothing is known yet about the current instance. `improving`: a best so far is. */
export type Phase = "waiting" | "improving" | "finished" | "failed";

/** A shorter wait is not drawn at all, which spares a quick solve a second render and its frames. */
export const UNNOTICED_MS = 50;
/** A hard problem's first line takes longer, and a drag would blink at each stop. */
const UNNOTICED_IF_HARD_MS = 300;

const PHASES = { progress: "improving", done: "finished", failed: "failed" } as const;

const REFUSALS: readonly (ErrorCode | undefined)[] = ["method-not-applicable", "too-large"];

interface Question {
  readonly instance: Instance;
  readonly method: Method;
}

interface Outcome {
  readonly question: Question;
  readonly report: Report<Result>;
  /** Why the method asked for gave way to `auto`. */
  readonly refusal: string | undefined;
}

/** Nothing is claimed for a substitute but that no cost is negative. */
function answerOf({ instance, evaluation, label }: Substitute): Answer {
  const statistics = { iterations: 0, nodes: 0, seconds: 0 };
  const claim = { status: "feasible", lowerBound: 0, method: "evaluate", statistics } as const;
  return { instance, label, result: { ...evaluation, ...claim } };
}

/**
 * Solves an instance whenever it or the method changes. While there is a `substitute`, that is
 * shown instead of the optimum, and while it is null, nothing is.
 */
export function createSolution(
  instance: ReadonlySignal<Instance>,
  method: ReadonlySignal<Method>,
  client: SolverClient,
  substitute: ReadonlySignal<Substitute | null | undefined> = signal(),
) {
  const question = computed((): Question => ({ instance: instance.value, method: method.value }));
  const search = createSearch(client);
  const known = createKnownResults();
  const latest = signal<Outcome>();
  const current = computed(() =>
    latest.value?.question === question.value ? latest.value : undefined,
  );
  const currentReport = computed(() => current.value?.report);

  const phase = computed((): Phase => {
    const report = currentReport.value;
    return report ? PHASES[report.type] : "waiting";
  });
  const isStale = signal(false);
  let isLate = false;
  effect(() => {
    if (phase.value !== "waiting") {
      isStale.value = false;
      return;
    }
    // In a drag each answer may come just too late, and yet the picture keeps up.
    latest.value;
    const isSlow = isHard(instance.peek());
    // The first line of a drag waits for a new worker. That must not fade all that follow in time.
    if (isSlow && !isLate) isStale.value = false;
    isLate = false;
    const unnoticed = isSlow ? UNNOTICED_IF_HARD_MS : UNNOTICED_MS;
    const timer = setTimeout(() => {
      isLate = true;
      isStale.value = true;
    }, unnoticed);
    return () => clearTimeout(timer);
  });

  function solve(asked: Question, refusal?: string): void {
    const result = asked.method === "auto" && known.of(asked.instance);
    if (result) {
      search.abandon();
      latest.value = { question: asked, report: { type: "done", value: result }, refusal };
      return;
    }
    const route = refusal ? "auto" : asked.method;
    search.start(asked.instance, route, (report) => {
      if (report.type === "failed" && route !== "auto" && REFUSALS.includes(report.code)) {
        // Asking an outdated question again would supersede the current one.
        if (asked === question.peek()) solve(asked, report.message);
      } else {
        latest.value = { question: asked, report, refusal };
      }
    });
  }
  effect(() => solve(question.value));

  const onThisNetwork = (answer: Answer | undefined) =>
    answer && haveOneShape(answer.instance, instance.value) ? answer : undefined;
  const solved = computed((): Answer | undefined => {
    if (!latest.value || latest.value.report.type === "failed") return undefined;
    return { instance: latest.value.question.instance, result: latest.value.report.value };
  });
  const optimum = computed(() => onThisNetwork(solved.value));
  const substituted = computed(() => (substitute.value ? answerOf(substitute.value) : undefined));
  const showsOptimum = computed(() => substitute.value === undefined);

  return {
    method,

    /** Of the search for the optimum, whatever is shown. */
    phase,
    /** Whether `optimum` came from a search that had not ended. It outlasts `waiting`. */
    isProvisional: computed(() => latest.value?.report.type === "progress"),
    /** Whether the wait has lasted long enough to be shown. */
    isStale: computed(() => isStale.value),

    /** The newest answer on the current network. While `waiting`, it is to an earlier problem. */
    optimum,
    showsOptimum,
    /** What is shown: the optimum, a substitute, or nothing. */
    answer: computed(() => (showsOptimum.value ? optimum.value : onThisNetwork(substituted.value))),

    failure: computed(() =>
      currentReport.value?.type === "failed" ? currentReport.value : undefined,
    ),

    /** Why the chosen method gave way to `auto`. Like `answer`, it outlasts `waiting`. */
    refusal: computed(() =>
      latest.value?.question.method === method.value ? latest.value.refusal : undefined,
    ),

    /** Settles for the best answer so far, if there is one, with the bound that came with it. */
    stop(): void {
      const outcome = current.value;
      if (outcome?.report.type !== "progress") return;
      search.stop();
      latest.value = { ...outcome, report: { ...outcome.report, type: "done" } };
    },

    /** Searches for much longer, after a search has ended without a proof. */
    searchOn(): void {
      const outcome = current.value;
      if (outcome?.report.type !== "done" || outcome.report.value.status === "optimal") return;
      const { question: asked, report, refusal } = outcome;
      latest.value = { ...outcome, report: { ...report, type: "progress" } };
      search.goOn(asked.instance, refusal ? "auto" : asked.method, report.value, (next) => {
        latest.value = { ...outcome, report: next };
      });
    },

    /** Takes a proven result of `auto`, to show at once if its instance is asked for. */
    remember: ({ instance, result }: Answer) => known.add(instance, result),

    retry(): void {
      latest.value = undefined;
      solve(question.value);
    },
  };
}

export type Solution = ReturnType<typeof createSolution>;
