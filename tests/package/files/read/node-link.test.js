import fc from "fast-check";
import { expect, test } from "vitest";
import { readNodeLink } from "../../../../wasm/dist/files/read/node-link.js";
import { column, edgesOf, notesOf, SEEDED, tableOf } from "../readings.js";

const read = (json) => readNodeLink(json, "g.json", {});

test("positions and nested attributes become columns", () => {
  const reading = read({
    graph: { name: "Invented" },
    nodes: [
      { id: "1", pos: [8, 50], load: { kw: 3 } },
      { id: "0", position: { x: 9, y: 51 }, data: { people: 4 } },
    ],
    edges: [{ source: "0", target: "1", dist: 2 }],
  });
  expect(reading.title).toBe("Invented");
  expect(edgesOf(reading, "dist")).toEqual([["0", "1", 2]]);
  expect(["x", "y", "load.kw", "people"].map((name) => column(reading, "nodes", name))).toEqual([
    [8, 9],
    [50, 51],
    [3, null],
    [null, 4],
  ]);
});

test.each([
  ["indices", [{ name: "a" }, { name: "b" }], 1, 0, ["b", "a"]],
  ["indices among repeated names", [{ name: "a" }, { name: "a" }], 1, 0, [1, 0]],
  ["indices beside ids from 1", [{ id: 1 }, { id: 2 }], 0, 1, [1, 2]],
  ["ids that could be indices", [{ id: 1 }, { id: 0 }], 0, 1, [0, 1]],
  ["whole nodes", [{ id: "a" }, { id: "b" }], { id: "a" }, { id: "b" }, ["a", "b"]],
  ["tuples", [{ id: [0, 0] }, { id: [0, 1] }], [0, 0], [0, 1], ["(0, 0)", "(0, 1)"]],
])("ends may be %s", (_, nodes, source, target, ends) => {
  expect(edgesOf(read({ nodes, links: [{ source, target }] }))).toEqual([[...ends, null]]);
});

test.each([
  [[{ id: "a" }, {}], [], 'nodes[1]: "id" must be'],
  [[{ id: 2 ** 60 }], [], 'nodes[0]: "id" has too many digits'],
  [[{ id: "a" }], [{ source: "a" }], 'links[0]: "target" must be'],
  [[{ id: "a" }], [{ source: "a", target: "z" }], 'links[0]: the edge ends at "z"'],
])("names the place of the fault in %j, %j", (nodes, links, message) => {
  expect(() => read({ nodes, links })).toThrow(message);
});

test("attributes that all differ do not take quadratic memory", () => {
  const nodes = Array.from({ length: 3000 }, (_, id) => ({ id, [`a${id}`]: 1, weight: id }));
  const reading = read({ nodes, links: [] });
  expect(tableOf(reading, "nodes").columns).toHaveLength(101);
  expect(column(reading, "nodes", "weight")[2999]).toBe(2999);
  expect(notesOf(reading)).toContain("2901 attributes");
});

test("any tree is read back, by ids or by indices", () => {
  const node = fc.record({
    name: fc.string(),
    parent: fc.nat(),
    length: fc.nat(),
    extra: fc.jsonValue(),
  });
  const trees = fc.array(node, { minLength: 2 });
  const property = fc.property(
    trees,
    fc.boolean(),
    fc.constantFrom("links", "edges"),
    (tree, byIndex, list) => {
      const ids = tree.map(({ name }, i) => `${name}#${i}`);
      const edges = tree.slice(1).map(({ parent, length }, i) => [parent % (i + 1), i + 1, length]);
      const end = (index) => (byIndex ? index : ids[index]);
      const reading = read({
        nodes: tree.map(({ extra }, i) => ({ id: ids[i], extra })),
        [list]: edges.map(([from, to, length]) => ({ source: end(from), target: end(to), length })),
      });
      expect(edgesOf(reading)).toEqual(
        edges.map(([from, to, length]) => [ids[from], ids[to], length]),
      );
    },
  );
  fc.assert(property, SEEDED);
});
