import { expect, test } from "vitest";
import { encodeChecked } from "../../../web/src/browser/link-check.ts";
import { packSequence } from "../../../web/src/exercises/packing.ts";
import { readExercise, readHandIn } from "../../../web/src/exercises/reading.ts";
import {
  differencesBetween,
  differencesOfPrints,
  fingerprintOf,
  nameParts,
} from "../../../web/src/problem/identity.ts";

const road = {
  version: 1,
  nodes: [{ id: "a" }, { id: "b", weight: 2 }],
  edges: [{ from: "a", to: "b", length: 4 }],
  objective: { type: "k-centrum", k: 1 },
  model: { type: "tactical", budget: 1 },
};

test("an exercise and a sequence are read as their scenes", () => {
  const view = { challenge: "1", task: "Guess" };
  expect(readExercise(encodeChecked(road, view))).toEqual({
    title: "Guess",
    scenes: [{ instance: road, view }],
  });
  const scenes = [road, { ...road, objective: { type: "median" } }].map((instance) => ({
    instance,
    view,
  }));
  const link = encodeChecked(road, { scenes: packSequence({ title: "Week 1", scenes }, "short") });
  expect(readExercise(link)).toEqual({ title: "Week 1", scenes });
});

test("a hand-in gives its name, attempt and scene, and tells a cut", () => {
  const link = encodeChecked(road, { scene: "2", attempt: "1_blind", name: " Group 4 " });
  const read = { instance: road, name: "Group 4", attempt: "1_blind", scene: 1, isCut: false };
  expect(readHandIn(link)).toEqual(read);
  expect(readHandIn(link.slice(0, -3)).isCut).toBe(true);
});

test("names, positions, defaults and the order of fields leave a problem the same", () => {
  const respelt = {
    ...road,
    title: "Other",
    nodes: [
      { id: 1, weight: 1, x: 3, y: 4 },
      { id: 2, weight: 2, label: "East" },
    ],
    edges: [{ from: 1, to: 2, length: 4 }],
    objective: { k: 1, type: "k-centrum" },
    model: { ...road.model, discrete: false },
    existing: {},
  };
  expect(differencesBetween(road, respelt)).toEqual([]);
  expect(fingerprintOf(respelt)).toBe(fingerprintOf(road));
});

test.each([
  ["network", { edges: [{ from: "a", to: "b", length: 5 }] }],
  ["network", { existing: { nodes: ["a"] } }],
  ["demand", { nodes: [{ id: "a" }, { id: "b" }] }],
  ["demand", { cost: { type: "power", exponent: 2 } }],
  ["demand", { customers: [{ nodes: ["a", "b"] }] }],
  ["objective", { objective: { type: "k-centrum", k: 2 } }],
  ["model", { model: { ...road.model, root: "a" } }],
  ["model", { model: { ...road.model, discrete: true } }],
  ["amount", { model: { ...road.model, budget: 2 } }],
])("a change of the %s is told, also from a fingerprint", (part, change) => {
  const changed = { ...road, ...change };
  expect(differencesBetween(road, changed)).toEqual([part]);
  expect(differencesOfPrints(fingerprintOf(road), fingerprintOf(changed))).toEqual([part]);
});

test("parts are named in a phrase", () => {
  expect(nameParts(["network", "demand", "model"])).toBe("the network, the demand and the model");
});
