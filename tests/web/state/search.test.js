import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { createSearch, REST_MS, SECONDS } from "../../../web/src/state/search.ts";
import { block, road } from "../../browser/instances.js";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** A search whose solver is played by the test. */
function setUp() {
  const calls = [];
  const reports = [];
  const search = createSearch({
    request: (_, [, { timeLimit }], onReport) => calls.push({ timeLimit, onReport }),
    cancel() {},
  });
  return {
    search,
    reports,
    start: (instance) => search.start(instance, "auto", (report) => reports.push(report)),
    limits: () => calls.map(({ timeLimit }) => timeLimit),
    say: (call, type, value, lowerBound, status = "feasible") =>
      calls[call].onReport({
        type,
        value: { value, lowerBound, status, statistics: { seconds: 1 } },
      }),
  };
}

test("a long search follows the glance, and never shows a worse line or bound", () => {
  const { start, say, limits, reports } = setUp();
  start(block());
  say(0, "done", 20, 5);
  vi.advanceTimersByTime(REST_MS);
  expect(limits()).toEqual([SECONDS.glance, SECONDS.cycles]);
  say(1, "progress", 25, 0);
  say(1, "progress", 22, 9);
  say(1, "progress", 18, 10);
  say(1, "failed");
  expect(reports.map(({ type, value }) => [type, value.value, value.lowerBound])).toEqual([
    ["progress", 20, 5],
    ["progress", 20, 5],
    ["progress", 20, 9],
    ["progress", 18, 10],
    ["done", 18, 10],
  ]);
});

test("no long search starts during a drag, after a stop or after a proof", () => {
  const { search, start, say, limits } = setUp();
  start(block());
  say(0, "done", 20, 5);
  start(block());
  start(block());
  say(1, "done", 20, 5);
  vi.runAllTimers();
  say(2, "done", 20, 5);
  search.stop();
  vi.runAllTimers();
  start(block());
  say(3, "done", 20, 20, "optimal");
  vi.runAllTimers();
  expect(limits()).toEqual(Array(4).fill(SECONDS.glance));
});

test("a tree is solved in one go", () => {
  const { start, say, limits, reports } = setUp();
  start(road());
  say(0, "done", 20, 5);
  vi.runAllTimers();
  expect(limits()).toEqual([SECONDS.tree]);
  expect(reports.map(({ type }) => type)).toEqual(["done"]);
});
