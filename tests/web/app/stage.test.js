import { createSolver } from "trunkline";
import { describe, expect, test } from "vitest";
import { createPageState } from "../../../web/src/app/page-state.tsx";
import { clickFrom } from "../../../web/src/features/presenter/stepping.ts";
import { metro } from "../../../web/src/networks/metro.ts";
import { rangeUpTo } from "../../../web/src/problem/ranges.ts";

const solver = await createSolver();
const best = solver.solve(metro);
const substitute = {
  instance: metro,
  evaluation: solver.evaluate(metro, { nodes: [metro.nodes[0].id] }),
  label: "Yours",
};

/** A playground whose solves end at once, and whose other requests never do. */
function setUp(view = {}) {
  const client = () => ({
    request(call, args, listen) {
      if (call === "solve") listen({ type: "done", value: solver.solve(...args) });
    },
    close() {},
  });
  const playground = createPageState(metro, { solver: client, files: client });
  playground.document.setView(view);
  return playground;
}

test("the innermost substitute is shown, and the optimum stays what it is", () => {
  const { stage, solution, analysis } = setUp({ proof: "1" });
  stage.substitutes.set(2, substitute);
  stage.substitutes.set(1, null);
  expect(solution.answer.value.result.value).toBe(substitute.evaluation.value);
  expect(solution.answer.value.result.status).not.toBe("optimal");
  expect(solution.optimum.value.result.value).toBe(best.value);
  expect(analysis.proof.isShown.value).toBe(false);

  stage.substitutes.set(2, undefined);
  expect(solution.answer.value).toBeUndefined();
  stage.substitutes.set(1, undefined);
  expect(solution.answer.value).toBe(solution.optimum.value);
  expect(analysis.proof.isShown.value).toBe(true);
});

test("a substitute on another tree is not shown", () => {
  const { document, stage, solution } = setUp();
  stage.substitutes.set(1, substitute);
  document.edit({ edges: metro.edges.toReversed() });
  expect(solution.answer.value).toBeUndefined();
});

test("concealing hides the optimum and its pin, but not a substitute", () => {
  const { document, stage, solution, analysis } = setUp();
  analysis.comparison.pin();
  expect(analysis.comparison.isPinned.value).toBe(true);
  document.setView({ conceal: "1" });
  expect(solution.answer.value).toBeUndefined();
  expect(analysis.comparison.isPinned.value).toBe(false);
  stage.substitutes.set(1, substitute);
  expect(solution.answer.value.label).toBe("Yours");
});

describe.each(["lock", "hide"])("under %s", (key) => {
  test.each([
    ["amount", { model: { ...metro.model, budget: 3 } }],
    ["model", { model: { ...metro.model, discrete: true } }],
    ["model", { model: { type: "strategic", alpha: 3 } }],
    ["objective", { objective: { type: "center" } }],
    ["edit", { edges: metro.edges.toReversed() }],
    ["extensions", { model: { ...metro.model, root: metro.nodes[0].id } }],
  ])("undo leaves %s alone, and is free when only the rest is held", (control, change) => {
    const { document } = setUp();
    document.edit(change);
    document.setView({ [key]: control });
    document.undo();
    expect(document.instance.value).toMatchObject(change);

    const rest = ["amount", "model", "objective", "edit", "extensions"];
    document.setView({ [key]: rest.filter((other) => other !== control).join() });
    document.undo();
    expect(document.instance.value).toBe(metro);
  });

  test("the sweep, the editor and pasted text are stopped", () => {
    const { document, problem, editing, importing, notice } = setUp();
    problem.sweep.play();
    document.setView({ [key]: "amount,edit,library" });
    editing.select({ node: 0 });
    importing.addText("a,b,1");
    expect(problem.sweep.isPlaying.value).toBe(false);
    expect(editing.isEditing.value).toBe(false);
    expect(importing.isOpen.value).toBe(false);
    expect(notice.value.title).toBe("Nothing was imported");
  });
});

test("undo does not leave a locked link for the work before it", () => {
  const { document } = setUp();
  document.open({ ...metro, title: "Exercise" }, { lock: "amount" });
  document.undo();
  expect(document.instance.value.title).toBe("Exercise");
});

test.each([0.003, 1, 7, 65.5, 130, 599, 4e7])("clicks cross a slider to %d and back", (limit) => {
  const range = rangeUpTo(limit);
  const stops = [0];
  while (stops.at(-1) < range.max && stops.length < 100) {
    stops.push(clickFrom(stops.at(-1), range, 1));
  }
  expect(stops.length).toBeGreaterThan(9);
  expect(stops.length).toBeLessThan(35);
  expect(stops.slice(1).map((stop) => clickFrom(stop, range, -1))).toEqual(stops.slice(0, -1));
  expect(clickFrom(2 * range.max, range, 1)).toBe(2 * range.max);
  expect(clickFrom(0, range, -1)).toBe(0);
});
