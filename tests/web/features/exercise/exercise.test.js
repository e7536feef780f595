import { readFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";
import { decodeLink, parseInstance } from "trunkline";
import { describe, expect, test } from "vitest";
import { packSequence, unpackSequence } from "../../../../web/src/exercises/packing.ts";
import { playingIn, turn } from "../../../../web/src/exercises/playing.ts";
import {
  BLANK,
  offerOf,
  readDraft,
  writeDraft,
} from "../../../../web/src/features/exercise/composer/draft.ts";
import {
  problemInWords,
  solutionInWords,
} from "../../../../web/src/features/exercise/print/wording.ts";
import { runsOf } from "../../../../web/src/features/exercise/prose.ts";
import { metro } from "../../../../web/src/networks/metro.ts";
import { createDocument } from "../../../../web/src/state/document.ts";
import { path, road } from "../../../browser/instances.js";

const FROZEN = JSON.parse(
  readFileSync(new URL("./exercise-links-v1.json", import.meta.url), "utf8"),
);
const play = (link) => playingIn(decodeLink(link));
const budget = (amount) => ({ type: "tactical", discrete: false, budget: amount });
const byHand = (meta, instance = road()) =>
  `1..${deflateRawSync(JSON.stringify({ ...instance, meta })).toString("base64url")}`;

describe("links of version 1", () => {
  test("an exercise opens", () => {
    expect(play(FROZEN.exercise).scene.view).toEqual({
      conceal: "1",
      hide: "method,model",
      lock: "amount",
      task: "<i>Roads</i> & more",
      prompt: "Minimise $\\sum_i w_i d_i$.\n\n<img src=x> costs $5 or $6.",
    });
  });

  test.each([
    ["sequence", 0],
    ["secondScene", 1],
  ])("%s opens", (name, index) => {
    const playing = play(FROZEN[name]);
    const { title, scenes } = playing.sequence;
    expect([title, playing.index]).toEqual(["Week 1", index]);
    expect(scenes.map(({ view }) => view.task)).toEqual(["Guess", "Less", "Build"]);
    expect(scenes[0].instance).toEqual(parseInstance(road()));
    expect(scenes[1].instance).toEqual(parseInstance(road({ model: budget(2) })));
    expect(scenes[2].instance.title).toBeUndefined();
    expect(scenes[2].instance.edges).toEqual([{ from: "a", to: "b", length: 4 }]);
  });

  test("a stored draft opens", () => {
    const { scenes } = decodeLink(FROZEN.secondScene).view;
    const stored = `{"version":1,"settings":{"task":"Next"},"title":"Week 1","scenes":"${scenes}"}`;
    const draft = readDraft(stored);
    expect(draft.settings).toEqual({ task: "Next" });
    expect(draft.sequence.scenes).toHaveLength(3);
    expect(readDraft(writeDraft(draft))).toEqual(draft);
  });
});

describe("packing", () => {
  const mapped = road({ meta: { coordinates: "geographic" }, existing: { nodes: ["east"] } });
  const scenes = [mapped, metro, road()].map((instance, index) => ({
    instance: parseInstance(instance),
    view: { task: `Scene ${index} ✓ 🚇`, pin: "x" },
  }));
  const sequence = { title: "A & B", scenes };

  test.each([undefined, "short"])("keeps every field in the form %s", (form) => {
    expect(unpackSequence(packSequence(sequence, form), scenes[0].instance)).toEqual(sequence);
  });

  test("stores a tree once, and not at all in the short form", () => {
    const sized = (count, form) => {
      const scenes = Array.from({ length: count }, (_, index) => ({
        instance: { ...path(2000), model: budget(index) },
        view: {},
      }));
      return packSequence({ title: "", scenes }, form).length;
    };
    expect(sized(10) - sized(1)).toBeLessThan(250);
    expect(sized(10, "short")).toBeLessThan(400);
  });

  test("no cut and no changed character gives another sequence", () => {
    const packed = packSequence({ title: "", scenes: scenes.slice(2) });
    for (let at = 0; at < packed.length; at += 1) {
      const changed = packed.slice(0, at) + (packed[at] === "7" ? "8" : "7") + packed.slice(at + 1);
      expect(() => unpackSequence(changed)).toThrow(/link/);
      expect(() => unpackSequence(packed.slice(0, at))).toThrow(/link/);
    }
  });

  test.each([
    [undefined, "The sequence’s “scenes” is missing."],
    [{ scenes: [] }, "The sequence’s “scenes” is empty."],
    [{ scenes: [{}, 3] }, "Scene 2 is not an object."],
    [{ scenes: [{ view: { hide: 1 } }] }, "Scene 1: “hide” is not text."],
    [{ scenes: [{ view: { prompt: "x".repeat(2001) } }] }, "“prompt” has over 2000 characters"],
    [{ scenes: [{}, { set: { model: budget(-1) } }] }, /^Scene 2: .*budget/],
    [{ scenes: [{ set: { nodes: null } }] }, /^Scene 1: .*nodes/],
    [{ scenes: Array(51).fill({}) }, "at most 50 scenes"],
    [{ scenes: [{ set: { nodes: Array(100_001).fill(0) } }] }, "at most 100,000 nodes"],
  ])("names the fault of script %#", (script, message) => {
    expect(() => unpackSequence(byHand(script))).toThrow(message);
  });

  test("a scene cannot start anything else, and a newer version is told", () => {
    const packed = byHand({ scenes: [{ view: { embed: "1", lesson: "x", lock: "edit" } }] });
    expect(unpackSequence(packed).scenes[0].view).toEqual({ lock: "edit" });
    expect(() => unpackSequence(packed.replace("1", "2"))).toThrow(/version 2/);
  });
});

test("scenes come back as they were left, and presenter mode stays", () => {
  const { instance, view } = decodeLink(FROZEN.secondScene);
  const document = createDocument(instance);
  document.setView({ ...view, present: "1", show: "" });
  document.edit({ model: budget(9) });
  expect(turn(document, -1)).toBe(true);
  expect(document.view.value).toMatchObject({ scene: "1", conceal: "1", present: "1", show: "" });
  expect(turn(document, -1)).toBe(false);
  document.setView({ present: undefined });
  turn(document, 1);
  expect(document.instance.value.model.budget).toBe(9);
  expect(Object.keys(document.view.value)).not.toContain("conceal");
  expect(Object.keys(document.view.value)).not.toContain("present");
});

test("what is playing replaces a draft unasked only if nothing is lost", () => {
  const screen = decodeLink(FROZEN.sequence);
  const { sequence } = playingIn(screen);
  const isHarmless = (drafted) => offerOf(screen, { ...BLANK, sequence: drafted }).isHarmless;
  expect(isHarmless(BLANK.sequence)).toBe(true);
  expect(isHarmless(sequence)).toBe(true);
  expect(isHarmless({ ...sequence, title: "Mine" })).toBe(false);
});

test.each([
  ["Is $\\lambda_1 \\ge 2$, or $$x$$?", ["\\lambda_1 \\ge 2", "x"]],
  ["It costs $5 or $6.", []],
  ["From $5-$6", []],
  ["$\\href{a}{b}$ $\\def\\a{b}$ $\\rule{9em}{9em}$ $\\color{red}x$", []],
  ["$\\frac{1}$ and $50% more$", []],
])("typesets only harmless formulas in %s", (text, formulas) => {
  const runs = runsOf(text);
  const typeset = runs.filter(({ type }) => type === "formula");
  expect(typeset.map(({ source }) => source)).toEqual(formulas);
  if (formulas.length === 0) expect(runs).toEqual([{ type: "text", source: text }]);
});

test("a worksheet states the whole problem", () => {
  const words = problemInWords(
    road({
      objective: { type: "centdian", gamma: 0.7 },
      model: { type: "strategic", discrete: true, alpha: 1.234567, beta: 2, root: "west" },
      existing: { segments: [{ edge: 1, start: 4, end: 6 }] },
      cost: {
        type: "piecewise",
        points: [
          [0, 0],
          [2, 5],
        ],
      },
    }),
  );
  for (const part of [
    "whole edges, and must contain west",
    "(0, 0), (2, 5)",
    "2 of east–middle from middle",
    "0.7 times the largest cost plus 0.3 times the sum",
    "1.234567 times the line’s length, plus 2 times the length of its longest path",
  ]) {
    expect(words).toContain(part);
  }
});

test("a worksheet calls only a proven line optimal", () => {
  const facility = { nodes: ["west"], segments: [] };
  const ranks = { lambda: [], customers: { costs: [], order: [] } };
  const result = {
    status: "feasible",
    value: 14,
    lowerBound: 12.999999,
    length: 0,
    facility,
    ...ranks,
  };
  expect(solutionInWords(road(), result)).toMatch(/^The best line found.*not proven.*12\.999\.$/);
  expect(solutionInWords(road(), { ...result, status: "optimal" })).toMatch(/^An optimal line/);
});
