import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Instance, Method, Result } from "trunkline";
import { counted, formatBrief, formatNumber, messageOf } from "../../basics/format.ts";
import { METHOD_NAMES, METHODS } from "../../problem/methods.ts";
import { areEqual } from "../../problem/sameness.ts";
import { timeLimitFor } from "../../replay/use-recording.ts";
import { usePlayground } from "../../state/playground.ts";
import type { Ask } from "../../state/query.ts";
import { useQuery } from "../../state/use-query.ts";

type Run = { result: Result } | { note: string; reason: string };
type Runs = Partial<Record<Method, Run>>;

/** One after another, so that no method is timed while another runs. */
async function* runEach(instance: Instance, ask: Ask): AsyncIterable<Runs> {
  const runs: Runs = {};
  for (const verdict of await ask("methods", instance)) {
    const { method } = verdict;
    if (verdict.applies) {
      runs[method] = await ask("solve", instance, {
        method,
        timeLimit: timeLimitFor(instance),
      }).then(
        (result) => ({ result }),
        (error) => ({ note: "failed", reason: messageOf(error) }),
      );
    } else {
      const note = verdict.code === "too-large" ? "network too large" : "not for this problem";
      runs[method] = { note, reason: verdict.reason };
    }
    yield { ...runs };
  }
}

function verdictOn(runs: Runs): string {
  if (METHODS.some((method) => !runs[method])) return "Running…";
  const proven = Object.values(runs).flatMap((run) =>
    "result" in run && run.result.status === "optimal" ? run.result.value : [],
  );
  const [first = 0] = proven;
  if (proven.length < 2) return "Fewer than two methods proved an optimum here.";
  return proven.every((value) => areEqual(value, first))
    ? `${counted(proven.length, "method")} proved the same optimum.`
    : "The proven values differ by more than rounding.";
}

const formatTime = (seconds: number) =>
  seconds >= 1
    ? `${formatBrief(seconds)} s`
    : seconds < 1e-3
      ? "< 1 ms"
      : `${formatBrief(seconds * 1e3)} ms`;

/** Every method's value and time on the current problem, kept up to date while it is open. */
export function RunAll() {
  const instance = usePlayground().document.instance.value;
  const [isOpen, setIsOpen] = useState(false);
  const reply = useQuery(isOpen ? instance : undefined, runEach);
  const current = reply?.question === instance ? reply : undefined;
  const runs = current?.value ?? {};
  const panel = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (isOpen) panel.current?.scrollIntoView({ block: "nearest" });
  }, [isOpen]);
  return (
    <div class="run-all" ref={panel}>
      <button
        type="button"
        class="text-button"
        aria-expanded={isOpen}
        onClick={() => setIsOpen(!isOpen)}
      >
        {isOpen ? "Hide the comparison" : "Run all methods"}
      </button>
      {isOpen && (
        <>
          <table data-testid="all-methods">
            <thead>
              <tr>
                <th scope="col">Method</th>
                <th scope="col">Value</th>
                <th scope="col">Time</th>
              </tr>
            </thead>
            <tbody>
              {METHODS.map((method) => (
                <tr key={method}>
                  <th scope="row">{METHOD_NAMES[method]}</th>
                  <Cells run={runs[method]} />
                </tr>
              ))}
            </tbody>
          </table>
          <p role="status">{current?.failure ?? verdictOn(runs)}</p>
        </>
      )}
    </div>
  );
}

function Cells({ run }: { run: Run | undefined }) {
  if (!run || "note" in run) {
    return (
      <td colSpan={2} title={run?.reason}>
        {run?.note ?? "…"}
      </td>
    );
  }
  const { value, status, statistics } = run.result;
  return (
    <>
      <td data-value={value}>
        {formatNumber(value)}
        {status !== "optimal" && " (unproven)"}
      </td>
      <td>{formatTime(statistics.seconds)}</td>
    </>
  );
}
