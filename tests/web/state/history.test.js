import { readFileSync } from "node:fs";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import {
  MOST_KEPT,
  readWork,
  surplus,
  writeWork,
} from "../../../web/src/features/storage/stored-work.ts";
import { createDocument } from "../../../web/src/state/document.ts";
import { MOST_STEPS } from "../../../web/src/state/history.ts";
import { path, road } from "../../browser/instances.js";

const FROZEN = readFileSync(
  new URL("../features/storage/stored-work-v1.json", import.meta.url),
  "utf8",
);

let document;
beforeEach(() => {
  vi.useFakeTimers();
  document = createDocument(road());
});
afterEach(() => vi.useRealTimers());

const setModel = (changes) =>
  document.edit({ model: { ...document.instance.value.model, ...changes } });

function undoAll(read) {
  const seen = [read(document.instance.value)];
  while (document.previous.value) {
    document.undo();
    seen.push(read(document.instance.value));
  }
  return seen;
}

test("a run of slider moves is one step, which a pause or another change ends", () => {
  for (const budget of [6, 7]) setModel({ budget });
  vi.advanceTimersByTime(2000);
  for (const budget of [8, 8, 9]) setModel({ budget });
  setModel({ discrete: true });
  setModel({ budget: 10 });
  expect(undoAll(({ model }) => model.budget)).toEqual([10, 9, 9, 7, 5]);
});

test("undoing an opening brings back the work with its view, and a new edit ends redo", () => {
  document.setView({ proof: "1" });
  document.open(path(3), { method: "paper-lp" });
  document.undo();
  expect([document.instance.value, document.view.value]).toEqual([road(), { proof: "1" }]);
  expect(document.timesOpened.value).toBe(2);
  document.redo();
  expect(document.view.value).toEqual({ method: "paper-lp" });
  document.undo();
  setModel({ budget: 1 });
  expect(document.next.value).toBeUndefined();
});

test("a long history keeps its oldest steps", () => {
  for (let step = 0; step < MOST_STEPS + 20; step += 1) document.edit({ title: `${step}` });
  const titles = undoAll(({ title }) => title);
  expect([titles.length, titles.at(-1)]).toEqual([MOST_STEPS + 1, "A road"]);
});

test("stored work never replaces what was changed while it was being read", () => {
  document.edit({ title: "Mine" });
  document.recall([readWork(FROZEN)], true);
  expect(undoAll(({ title }) => title)).toEqual(["Mine", "A road", "Kept in version 1"]);
});

test("the frozen record of version 1 opens, and is what is written", () => {
  const { version: _, ...content } = JSON.parse(FROZEN);
  expect(readWork(FROZEN)).toMatchObject(content);
  expect(JSON.parse(writeWork(readWork(FROZEN)))).toEqual(JSON.parse(FROZEN));
});

test("damaged and newer records are told apart", () => {
  const changed = (changes) => JSON.stringify({ ...JSON.parse(FROZEN), ...changes });
  const damaged = [
    FROZEN.slice(0, 90),
    "null",
    7,
    changed({ view: 1 }),
    changed({ instance: road({ edges: [] }) }),
  ];
  expect(damaged.map(readWork)).toEqual(damaged.map(() => "damaged"));
  expect([changed({ version: 2 }), changed({ instance: { version: 2 } })].map(readWork)).toEqual([
    "newer",
    "newer",
  ]);
});

test("browsing examples pushes out no edited work", () => {
  const browsed = Array.from({ length: MOST_KEPT + 1 }, (_, age) => ({ age, isEdited: false }));
  expect(surplus([{ isEdited: true }, ...browsed])).toEqual([browsed[0]]);
});
