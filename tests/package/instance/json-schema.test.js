import { createRequire } from "node:module";
import Ajv from "ajv";
import { expect, test } from "vitest";
import { ring, sample, towns } from "../instances.js";

const schema = createRequire(import.meta.url)("trunkline/instance.schema.json");
const isValid = new Ajv().compile(schema);

test.each(["v1-towns.json", "v1-extensions.json"])("the JSON Schema accepts %s", (name) => {
  expect(isValid(sample(name))).toBe(true);
});

test("the JSON Schema accepts a network with cycles", () => {
  expect(isValid(ring())).toBe(true);
});

test.each([
  { objective: { type: "trimmed", skip: 0, k: 1 } },
  { objective: { type: "general", lambda: [0, 1] } },
  { model: { type: "strategic", alpha: 1, maxEnds: 2 } },
])("the JSON Schema accepts %j", (changes) => {
  expect(isValid(towns(changes))).toBe(true);
});

test.each([
  { model: { type: "tactical", budget: 1, maxEnds: 1 } },
  { version: 2 },
  { cycles: "yes" },
  { nodes: [] },
  { nodes: [{ id: "a", weight: -1 }] },
  { edges: [{ from: "v1", to: "v2" }] },
  { objective: { type: "k-centrum", k: 0.5 } },
  { model: { type: "tactical", budget: 1, discreet: true } },
  { cost: { type: "piecewise", points: [[1]] } },
])("the JSON Schema refuses %j", (fault) => {
  expect(isValid(towns(fault))).toBe(false);
});
