import { createSolver } from "trunkline";
import { expect, test } from "vitest";
import { EXAMPLES } from "../../../web/src/features/examples/catalogue.ts";
import { alternativesTo } from "../../../web/src/replay/alternatives.ts";
import { describeBranch } from "../../../web/src/replay/frames/branching.ts";
import { framesOf } from "../../../web/src/replay/frames/index.ts";
import { namesOf } from "../../../web/src/replay/frames/words.ts";

const solver = await createSolver();
const { tram, farms, districts, mandl } = EXAMPLES;
const RISING = { type: "general", lambda: [0, 1, 3, 1] };

const changed = (instance, model, objective = instance.objective) => ({
  ...instance,
  objective,
  model: { ...instance.model, ...model },
});

function replay(instance) {
  const result = solver.solve(instance, { trace: true });
  return { result, frames: framesOf(instance, result) };
}

test.each([
  ["a path", tram],
  ["a path of whole edges", changed(tram, { discrete: true }, { type: "center" })],
  ["a quantile", farms],
  ["a point", changed(farms, { budget: 0 })],
  ["both, with a root", changed(tram, { maxEnds: 3, root: "Market" }, RISING)],
  ["groups", changed(districts, {}, RISING)],
  ["a path on cycles", changed(mandl, { maxEnds: 2, budget: 40 })],
  ["a rise on cycles", changed(mandl, {}, RISING)],
])("the search for %s shows lines that fit and cost what is said", (_, instance) => {
  const { result, frames } = replay(instance);
  const { steps } = result.trace;
  expect(frames.slice(1).map(({ type }) => type)).toEqual([...steps.map(() => "branch"), "result"]);
  for (const [at, { bestValue }] of steps.entries()) {
    const { sentence, why, line } = frames[at + 1];
    expect(sentence + why).not.toMatch(
      /undefined|NaN|Infinity|∞|null|nested|certificate|whole edges/,
    );
    if (!line) continue;
    const { value, isFeasible } = solver.evaluate(instance, line.facility);
    expect(isFeasible).toBe(true);
    expect(value / bestValue).toBeCloseTo(1, 8);
  }
});

test("the first frame names the causes, and doubts the root only if it is free", () => {
  const [path] = replay(tram).frames;
  expect(path.sentence).toMatch(/^As the line may not branch, /);
  expect(path.why).toMatch(/no single root/);
  const [both] = replay(changed(tram, { maxEnds: 3, root: "Market" }, RISING)).frames;
  expect(both.sentence).toMatch(/^As the line may have at most 3 ends and λ rises, /);
  expect(both.why).not.toMatch(/root|any shape/);
});

test("a free optimum that keeps the limit is told as such, with its certificate", () => {
  const { result, frames } = replay(changed(tram, { maxEnds: 8 }));
  expect(frames.map(({ type }) => type).join(" ")).toBe(
    "opening point growth prices demand ends result",
  );
  expect(frames.at(-2).sentence).toBe(
    `The best tree has ${result.ends} ends, so it keeps the limit.`,
  );
});

test("a family's marks are its root, which lines within an edge lack, and its customer", () => {
  const steps = [
    { type: "root", node: "Dairy" },
    { type: "dearer", customer: 5, k: 3 },
    { type: "inside", edge: 0 },
  ].map((branch, id) => ({
    type: "branch",
    id,
    parent: id ? 0 : undefined,
    branch,
    bound: 1,
    bestValue: 9,
    fate: "settled",
  }));
  const [, , dearer, inside] = framesOf(farms, { ...solver.solve(farms), trace: { steps } });
  expect([dearer.marks.root.nodes, dearer.marks.rings[0].nodes]).toEqual([["Dairy"], ["Crag"]]);
  expect(inside.marks).toEqual({ rings: [], edge: 0, root: undefined });
});

test.each([
  [{ type: "reach", edge: 0, low: 0, high: 3 }, "that enter the edge Market–Castle"],
  [{ type: "reach", edge: 0, low: 0, high: 2 }, "that build at most 2 of the edge Market–Castle"],
  [{ type: "reach", edge: 0, low: 1, high: 3 }, "that build at least 1 of the edge Market–Castle"],
  [{ type: "reach", edge: 0, low: 1, high: 2 }, "that build from 1 to 2 of the edge Market–Castle"],
  [{ type: "dearer", customer: 1, k: 1 }, "for which Castle is the one who pays most"],
  [{ type: "cheaper", customer: 2, k: 3 }, "for which Baths is not among the 3 who pay most"],
])("%j is put into words", (branch, words) => {
  expect(describeBranch({ branch, parent: 0 }, namesOf(tram)).lines).toBe(`Lines ${words}`);
});

test("an offer for one of the paper's methods names all that it changes", () => {
  const offer = (instance, method) =>
    alternativesTo(instance, method, 1).find(({ instance }) =>
      solver.methods(instance).some((verdict) => verdict.method === method && verdict.applies),
    ).label;
  expect(offer(tram, "paper-lp")).toBe("Switch to any tree");
  expect(offer(tram, "paper-submodular")).toBe("Switch to any tree and paying for whole edges");
  expect(offer(farms, "paper-lp")).toBe("Switch to the worst few");
});
