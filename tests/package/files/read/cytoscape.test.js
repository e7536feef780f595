import { expect, test } from "vitest";
import { imported } from "../importing.js";
import { read } from "../reading.js";

const json = JSON.stringify;
const nodes = [
  { data: { id: "7", name: "Mill", demand: 2, parent: "box" }, position: { x: 0, y: 10 } },
  { data: { id: "8", name: "Farm", demand: 3 }, position: { x: "50", y: "20" } },
  { data: { id: "box" } },
];
const edges = [{ data: { id: "9", source: "7", target: 8, length: 4 }, selected: false }];

test.each([
  ["two lists", { data: { name: "Lanes" }, elements: { nodes, edges } }],
  ["one list", { elements: [...edges, ...nodes] }],
  ["a bare list", [...nodes.map((node) => ({ ...node, group: "nodes" })), ...edges]],
])("reads %s, upright and without the boxes", async (_, network) => {
  const result = await imported(json(network));
  expect(result.edges).toBe("7-8:4");
  expect(result.instance.nodes).toEqual([
    { id: "7", label: "Mill", weight: 2, x: 0, y: -10 },
    { id: "8", label: "Farm", weight: 3, x: 50, y: -20 },
  ]);
});

test("positions give no lengths, but coordinates among the data do", async () => {
  const elements = { nodes, edges: [{ data: { source: "7", target: "8" } }] };
  expect((await imported(json({ elements }))).edges).toBe("7-8:1");
  elements.nodes = nodes.map((node, at) => ({
    ...node,
    data: { ...node.data, x: 3 * at, y: 4 * at },
  }));
  expect((await imported(json({ elements }))).edges).toBe("7-8:5");
});

test.each([
  [{ elements: [nodes[0], ...edges] }, "net, elements[1]: the edge ends at 8"],
  [{ elements: { nodes: [{ data: {} }] } }, 'elements.nodes[0]: "id" must be'],
  [{ elements: { edges: [5] } }, 'elements.edges[0]: it needs "data"'],
  [[{ target_cytoscapejs_version: "~2.1", style: [] }], "a Cytoscape style"],
  [[{ CXVersion: "2.0" }], "CX file"],
])("refuses %j", (network, message) => expect(read(json(network))).rejects.toThrow(message));
