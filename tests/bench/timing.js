// The contestants. Each gives `{ time, value }`, in milliseconds; `isLate` marks a time-out, whose time
// is then a lower bound.

import { execFileSync } from "node:child_process";
import loadHighs from "highs";
import { createSolver, TrunklineError } from "trunkline";

export const solver = await createSolver();
const highs = await loadHighs();

const NATIVE = "build/native/tests/bench/native_bench";
const LEAST_RUNS = 3;
const MOST_RUNS = 15;
const ENOUGH_MS = 300;
const OUR_LIMIT = 60;
/** HiGHS's default tolerances are 1e-7 on each row. */
const AGREEMENT = 1e-5;

function timed(work) {
  const start = performance.now();
  const outcome = work();
  return { time: performance.now() - start, ...outcome };
}

export const middleOf = (runs) => runs.sort((a, b) => a.time - b.time)[Math.floor(runs.length / 2)];

/** The median of a few runs. One that takes a second is steady enough by itself. */
function medianOf(run) {
  const runs = [run()];
  const spent = () => runs.reduce((total, { time }) => total + time, 0);
  while (
    runs[0].time < 1000 &&
    runs.length < MOST_RUNS &&
    (runs.length < LEAST_RUNS || spent() < ENOUGH_MS)
  ) {
    runs.push(run());
  }
  return middleOf(runs);
}

/** The whole call, validation included. The solver keeps nothing between calls. */
export function timeOurs(
  instance,
  { method = "auto", timeLimit = OUR_LIMIT, using = solver } = {},
) {
  try {
    return medianOf(() =>
      timed(() => {
        const result = using.solve(instance, { method, timeLimit });
        const { value, lowerBound, status, method: route, statistics } = result;
        const coreTime = 1000 * statistics.seconds;
        return { value, lowerBound, isLate: status !== "optimal", route, coreTime };
      }),
    );
  } catch (error) {
    if (method !== "auto" && error instanceof TrunklineError) return undefined;
    throw error;
  }
}

/** One call that listens to progress, as the page does. `firstReport` is absent if it ended before any. */
export function timeOnce(instance, timeLimit, using = solver) {
  const start = performance.now();
  let firstReport;
  const onProgress = ({ value }) => {
    firstReport ??= { time: performance.now() - start, value };
  };
  return timed(() => {
    const { value, lowerBound, status } = using.solve(instance, { timeLimit, onProgress });
    return { value, lowerBound, isLate: status !== "optimal", firstReport };
  });
}

export function timeNative(instance) {
  const { nodes, edges, model } = instance;
  const indexOf = new Map(nodes.map(({ id }, index) => [id, index]));
  const input = [
    nodes.length,
    Number(model.type === "tactical"),
    Number(model.discrete),
    model.budget ?? model.alpha,
    ...nodes.map(({ weight }) => weight),
    ...solver.evaluate(instance, { nodes: [nodes[0].id] }).lambda,
    ...edges.flatMap(({ from, to, length }) => [indexOf.get(from), indexOf.get(to), length]),
  ].join(" ");
  return medianOf(() => JSON.parse(execFileSync(NATIVE, { input })));
}

function runHighs(data, options) {
  return highs.withModel({ format: "lp", data }, (model) => {
    model.options.set({ output_flag: false, ...options });
    const { time } = timed(() => model.run());
    const status = model.getModelStatus();
    const { optimal, timeLimit } = highs.constants.modelStatus;
    if (status !== optimal && status !== timeLimit) return { time: Infinity, isLate: true };
    return { time, value: model.getObjectiveValue(), isLate: status === timeLimit };
  });
}

/**
 * On the compact model, without the time to write and read it. An LP gets the better of the two methods,
 * and a MILP a gap of 1e-6 where ours is 1e-9.
 */
export function timeHighs(instance, limit) {
  const data = solver.model(instance, { format: "cplex" });
  const attempt = (options, seconds) =>
    medianOf(() => runHighs(data, { ...options, time_limit: seconds }));
  if (/^Binary$/m.test(data)) return attempt({ mip_rel_gap: 1e-6 }, limit);
  const interior = attempt({ solver: "ipm" }, limit);
  const simplex = attempt({ solver: "simplex" }, Math.min(limit, interior.time / 1000));
  return !simplex.isLate && (interior.isLate || simplex.time < interior.time) ? simplex : interior;
}

/** Throws unless all that finished found the same optimum. */
export function checkAgreement(what, ours, ...others) {
  for (const other of others.filter((run) => run && !run.isLate)) {
    const slack = AGREEMENT * other.value;
    if (ours.lowerBound - slack <= other.value && other.value <= ours.value + slack) continue;
    throw new Error(`The optima differ on ${JSON.stringify(what)}: ${ours.value}, ${other.value}.`);
  }
}

/** Throws if our bound is above a value that some facility is known to have. */
export function checkBound(name, { lowerBound }, known = Infinity) {
  if (lowerBound <= known * (1 + AGREEMENT)) return;
  throw new Error(`The bound ${lowerBound} on ${name} is above the known value ${known}.`);
}

/** A solver of its own, and the size of its memory, which never shrinks. */
export async function freshSolver() {
  const { instantiate } = WebAssembly;
  let memory;
  WebAssembly.instantiate = async (...parameters) => {
    const instance = await instantiate(...parameters);
    memory = Object.values(instance.exports).find((value) => value instanceof WebAssembly.Memory);
    return instance;
  };
  const fresh = await createSolver();
  WebAssembly.instantiate = instantiate;
  return { solver: fresh, megabytes: () => memory.buffer.byteLength / 2 ** 20 };
}
