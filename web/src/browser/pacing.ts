import type { ReadonlySignal } from "@preact/signals";
import type { Instance } from "trunkline";

/** Writing out a larger network takes a good part of a frame. */
const MOST_QUICK_NODES = 200;
const REST_MS = 600;

/** A slow task rests this many times its own duration, so that it cannot hog the page. */
const REST_FACTOR = 5;

/** Runs a task soon after each call, with at least `intervalMs` between two runs. */
export function throttled(intervalMs: number, task: () => void): () => void {
  let scheduled = false;
  let earliest = 0;
  function run(): void {
    scheduled = false;
    const start = performance.now();
    task();
    const end = performance.now();
    earliest = end + Math.max(intervalMs, (end - start) * REST_FACTOR);
  }
  return () => {
    if (scheduled) return;
    scheduled = true;
    setTimeout(run, Math.max(0, earliest - performance.now()));
  };
}

/** Runs a task once the calls have paused for `restMs`. */
export function debounced(restMs: number, task: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(task, restMs);
  };
}

/** Nodes and bends, by which the work of writing an instance out grows. */
export const pointCount = ({ nodes, courses = [] }: Instance) =>
  courses.reduce((count, course) => count + course.length, nodes.length);

/** Throttles a task that writes out the instance. For a large network it waits until the slider rests. */
export function paced(
  { instance }: { instance: ReadonlySignal<Instance> },
  intervalMs: number,
  task: () => void,
) {
  const soon = throttled(intervalMs, task);
  const atRest = debounced(REST_MS, soon);
  return () => (pointCount(instance.peek()) > MOST_QUICK_NODES ? atRest() : soon());
}
