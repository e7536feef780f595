import { expect, test } from "vitest";
import { imported } from "../importing.js";
import { read } from "../reading.js";

const GRAPH = "SECTION Graph|Nodes 3|Edges 2|E 1 2 4|E 2 3 1.5|END|";
const readText = (text) => read(text.replaceAll("|", "\r\n"));

test("reads terminals and coordinates, in any letter case", async () => {
  const { edges, weights, instance } = await imported(
    `33d32945 STP File, STP Format Version  1.00|Section Comment|Name "Tiny one"|End|# a remark|${GRAPH}` +
      "Section Terminals|Terminals 2|T 1|t 3|End|Section Coordinates|DD 1 0 0|DD 2 4 0|DD 3 4 -1|End|EOF",
  );
  expect(edges).toBe("1-2:4 2-3:1.5");
  expect(weights).toEqual({ 1: 1, 2: 0, 3: 1 });
  expect(instance.nodes[2]).toMatchObject({ x: 4, y: -1 });
  expect(JSON.stringify(instance)).toContain("Tiny one");
});

test("prizes are weights, and the root is labelled", async () => {
  const { weights, instance } = await imported(
    `${GRAPH}SECTION Terminals|RootP 2|TP 1 7.5|TP 3 2|END`,
  );
  expect(weights).toEqual({ 1: 7.5, 2: 0, 3: 2 });
  expect(instance.nodes[1].label).toBe("root");
});

test("merges arcs, skips a tree decomposition, and notes a wrong count", async () => {
  const { edges, notes } = await imported(
    "SECTION Graph|Nodes 2|Arcs 3|A 1 2 4|A 2 1 4|END|SECTION Tree Decomposition|s td 1 2 2|b 1 1 2|END",
  );
  expect(edges).toBe("1-2:4");
  expect(notes).toContain("declares 3 edges, but lists 2");
  expect(notes).toContain('"tree decomposition"');
});

test("reads the bare edges of other PACE challenges", async () => {
  expect((await imported("c invented|p tw 3 2|1 2|c between|2 3")).edges).toBe("1-2:1 2-3:1");
});

test.each([
  [GRAPH.replace("E 2 3", "E 2 4"), "net, line 5: there is no node 4"],
  [GRAPH.replace("1.5", "far"), 'line 5: the length, "far", is not a number'],
  [GRAPH.replace("E 2 3", "2 3"), "line 5: expected an edge"],
  [GRAPH.replace("END|", ""), 'line 1: this section has no "END"'],
  [GRAPH.replace("Nodes 3", "Nodes 9000000000"), "1,200,000 nodes"],
  [`${GRAPH}T 1`, "line 7: this stands in no SECTION"],
  [GRAPH + GRAPH, "line 8: a second graph"],
  ["SECTION Graph|Nodes 2|END", "lists no edges"],
])("refuses %j", (text, message) => expect(readText(text)).rejects.toThrow(message));
