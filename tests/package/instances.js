import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { TrunklineError } from "trunkline";
import { expect } from "vitest";

/** Files of format version 1. They are frozen: every release must read them as they are. */
export const samplePath = (name) => fileURLToPath(new URL(`samples/${name}`, import.meta.url));
export const sampleText = (name) => readFileSync(samplePath(name), "utf8");
export const sample = (name) => JSON.parse(sampleText(name));

/** The path v1 –2– v2 –0.25– v3 –1– v4, on which v1 weighs 2; median, with a budget of 1. */
export const towns = (changes) => ({ ...sample("v1-towns.json"), ...changes });

/**
 * The ring a –1– b –1– c –1– d –1.5– a, with a second road of length 3 from b to a. The ends of the
 * longest link of the ring weigh most, so a minimum spanning tree misleads. Median, budget 1.5.
 */
export const ring = (changes) => ({
  version: 1,
  cycles: true,
  nodes: [
    { id: "a", weight: 5, x: 0, y: 0 },
    { id: "b", weight: 1, x: 0, y: 1 },
    { id: "c", weight: 1, x: 1, y: 1 },
    { id: "d", weight: 5, x: 1.5, y: 0 },
  ],
  edges: [
    { from: "a", to: "b", length: 1 },
    { from: "b", to: "c", length: 1 },
    { from: "c", to: "d", length: 1 },
    { from: "d", to: "a", length: 1.5 },
    { from: "b", to: "a", length: 3 },
  ],
  objective: { type: "median" },
  model: { type: "tactical", discrete: true, budget: 1.5 },
  ...changes,
});

/** From a hub, roads of length 3, 2, 1 and 20 lead to a, b, c and a farm. Median, budget 6. */
export const spokes = (changes) => ({
  version: 1,
  nodes: ["hub", "a", "b", "c", "farm"].map((id, x) => ({ id, x, y: x * x })),
  edges: Object.entries({ a: 3, b: 2, c: 1, farm: 20 }).map(([to, length]) => ({
    from: "hub",
    to,
    length,
  })),
  objective: { type: "median" },
  model: { type: "tactical", budget: 6 },
  ...changes,
});

/** The TrunklineError that `action` must throw. */
export function errorOf(action) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(TrunklineError);
    return error;
  }
  return expect.unreachable("nothing was thrown");
}

/** Matches numbers within a relative `gap` of `value`, or an absolute one where that is below 1. */
export const near = (value, gap = 1e-8) =>
  expect.closeTo(value, -Math.log10(2 * gap * Math.max(1, Math.abs(value))));
