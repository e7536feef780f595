import { createSolver, parseInstance } from "trunkline";
import { describe, expect, test } from "vitest";
import { errorOf, sample, towns } from "../instances.js";
import { unitPath } from "../trees.js";

const solver = await createSolver();

/** The towns with one value set, or removed. */
function townsWith(place, value) {
  const instance = towns();
  const keys = place.split(".");
  const field = keys.pop();
  const holder = keys.reduce((object, key) => object[key], instance);
  if (value === undefined) delete holder[field];
  else holder[field] = value;
  return instance;
}

const edge = (from, to) => ({ from, to, length: 1 });
const custom = (...lambda) => ({ type: "custom", lambda });
const piecewise = (...points) => ({ type: "piecewise", points });
const segment = (edge, start, end) => ({ segments: [{ edge, start, end }] });

describe("a fault is named, and the solver carries on", () => {
  test.each([
    ["edges.3", edge("v4", "v2"), /edges\[2\].* cycle: "v3" – "v2" – "v4" – "v3"/],
    ["edges.3", edge("v2", "v1"), /edges\[3\].* repeats an edge.*"v1" – "v2" – "v1"/],
    ["edges.3", edge("v3", "v3"), /edges\[3\].* to itself.*"v3" – "v3"/],
    ["edges", [edge("v1", "v2"), edge("v4", "v3")], /not connected.* 2 parts.*"v1", "v3"/],
    ["nodes.4", { id: "alone" }, /not connected.*"v1", "alone"/],
    ["edges.1.to", "v9", /edges\[1\]\.to .*"v9", which is not the id of any node/],
    ["edges.1.to", "constructor", /"constructor", which is not the id/],
    ["edges.1.to", null, /edges\[1\]\.to must be text or a number, but is null/],
    ["nodes.3.id", "v2", /nodes\[3\]\.id \(node "v2"\) repeats the id of nodes\[1\]/],
    ["nodes", [{ id: 7 }, { id: "7" }], /repeats the id of nodes\[0\]/],
    ["nodes.3.id", 2 ** 60, /nodes\[3\]\.id .*quote ids/],
    ["nodes", [], /nodes must not be empty/],
    ["nodes.1", "v2", /nodes\[1\] must be an object, but is "v2"/],
    ["nodes.2.weight", -1, /weight \(node "v3"\) must be a finite number ≥ 0, but is -1/],
    ["nodes.2.weight", Number.NaN, /weight \(node "v3"\).* but is NaN/],
    ["nodes.2.weight", "3", /weight \(node "v3"\).* but is "3"/],
    ["nodes.2.x", Infinity, /x \(node "v3"\).* but is Infinity/],
    ["edges.1.length", -0.5, /length \(edge "v2"–"v3"\).* but is -0.5/],
    ["edges.1.length", Infinity, /length \(edge "v2"–"v3"\).* but is Infinity/],
    ["edges.1.length", undefined, /length \(edge "v2"–"v3"\) is missing/],
    ["edges.1.length", 1e308, /length \(edge "v2"–"v3"\) is too large/],
    ["nodes.1.weight", 1e300, /\(node "v2"\) is too large/],
    ["cost", { type: "power", exponent: 1000 }, /is too large/],
    ["objective", custom(1e300), /objective is too large/],
    ["model", { type: "strategic", alpha: 1e300 }, /model\.alpha is too large/],
    ["nodes.1.wieght", 3, /wieght \(node "v2"\) would be ignored. Did you mean "weight"/],
    ["nodes.1.demand", 3, /demand \(node "v2"\) would be ignored/],
    ["nodes.0.Cost", { type: "cover", radius: 1 }, /Did you mean "cost"/],
    ["nodes.0.existing", true, /existing\.nodes/],
    ["existng", {}, /existng is not a field here. Did you mean "existing"/],
    ["model.discreet", true, /model\.discreet .* Did you mean "discrete"/],
    ["model.beta", 1, /model\.beta is not a field here/],
    ["model", { type: "tactical", bugdet: 1 }, /budget is missing. Is "bugdet" a misspelling/],
    ["model", undefined, /model is missing/],
    ["model.budget", -1, /model\.budget must be .* but is -1/],
    ["model.discrete", "false", /model\.discrete must be true or false/],
    ["model.root", "v0", /model\.root names "v0"/],
    ["objective", "median", /objective must be an object with a "type"/],
    ["objective.type", "centre", /objective\.type cannot be "centre". Did you mean "center"/],
    ["objective", custom(3, 1, 2), /lambda\[2\] is 2, after 1: λ must not increase/],
    ["objective", custom(0, 1), /from the largest down; .* use the objective "general"/],
    ["objective", { type: "general", lambda: [0, -1] }, /lambda\[1\] must be .* but is -1/],
    ["objective", { type: "general", lambda: [0, 1, 0, 1, 0] }, /lambda has 5 entries/],
    ["objective", { type: "general", lambda: [0, 1e300] }, /objective is too large/],
    ["objective", { type: "trimmed", k: 1 }, /objective\.skip is missing/],
    ["objective", { type: "trimmed", skip: 0.5, k: 1 }, /skip must be a whole number ≥ 0/],
    ["objective", { type: "trimmed", skip: 2, k: 3 }, /skip must be at most 1 with k = 3/],
    ["model.maxEnds", 1, /model\.maxEnds must be a whole number ≥ 2, but is 1/],
    ["objective", custom(1, -1), /lambda\[1\] must be .* but is -1/],
    ["objective", custom(5, 4, 3, 2, 1), /lambda has 5 entries, but there are only 4/],
    ["objective", { type: "two-level", k: 1, a: 1, b: 2 }, /objective\.b .* must not increase/],
    ["objective", { type: "k-centrum", k: 5 }, /objective\.k must be at most 4/],
    ["objective", { type: "k-centrum", k: 1.5 }, /objective\.k must be a whole number ≥ 1/],
    ["objective", { type: "centdian", gamma: 2 }, /gamma must be a number from 0 to 1/],
    ["existing", { nodes: ["v1", "x"] }, /existing\.nodes\[1\] names "x"/],
    ["existing", ["v1"], /existing must be an object, but is a list/],
    ["existing", [], /existing must be an object, but is an empty list/],
    ["edges.1", ["v2", "v3", 1], /edges\[1\] must be an object, but is a list/],
    ["objective", [3, 2, 1], /objective must be an object, but is a list/],
    ["existing", segment(3, 0, 0), /segments\[0\]\.edge is 3, but there are 3/],
    ["existing", segment(0, 2, 1), /segments\[0\]\.start must be at most end/],
    ["existing", segment(1, 0, 1), /segments\[0\]\.end is 1, past the edge's length of 0.25/],
    ["customers", [], /customers must not be empty/],
    ["customers", [{ nodes: ["v1", "v3"] }], /must be connected.*"v1" and "v3"/],
    ["customers", [{ nodes: ["v1", "x"] }], /customers\[0\]\.nodes\[1\] names "x"/],
    ["cost", { type: "power", exponent: 0 }, /exponent must be a finite number > 0/],
    ["cost", piecewise([0, 2], [1, 1]), /points\[1\] .* costs must not decrease/],
    ["nodes.0.cost", piecewise([1, 0], [1, 1]), /\(node "v1"\) .* distances must increase/],
    ["cost", piecewise([0, 1, 2]), /points\[0\].* must be a pair/],
    ["version", "1", /version must be the number 1/],
  ])("%s = %j", (place, value, message) => {
    const instance = townsWith(place, value);
    const expected = { code: "invalid-input", message: expect.stringMatching(message) };
    expect(errorOf(() => parseInstance(instance))).toMatchObject(expected);
    expect(errorOf(() => solver.solve(instance))).toMatchObject(expected);
    expect(solver.solve(towns()).value).toBe(3.5);
  });
});

test("a newer version is refused before anything else is judged", () => {
  const error = errorOf(() => solver.solve({ version: 2, graph: {} }));
  expect(error.code).toBe("unsupported-version");
  expect(error.message).toMatch(/version 2.*newer/);
});

test("an error's path leads to the fault", () => {
  const error = errorOf(() => parseInstance(townsWith("edges.2.length", -1)));
  expect(error.path).toEqual(["edges", 2, "length"]);
});

test.each([[null], [undefined], [[]], ["{}"], [3]])("%j is not an instance", (input) => {
  expect(errorOf(() => parseInstance(input)).message).toMatch(/instance must be an object/);
});

test("a long cycle is named by its ends", () => {
  const ring = unitPath(100_000);
  ring.edges.push(edge(0, 99_999));
  const { message } = errorOf(() => parseInstance(ring));
  expect(message).toMatch(/closes a cycle: .*\(99989 more\)/);
  expect(message.length).toBeLessThan(300);
});

test.each(["v1-towns.json", "v1-extensions.json"])("%s is read with nothing lost", (name) => {
  expect(parseInstance(sample(name))).toEqual(sample(name));
});

test("references are respelt like their nodes' ids, in a copy", () => {
  const mixed = () =>
    towns({
      nodes: [{ id: 1 }, { id: "2" }],
      edges: [edge("1", 2)],
      model: { type: "tactical", budget: 0, root: "1" },
      existing: { nodes: [2] },
      customers: [{ nodes: ["1", 2] }],
    });
  const input = mixed();
  expect(parseInstance(input)).toMatchObject({
    edges: [edge(1, "2")],
    model: { root: 1 },
    existing: { nodes: ["2"] },
    customers: [{ nodes: [1, "2"] }],
  });
  expect(input).toEqual(mixed());
});

test("plain nodes and edges are read just as the schema reads them", () => {
  const values = [0, -1, 2.5, 2 ** 53, Number.NaN, Infinity, "v1", "", null, true, [], undefined];
  const fields = ["id", "weight", "label", "x", "y", "cost", "town", "constructor"].map(
    (field) => `nodes.1.${field}`,
  );
  for (const place of [...fields, "edges.1.from", "edges.1.to", "edges.1.length", "edges.1.kind"]) {
    for (const value of values) {
      const [plain, unusual] = [{}, { note: ["which takes the schema"] }].map((extra) => {
        const instance = townsWith(place, value);
        Object.assign(instance.edges[0], extra);
        try {
          const { nodes, edges } = parseInstance(instance);
          return [nodes, edges.slice(1)];
        } catch (error) {
          return error.message;
        }
      });
      expect(plain, `${place} = ${value}`).toEqual(unusual);
    }
  }
});

test("a copy has our fields before the user's own", () => {
  const { nodes } = parseInstance(townsWith("nodes.1", { town: "Elm", weight: 2, id: "v2" }));
  expect(JSON.stringify(nodes[1])).toBe('{"id":"v2","weight":2,"town":"Elm"}');
});
