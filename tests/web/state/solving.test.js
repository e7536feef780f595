import { computed } from "@preact/signals";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { metro } from "../../../web/src/networks/metro.ts";
import { methodNamed } from "../../../web/src/problem/methods.ts";
import { createDocument } from "../../../web/src/state/document.ts";
import { createProblem } from "../../../web/src/state/problem.ts";
import { createSolution, UNNOTICED_MS } from "../../../web/src/state/solution.ts";
import { FRAME_MS, SWEEP_FRAMES } from "../../../web/src/state/sweep.ts";
import { GRACE_MS, WorkerClient } from "../../../web/src/workers/client.ts";
import { block } from "../../browser/instances.js";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** The problem and its solution, whose workers are played by the test. */
function setUp() {
  const workers = [];
  const spawn = () => {
    const worker = {
      budgets: [],
      methods: [],
      terminate: vi.fn(),
      postMessage({ args: [instance, options] }) {
        worker.budgets.push(instance.model.budget);
        worker.methods.push(options.method);
      },
      say: (type, fields) => worker.onmessage({ data: { type, ...fields } }),
    };
    workers.push(worker);
    return worker;
  };
  const document = createDocument(metro);
  const method = computed(() => methodNamed(document.view.value.method));
  const solution = createSolution(document.instance, method, new WorkerClient(spawn, "Crashed."));
  const problem = createProblem(document, solution);
  const setBudget = (budget) => document.edit({ model: { type: "tactical", budget } });
  return { workers, document, solution, problem, setBudget };
}

test("only the latest request waits, and an earlier answer is never the current one", () => {
  const { workers, solution, setBudget } = setUp();
  for (const budget of [1, 2, 3]) setBudget(budget);
  workers[0].say("done", { value: { value: 10 } });
  expect(workers[0].budgets).toEqual([metro.model.budget, 3]);
  expect(solution.phase.value).toBe("waiting");
  expect(solution.answer.value.instance).toBe(metro);

  workers[0].say("progress", { value: { value: 21 } });
  expect(solution.phase.value).toBe("improving");
  workers[0].say("done", { value: { value: 20 } });
  expect(solution.phase.value).toBe("finished");
  expect(solution.answer.value.result.value).toBe(20);
});

test("with cycles, a drag is no longer faded once its answers come in time", () => {
  const { workers, document, solution, setBudget } = setUp();
  const answerLate = (budget) => {
    setBudget(budget);
    workers[0].say("done", { value: { status: "optimal" } });
  };
  document.open(block());
  vi.advanceTimersByTime(1000);
  answerLate(1);
  expect(solution.isStale.value).toBe(true);
  vi.advanceTimersByTime(100);
  answerLate(2);
  expect([solution.phase.value, solution.isStale.value]).toEqual(["waiting", false]);
});

test("an answer on another tree is not shown at all", () => {
  const { workers, document, solution } = setUp();
  workers[0].say("done", { value: { value: 10 } });
  document.open({ ...metro, edges: metro.edges.toReversed() });
  expect(solution.answer.value).toBeUndefined();
});

test.each([
  ["nodes", { weight: 99 }, true],
  ["nodes", { label: "Renamed" }, true],
  ["nodes", { x: -40 }, true],
  ["nodes", { id: "other" }, false],
  ["edges", { length: 0.125 }, false],
  ["edges", { to: "other" }, false],
])("after an edit of %s by %o, the old answer stays: %s", (part, change, stays) => {
  const { workers, document, solution } = setUp();
  workers[0].say("done", { value: { value: 10 } });
  document.edit({ [part]: metro[part].with(0, { ...metro[part][0], ...change }) });
  expect(solution.phase.value).toBe("waiting");
  expect(solution.answer.value?.result.value).toBe(stays ? 10 : undefined);
});

test("nor is an answer for other customers", () => {
  const { workers, document, solution } = setUp();
  workers[0].say("done", { value: { value: 10 } });
  document.edit({ customers: [{ nodes: ["Central"] }] });
  expect(solution.answer.value).toBeUndefined();
});

test("a long solve runs on until it is superseded, and is not heard from again", () => {
  const { workers, solution, setBudget } = setUp();
  workers[0].say("started");
  vi.advanceTimersByTime(10 * GRACE_MS);
  expect(workers[0].terminate).not.toHaveBeenCalled();

  setBudget(1);
  expect(workers[0].terminate).toHaveBeenCalled();
  expect(workers[1].budgets).toEqual([1]);
  workers[0].say("done", { value: { value: 10 } });
  expect(solution.answer.value).toBeUndefined();
});

test("the grace period starts only once the solver has loaded", () => {
  const { workers, setBudget } = setUp();
  setBudget(1);
  vi.advanceTimersByTime(10 * GRACE_MS);
  workers[0].say("started");
  expect(workers).toHaveLength(1);
  vi.advanceTimersByTime(GRACE_MS);
  expect(workers[1].budgets).toEqual([1]);
});

test("a refusal keeps the worker, and a crash replaces it", () => {
  const { workers, solution, setBudget } = setUp();
  workers[0].say("failed", { message: "Too large.", crashed: false });
  expect(solution.failure.value.message).toBe("Too large.");
  setBudget(1);
  expect(solution.failure.value).toBeUndefined();
  expect(workers).toHaveLength(1);

  workers[0].onerror();
  expect(solution.failure.value.crashed).toBe(true);
  solution.retry();
  workers[1].say("done", { value: { value: 10 } });
  expect(solution.phase.value).toBe("finished");
});

test("stopping keeps the last report as it was, and the next problem gets a new worker", () => {
  const { workers, solution, setBudget } = setUp();
  const result = { status: "feasible", value: 21, lowerBound: 19 };
  workers[0].say("progress", { value: result });
  solution.stop();
  expect(workers[0].terminate).toHaveBeenCalled();
  workers[0].say("progress", { value: { value: 20 } });
  expect(solution.phase.value).toBe("finished");
  expect(solution.answer.value.result).toBe(result);

  setBudget(1);
  expect(workers[1].budgets).toEqual([1]);
});

test("stopping never passes off an earlier problem's answer", () => {
  const { workers, solution, setBudget } = setUp();
  workers[0].say("progress", { value: { value: 21 } });
  setBudget(1);
  solution.stop();
  expect(solution.phase.value).toBe("waiting");
});

const DONE = { value: { value: 10 } };
const REFUSED = { message: "Not this one.", code: "method-not-applicable", crashed: false };

test("another method's answer is not the current one", () => {
  const { workers, solution, problem } = setUp();
  workers[0].say("done", DONE);
  problem.chooseMethod("paper-lp");
  expect(solution.phase.value).toBe("waiting");
  expect(workers[0].methods).toEqual(["auto", "paper-lp"]);
});

test("a method that refuses gives way to auto, with its reason", () => {
  const { workers, solution, problem } = setUp();
  workers[0].say("done", DONE);
  problem.chooseMethod("paper-dp");
  workers[0].say("failed", REFUSED);
  expect(solution.phase.value).toBe("waiting");
  workers[0].say("done", DONE);
  expect(workers[0].methods).toEqual(["auto", "paper-dp", "auto"]);
  expect(solution.refusal.value).toBe(REFUSED.message);
  problem.chooseMethod("auto");
  expect(solution.refusal.value).toBeUndefined();
});

test("the refusal of an outdated problem does not displace the current one", () => {
  const { workers, solution, problem, setBudget } = setUp();
  workers[0].say("done", DONE);
  problem.chooseMethod("paper-dp");
  setBudget(1);
  workers[0].say("failed", REFUSED);
  workers[0].say("failed", REFUSED);
  workers[0].say("done", DONE);
  expect(workers[0].budgets.slice(2)).toEqual([1, 1]);
  expect(solution.phase.value).toBe("finished");
});

test("a sweep waits for each answer, goes on from a pause, and ends at the slider's end", () => {
  const { workers, problem } = setUp();
  const { sweep, model, budgets } = problem;
  const answer = () => {
    workers[0].say("done", DONE);
    vi.advanceTimersByTime(FRAME_MS);
  };
  workers[0].say("done", DONE);
  sweep.play();
  vi.advanceTimersByTime(100 * FRAME_MS);
  expect(model.value.budget).toBe(0);
  answer();
  const paused = model.value.budget;
  expect(paused).toBeGreaterThan(0);
  sweep.pause();
  answer();
  sweep.play();
  expect(model.value.budget).toBe(paused);
  for (let frame = 1; frame < SWEEP_FRAMES; frame += 1) answer();
  expect(model.value.budget).toBe(budgets.value.max);
  expect(sweep.isPlaying.value).toBe(false);
});

test.each([
  ["an edit", ({ setBudget }) => setBudget(7)],
  ["a crash", ({ workers }) => workers[0].onerror()],
])("%s ends a sweep", (_, interrupt) => {
  const world = setUp();
  world.workers[0].say("done", DONE);
  world.problem.sweep.play();
  interrupt(world);
  expect(world.problem.sweep.isPlaying.value).toBe(false);
});

test("one undo takes back a drag of λ, and so does choosing the preset again", () => {
  const { document, problem } = setUp();
  const drag = () => {
    for (const last of [0.5, 0.2])
      problem.setObjective({ type: "custom", lambda: [1, last] }, "drag");
  };
  drag();
  document.undo();
  expect(problem.objective.value).toEqual(metro.objective);

  const preset = { type: "k-centrum", k: 3 };
  problem.setObjective(preset);
  drag();
  problem.chooseObjective("k-centrum");
  expect(problem.objective.value).toEqual(preset);
});

test("only a wait that lasts is shown, until the current problem is answered", () => {
  const { workers, solution, setBudget } = setUp();
  // A drag in which every answer comes just after the next move.
  for (const budget of [1, 2, 3, 4]) {
    setBudget(budget);
    vi.advanceTimersByTime(UNNOTICED_MS - 1);
    workers[0].say("done", { value: { value: budget } });
    expect([solution.phase.value, solution.isStale.value]).toEqual(["waiting", false]);
  }
  vi.advanceTimersByTime(UNNOTICED_MS);
  expect(solution.isStale.value).toBe(true);

  setBudget(5);
  workers[0].say("done", { value: { value: 4 } });
  expect(solution.isStale.value).toBe(true);
  workers[0].say("done", { value: { value: 5 } });
  expect(solution.isStale.value).toBe(false);
});

test("the steady instance follows every change but that of the amount", () => {
  const { document, setBudget } = setUp();
  setBudget(1);
  const before = document.steadyInstance.value;
  setBudget(2);
  expect(document.steadyInstance.value).toBe(before);
  const model = { type: "tactical", budget: 2, root: "Central" };
  for (const change of [{ model }, { title: "Renamed" }, { objective: { type: "linear" } }]) {
    document.edit(change);
    expect(document.steadyInstance.value).toBe(document.instance.value);
  }
});
