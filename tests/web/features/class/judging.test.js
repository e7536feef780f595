import { createSolver } from "trunkline";
import { readTexts, writeRows } from "trunkline/files";
import { describe, expect, test } from "vitest";
import { networkOfInstance } from "../../../../web/src/drawing/network.ts";
import { packSequence } from "../../../../web/src/exercises/packing.ts";
import { readExercise } from "../../../../web/src/exercises/reading.ts";
import { findIn } from "../../../../web/src/features/class/finding/find.ts";
import { gradeList } from "../../../../web/src/features/class/grade-list.ts";
import { createReader } from "../../../../web/src/features/class/hand-ins.ts";
import { judge } from "../../../../web/src/features/class/judging.ts";
import { binsOf, tallyOf } from "../../../../web/src/features/class/tally.ts";
import { spanning } from "../../../../web/src/sketch/sketch.ts";
import { workbook } from "../../../package/files/workbooks.js";
import { exerciseLink, handInLink } from "./invented.js";

const solver = await createSolver();
const askSolver = async (call, ...values) => solver[call](...values);

/** a –2– b –2– c –2– d. The best line, from c to d, leaves 1·4 + 2·2 = 8 to pay. */
const road = {
  version: 1,
  nodes: [1, 2, 3, 4].map((weight, at) => ({ id: "abcd"[at], weight })),
  edges: ["ab", "bc", "cd"].map(([from, to]) => ({ from, to, length: 2 })),
  objective: { type: "median" },
  model: { type: "tactical", budget: 2 },
};

async function judged(link, lines, ask = askSolver) {
  const exercise = readExercise(link);
  const handIns = createReader(exercise)(findIn(lines.join("\n")).links);
  let last;
  for await (last of judge({ exercise, handIns }, ask));
  return last;
}
const marksOf = async (lines, link = exerciseLink(road), ask = askSolver) =>
  (await judged(link, lines, ask)).marks;
const briefly = (marks) => marks.map(({ verdict, assessment }) => [verdict, assessment?.value]);

describe("a hand-in", () => {
  test("with too many ends does not fit, and another limit is another problem", async () => {
    const star = { ...road, edges: [..."bcd"].map((to) => ({ from: "a", to, length: 2 })) };
    const limited = (maxEnds) => ({ ...star, model: { type: "tactical", budget: 6, maxEnds } });
    const path = limited(2);
    const lines = [
      handInLink(path, [2, 3]),
      handInLink(path, [1, 2, 3]),
      handInLink(limited(3), [1, 3]),
      handInLink(limited(undefined), [1, 2]),
    ];
    const marks = await marksOf(lines, exerciseLink(path));
    expect(marks.map(({ verdict, reason }) => [verdict, reason])).toEqual([
      ["optimal", ""],
      ["infeasible", "It has 3 ends, and a path has only 2."],
      ["other-problem", "It differs in the model."],
      ["other-problem", "It differs in the model."],
    ]);
  });

  test("is priced without those who are left out, and by the λ that was set", async () => {
    const skipping = (skip) => ({
      ...road,
      model: { ...road.model, discrete: true },
      objective: { type: "trimmed", skip, k: 1 },
    });
    const set = skipping(1);
    const lines = [
      handInLink(set, [1, 2]),
      handInLink(set, [0, 1]),
      handInLink(skipping(2), [2, 3]),
    ];
    expect(briefly(await marksOf(lines, exerciseLink(set)))).toEqual([
      ["optimal", 2],
      ["feasible", 6],
      ["other-problem", 4],
    ]);
  });

  test("is judged against the problem that was set, with the reason", async () => {
    const richer = { ...road, model: { type: "tactical", budget: 6 } };
    const reweighed = { ...road, nodes: road.nodes.map(({ id }) => ({ id })) };
    const longer = { ...road, edges: road.edges.map((edge) => ({ ...edge, length: 3 })) };
    const marks = await marksOf([
      handInLink(road, [2, 3]),
      handInLink(road, [1, 2]),
      handInLink(road, [1, 3]),
      handInLink(richer, [0, 3]),
      handInLink(reweighed, [1, 2]),
      handInLink(longer, [2, 3]),
      handInLink(road, [0, 1]).slice(0, -9),
      handInLink(road, [0, 1]).slice(0, 80),
      exerciseLink(road, { name: "Student 9" }),
    ]);
    expect(briefly(marks)).toEqual([
      ["optimal", 8],
      ["feasible", 10],
      ["infeasible", 2],
      ["other-problem", 0],
      ["other-problem", 10],
      ["other-problem", undefined],
      ["unreadable", undefined],
      ["unreadable", undefined],
      ["unreadable", undefined],
    ]);
    expect(marks.map(({ gap }) => gap).slice(0, 4)).toEqual([0, 0.25, undefined, undefined]);
    expect(marks.map(({ reason }) => reason)).toEqual([
      "",
      "",
      "Over the budget by 2.",
      "It differs in the budget or price. Over the budget by 4.",
      "It differs in the demand.",
      expect.stringMatching(/^It differs in the network\. .* no cost here/),
      expect.stringContaining("cut off"),
      expect.stringContaining("cut off"),
      "The link holds no line.",
    ]);
  });

  test("is not called optimal without a proof, nor lost if the solver fails", async () => {
    const unproven = async (call, ...values) => ({
      ...solver[call](...values),
      ...(call === "solve" && { status: "feasible" }),
    });
    const failing = (call, ...values) =>
      call === "solve" ? Promise.reject(new Error("No memory.")) : askSolver(call, ...values);
    for (const ask of [unproven, failing]) {
      const judgement = await judged(exerciseLink(road), [handInLink(road, [2, 3])], ask);
      expect(gradeList(judgement, [])[1].slice(2, 7)).toEqual(["feasible", 8, 2, null, null]);
    }
  });

  test("counts once however often it is quoted, but once for each who sent it", async () => {
    const link = handInLink(road, [2, 3]);
    const own = handInLink(road, [2, 3], { name: "Student 3" });
    const marks = await marksOf([
      `Student 1: ${link}`,
      `Student 2: ${link}`,
      `> ${link}`,
      `> ${exerciseLink(road)}`,
      `Tutor: ${exerciseLink(road)}`,
      `Student 4: ${own}`,
      `> ${own}`,
    ]);
    expect(marks.map(({ name }) => name)).toEqual(["Student 1", "Student 2", "Student 3"]);
  });

  test("of the first release is judged", async () => {
    const link =
      "#v1=bc_BTsNADIThV0Fz9qERhYNvPAfisI2nqdEmi7JuSxXl3VEgiIA4-9M_8oQLx-plgDaC8MiE4uluLMkgGIqxQp8nuEFxZQ0IrvTuFNB7wTt0J7hBd7OsqHezzA1rPtn-D2P61fpCzXfsRUDr1u3jWPqf9SjbkcyhixN0v4RXuKb_h49Luxxe2YZfCJ0Qt7fl6Z7macAs6Isxby6R2vA2ZQjMazsyCD2mXCk4nK1jQB_m-QM&challenge=1&name=Group%204&revealed=1&attempt=1_compared_0cx5mb7_n0_e1x5.5_1lwkxul";
    const [{ name, line, assessment }] = await marksOf([link], link.replace(/&.*/, ""));
    expect([name, line.history]).toEqual(["Group 4", "compared"]);
    expect(assessment.facility.segments.at(-1)).toMatchObject({ edge: 1, start: 5.5, end: 6 });
  });

  test("to a sequence is judged by its own scene", async () => {
    const centre = { ...road, objective: { type: "center" } };
    const scenes = [road, centre].map((instance) => ({ instance, view: { challenge: "1" } }));
    const packed = packSequence({ title: "Week 1", scenes });
    const marks = await marksOf(
      [
        handInLink(road, [1, 2], { scene: "1", scenes: packed }),
        handInLink(centre, [1, 2], { scene: "2", scenes: packed }),
        handInLink(centre, [1, 2], { scene: "1", scenes: packed }),
      ],
      exerciseLink(road, { scenes: packed }),
    );
    expect(briefly(marks)).toEqual([
      ["feasible", 10],
      ["feasible", 8],
      ["other-problem", 10],
    ]);
  });

  test("among cycles keeps its own edges", async () => {
    const ring = {
      ...road,
      cycles: true,
      edges: [...road.edges, { from: "d", to: "a", length: 1 }],
      model: { type: "tactical", budget: 3, discrete: true },
    };
    const lines = [
      [2, 3],
      [0, 1],
    ].map((edges) => handInLink(ring, [0, 2], { edges }));
    expect(briefly(await marksOf(lines, exerciseLink(ring)))).toEqual([
      ["optimal", 4],
      ["infeasible", 4],
    ]);
  });
});

test("from a workbook to the grade list, a name stays text", async () => {
  const rows = [["Name", "Link"], ['=1+1, "Student"', handInLink(road, [1, 2])], ["Student 2"]];
  const [text] = await readTexts({ name: "form.xlsx", content: workbook({ Form: rows }) });
  const list = gradeList(await judged(exerciseLink(road), [text]), findIn(text).without);
  expect(writeRows(list).split("\r\n").slice(1)).toEqual([
    `"'=1+1, ""Student""",1,feasible,10,2,8,25,,`,
    '"Student 2",,missing,,,,,,"The row has no link."',
    "",
  ]);
});

test("the tally counts edges, their parts and points", () => {
  const network = networkOfInstance(road);
  const lines = [
    [{ node: 0 }, { node: 1 }],
    [{ edge: 0, at: 0.5 }, { node: 2 }],
    [{ edge: 2, at: 1 }],
  ];
  const { edges, stretches, points } = tallyOf(lines.map((ends) => spanning(network, ends)));
  expect(Object.fromEntries(edges)).toEqual({ 0: 2, 1: 1 });
  expect(stretches.filter(({ edge }) => edge === 0)).toEqual([
    { edge: 0, start: 0, end: 0.5, count: 1 },
    { edge: 0, start: 0.5, end: 2, count: 2 },
  ]);
  expect(points.map(({ count }) => count)).toEqual([1]);
});

test("the bins hold every cost, and reach a mark only if it is given", () => {
  expect(binsOf([12, 13, 19], 4)).toEqual({ start: 12, step: 2, bins: [2, 0, 0, 1] });
  expect(binsOf([12, 13, 19], 4, 8)).toEqual({ start: 5, step: 5, bins: [0, 2, 1] });
  expect(binsOf([0, 0], 4).bins).toEqual([2]);
});
