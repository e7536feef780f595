import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { createPlayground } from "../../../web/src/state/playground.ts";
import { REST_MS } from "../../../web/src/state/search.ts";
import { MOST_MISSES, solveAhead } from "../../../web/src/state/solving-ahead.ts";
import { GRACE_MS, WorkerClient } from "../../../web/src/workers/client.ts";
import { path } from "../../browser/instances.js";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** A solver that is played by the test. Its value is the budget that it was last asked about. */
function played() {
  const worker = {
    budgets: [],
    terminate: vi.fn(),
    postMessage: ({ args: [{ model }] }) => worker.budgets.push(model.budget),
    say: (data) => worker.onmessage({ data }),
    async answer(status = "optimal") {
      const value = { status, value: worker.budgets.at(-1), statistics: { seconds: 0.01 } };
      worker.say({ type: "done", value });
      await vi.advanceTimersByTimeAsync(0);
    },
  };
  return [worker, new WorkerClient(() => worker, "Crashed.")];
}

/** A path of 300 nodes at a budget of 100, whose stops are 2 apart. */
async function setUp() {
  const [[main, client], [ahead, other]] = [played(), played()];
  const first = { ...path(300), model: { type: "tactical", budget: 100 } };
  const playground = createPlayground(first, client, []);
  solveAhead(playground, other);
  await main.answer();
  await vi.advanceTimersByTimeAsync(REST_MS);
  const { document, solution } = playground;
  return {
    main,
    ahead,
    document,
    setBudget: (budget) => document.edit({ model: { type: "tactical", budget } }),
    shown: () => [solution.phase.value, solution.answer.value.result.value],
  };
}

test("the nearest stops are solved first, and shown without asking again", async () => {
  const { main, ahead, setBudget, shown } = await setUp();
  for (let stop = 0; stop < 3; stop += 1) await ahead.answer();
  expect(ahead.budgets).toEqual([100, 98, 102, 96]);
  setBudget(102);
  expect(shown()).toEqual(["finished", 102]);
  expect(main.budgets).toEqual([100]);
});

test("a solve that a known stop overtook is not heard, and is ended only if it drags on", async () => {
  const { main, ahead, setBudget, shown } = await setUp();
  await ahead.answer();
  setBudget(7);
  setBudget(100);
  await main.answer();
  expect(shown()).toEqual(["finished", 100]);
  expect(main.terminate).not.toHaveBeenCalled();

  setBudget(9);
  main.say({ type: "started" });
  setBudget(100);
  await vi.advanceTimersByTimeAsync(GRACE_MS);
  expect(main.terminate).toHaveBeenCalledOnce();
});

test("what is known answers no other problem and no other method", async () => {
  const { ahead, document, shown } = await setUp();
  await ahead.answer();
  document.setView({ method: "paper-lp" });
  expect(shown()[0]).toBe("waiting");
  document.setView({ method: undefined });
  expect(shown()[0]).toBe("finished");
  document.edit({ model: { type: "tactical", budget: 100, maxEnds: 2 } });
  expect(shown()[0]).toBe("waiting");
});

test("unproven stops are not kept, and soon end it", async () => {
  const { ahead, setBudget, shown } = await setUp();
  for (let miss = 0; miss < MOST_MISSES; miss += 1) await ahead.answer("feasible");
  expect(ahead.budgets).toHaveLength(MOST_MISSES);
  setBudget(98);
  expect(shown()[0]).toBe("waiting");
});
