import { afterEach, expect, test, vi } from "vitest";
import { debounced } from "../../../web/src/browser/pacing.ts";

afterEach(() => vi.useRealTimers());

test("a debounced task sits out a long run of calls, and then runs once", () => {
  vi.useFakeTimers();
  const task = vi.fn();
  const call = debounced(600, task);
  for (let step = 0; step < 10; step += 1) {
    call();
    vi.advanceTimersByTime(599);
  }
  expect(task).not.toHaveBeenCalled();
  vi.runAllTimers();
  expect(task).toHaveBeenCalledOnce();
});
