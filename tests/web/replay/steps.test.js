import temml from "temml";
import { createSolver } from "trunkline";
import { expect, test } from "vitest";
import { EXAMPLES } from "../../../web/src/features/examples/catalogue.ts";
import { generate } from "../../../web/src/networks/generator/generate.ts";
import { METHODS } from "../../../web/src/problem/methods.ts";
import { alternativesTo } from "../../../web/src/replay/alternatives.ts";
import { framesOf } from "../../../web/src/replay/frames/index.ts";
import { boundTex, programTex, texNumber } from "../../../web/src/replay/strips/formulas.ts";
import { searchLayout } from "../../../web/src/replay/strips/search-layout.ts";

const solver = await createSolver();

/** a –4– b –2– c */
const road = (model, objective = { type: "median" }) => ({
  version: 1,
  nodes: [
    { id: "a", weight: 4 },
    { id: "b", label: "Bee" },
    { id: "c", weight: 2 },
  ],
  edges: [
    { from: "a", to: "b", length: 4 },
    { from: "b", to: "c", length: 2 },
  ],
  objective,
  model,
});
const WORST_THREE = { type: "k-centrum", k: 3 };

function replay(instance, method) {
  const result = solver.solve(instance, { method, trace: true });
  return { result, frames: framesOf(instance, result) };
}
const sentences = (instance, method, type) =>
  replay(instance, method)
    .frames.filter((frame) => type === undefined || frame.type === type)
    .map((frame) => frame.sentence);
const typeset = (source) => temml.renderToString(source, { throwOnError: true, displayMode: true });
const takes = (instance, method) =>
  solver.methods(instance).find((verdict) => verdict.method === method).applies;

test("the certificate is told with the numbers worked out by hand", () => {
  // From a: 1·4 + 2·6 = 16. Each unit built saves 3, and the bound is 4·3 + 2·2 − 3·1.
  expect(sentences(road({ type: "tactical", budget: 1 }), "auto")).toEqual([
    "With no length at all, the best site is a, at a cost of 16.",
    "The line grows to a length of 1, where it costs 13.",
    "The certificate shares out a total λ of 3 among 3 of the 3 customers, as the multipliers μ on their tags.",
    expect.stringMatching(/shadow price α = 3, .* a bound of 13\.$/),
    "The best line has length 1 and costs 13, and no line costs less.",
  ]);
});

test("roots win, tie and lose", () => {
  // At α = 2.5, a–b costs 10 + 2·2 and the whole road 15.
  const instance = road({ type: "strategic", alpha: 2.5, discrete: true });
  expect(sentences(instance, "paper-submodular", "root")).toEqual([
    "The best line through a costs 14, the first to beat.",
    "The best line through Bee costs 14, which only ties 14 from a.",
    "The best line through c costs 15, which loses to 14 from a.",
  ]);
});

test("the tables are told from the leaves up", () => {
  const instance = road({ type: "strategic", alpha: 2.5, discrete: true });
  const [, middle, root] = sentences(instance, "paper-dp", "table");
  expect(middle).toMatch(/^The table at Bee is made from that of c: .*\(2\) = 4, .* is built\.$/);
  expect(root).toMatch(/with q = 3 customers counted, the whole tree costs G\(3\) = 14\.$/);
});

test("an LP with gaps is followed by its repair, and a connected one is not", () => {
  const instance = road({ type: "tactical", budget: 1, root: "a" }, { type: "center" });
  const { result } = replay(instance, "paper-lp");
  const step = result.trace.steps.find(({ type }) => type === "lp");
  const told = (pieces) =>
    framesOf(instance, { ...result, trace: { steps: [{ ...step, pieces }] } }).slice(0, -1);

  const [solved, repaired] = told([
    { edge: 0, start: 0, end: 0.25 },
    { edge: 1, start: 0, end: 0.75 },
  ]);
  expect(solved.sentence).toMatch(/length of 1 on 2 edges at a cost of 10, but leaves gaps/);
  expect(solved.line).toBeUndefined();
  expect(repaired.sentence).toMatch(/^Moving a length of 0\.75 towards the root/);
  expect(told(step.repaired.segments).map(({ type }) => type)).toEqual(["lp"]);
});

test("runs of dominating-set points collapse without losing one", () => {
  const model = { type: "strategic", alpha: 5 };
  const instance = { ...EXAMPLES["inside-an-edge"], objective: { type: "median" }, model };
  const { result, frames } = replay(instance, "paper-dp");
  const { rows } = frames.find(({ type }) => type === "table").strip;
  const { points } = result.trace.steps.find(({ type }) => type === "dominating-set");
  expect(rows.length).toBeLessThan(3 * instance.nodes.length);
  expect(rows.reduce((total, row) => total + row.points, 0)).toBe(points.length);
  for (const [index, row] of rows.entries()) {
    for (const child of row.children) expect(rows.slice(0, index)).toContain(child);
  }
  expect(rows.at(-1).entries.at(-1)).toBeCloseTo(result.value, 9);
});

test("the search tree puts children under their parent, and no two boxes in one place", () => {
  const model = { type: "tactical", budget: 10, discrete: true };
  const { frames } = replay({ ...EXAMPLES.metro, objective: WORST_THREE, model }, "auto");
  const { steps } = frames.at(-1).strip;
  const { slots } = searchLayout(steps);
  expect(new Set(steps.map(({ fate }) => fate)).size).toBe(3);
  for (const [index, step] of steps.entries()) {
    const slot = slots[index + 1];
    expect(steps[slot.parent - 1]?.id).toBe(step.parent);
    const neighbours = slots.filter(
      (s) => s.row === slot.row && Math.abs(s.column - slot.column) < 1,
    );
    expect(neighbours).toEqual([slot]);
  }
});

test("an unproven result is never called the optimum", () => {
  const instance = road({ type: "tactical", budget: 1 });
  const result = { ...solver.solve(instance), status: "feasible", lowerBound: 12.99999 };
  expect(framesOf(instance, result).map(({ sentence }) => sentence)).toEqual([
    "The best line found has length 1 and costs 13; the optimum may be as low as 12.999.",
  ]);
});

test("every run gives whole sentences, lines that can be priced and formulas that parse", () => {
  const lone = { version: 1, nodes: [{ id: 1 }], edges: [] };
  const flat = road();
  flat.edges[0].length = 0;
  const idle = { ...road(), nodes: road().nodes.map((node) => ({ ...node, weight: 0 })) };
  const models = [false, true].flatMap((discrete) => [
    { type: "tactical", budget: 0, discrete },
    { type: "tactical", budget: 10, discrete },
    { type: "strategic", alpha: 0, discrete },
    { type: "strategic", alpha: 5, discrete },
  ]);
  const objectives = [{ type: "center" }, { type: "centdian", gamma: 0.5 }, { type: "linear" }];
  const problems = [lone, flat, idle, road()].flatMap((tree) =>
    models.flatMap((model) => objectives.map((objective) => ({ ...tree, model, objective }))),
  );
  const { metro, coverage, districts } = EXAMPLES;
  const gapped = { ...metro, objective: WORST_THREE, model: { type: "tactical", budget: 10 } };
  const seen = new Set();
  for (const instance of [...problems, gapped, coverage, districts]) {
    for (const method of METHODS.filter((name) => takes(instance, name))) {
      const { result, frames } = replay(instance, method);
      for (const { type, sentence, why, line, strip } of frames) {
        seen.add(type);
        expect(sentence + why).not.toMatch(/undefined|NaN|Infinity|null/);
        if (line) {
          const { fits } = solver.evaluate(instance, line.facility);
          // The best point may lie inside an edge, whatever the model.
          expect(fits.budget && fits.root && (fits.wholeEdges || type === "point")).toBe(true);
        }
        if (type === "lp") typeset(programTex(instance, result.lambda, strip.step));
        if (type === "demand") typeset(boundTex(instance, strip.step.alpha, result.lowerBound));
      }
    }
  }
  expect([...seen].sort().join(" ")).toBe(
    "branch choices demand dominating-set growth guess lp point prices repair result root subedge submodular table",
  );
});

test("numbers are set as mathematics", () => {
  expect([1234.5, 2e-7].map(texNumber)).toEqual(["1{,}234.5", "2\\cdot 10^{-7}"]);
});

test("each example has a problem near it for each method, on its own tree if it can", () => {
  const offer = (instance, method) =>
    alternativesTo(instance, method, 1).find((near) => takes(near.instance, method));
  for (const instance of Object.values(EXAMPLES)) {
    for (const method of METHODS) expect(offer(instance, method)).toBeDefined();
  }
  const ramp = { ...EXAMPLES.metro, objective: { type: "linear" } };
  expect(offer(ramp, "paper-dp").label).toBe("Switch to paying for whole edges and the worst few");
  expect(offer(ramp, "paper-submodular").instance.nodes).toBe(ramp.nodes);
});

test("on cycles, each family's marks are its decisions, and its line costs what is said", () => {
  const seen = new Set();
  for (const objective of [{ type: "median" }, { type: "center" }, WORST_THREE]) {
    const instance = {
      ...EXAMPLES.mandl,
      objective,
      model: { ...EXAMPLES.mandl.model, budget: 40 },
    };
    const { result, frames } = replay(instance, "auto");
    const { steps } = result.trace;
    expect(frames.map(({ type }) => type)).toEqual([
      "annealing",
      ...steps.map(() => "branch"),
      "result",
    ]);
    for (const [at, step] of steps.entries()) {
      const { sentence, why, marks, line } = frames[at + 1];
      seen.add(step.branch.type);
      expect(sentence + why).not.toMatch(/undefined|NaN|Infinity|∞|null/);
      const above = [];
      for (let up = step; up; up = steps.find(({ id }) => id === up.parent))
        above.unshift(up.branch);
      const decided = (kind) => above.filter(({ type }) => type === kind).map(({ node }) => node);
      expect(marks.rings.flatMap(({ nodes }) => nodes)).toEqual(decided("visit"));
      expect(marks.crosses).toEqual(decided("avoid"));
      if (line) expect(solver.evaluate(instance, line.facility).value).toBe(step.bestValue);
    }
  }
  expect([...seen].sort()).toEqual(["avoid", "rank", "same", "visit"]);
});

test("a search on cycles that was stopped says so, and tells its ranges in words", () => {
  const { mandl } = EXAMPLES;
  const solved = solver.solve(mandl);
  const steps = [
    { type: "same" },
    { type: "rank", k: 2, low: 0, high: 5 },
    { type: "rank", k: 1, low: 5, high: Infinity },
  ].map((branch, id) => ({
    type: "branch",
    id,
    parent: id ? 0 : undefined,
    branch,
    bound: id,
    bestValue: solved.value,
    fate: ["branched", "pruned", "stopped"][id],
  }));
  const frames = framesOf(mandl, {
    ...solved,
    status: "feasible",
    lowerBound: 2,
    trace: { steps },
  });
  expect(frames.slice(1).map(({ sentence }) => sentence)).toEqual([
    expect.stringMatching(/^All lines together have no useful bound yet/),
    expect.stringMatching(/^Lines whose 2nd largest cost is at most 5 /),
    expect.stringMatching(/^Lines whose largest cost is at least 5 .* time ran out/),
    expect.stringMatching(/^The best line found .* may be as low as 2\.$/),
  ]);
});

test("a search on cycles that runs out of time is replayed as far as it got", () => {
  const instance = generate({ shape: "grid", size: 600, weights: "varied", seed: 1 });
  for (const timeLimit of [0.001, 0.2]) {
    const frames = framesOf(instance, solver.solve(instance, { trace: true, timeLimit }));
    expect(frames.at(-1).title).toBe("Out of time");
    expect(frames.map(({ sentence }) => sentence).join()).not.toMatch(/undefined|NaN|Infinity|∞/);
  }
});
