import { decodeLink, edgesLeftOut, encodeLink, hasCycles, parseInstance } from "trunkline";
import { expect, test } from "vitest";
import { errorOf, ring, towns } from "../instances.js";

const withEdge = (from, to) => ({ edges: [...ring().edges, { from, to, length: 1 }] });
const withGroup = (...nodes) => ring({ customers: [{ nodes }] });

test("cycles and parallel edges pass, also through a link", () => {
  expect(decodeLink(encodeLink(ring())).instance).toEqual(ring());
});

test("allowing cycles is not having them", () => {
  expect([ring(), towns({ cycles: true })].map(hasCycles)).toEqual([true, false]);
});

test.each([
  [{ cycles: undefined }, ["edges", 4], /making a cycle.*set "cycles": true/],
  [{ cycles: false, edges: ring().edges.slice(0, 4) }, ["edges", 2], /closes a cycle.*"cycles"/],
  [{ cycles: "yes" }, ["cycles"], /must be true or false/],
  [withEdge("a", "a"), ["edges", 5], /"a"–"a"\) joins a node to itself.*Remove the edge/],
  [withEdge("c", "c"), ["edges", 5], /"c"–"c"\) joins a node to itself/],
  [{ nodes: [...ring().nodes, { id: "e" }] }, ["edges"], /not connected.*"a", "e".*Add edges/],
])("a fault names its cause, its place and the way on: %#", (changes, path, message) => {
  const error = errorOf(() => parseInstance(ring(changes)));
  expect(error).toMatchObject({ code: "invalid-input", path });
  expect(error.message).toMatch(message);
});

test("a customer may be joined by any edge among its nodes, but by no other", () => {
  for (const { from, to } of ring().edges) {
    expect(parseInstance(withGroup(from, to)).customers).toEqual([{ nodes: [from, to] }]);
  }
  expect(errorOf(() => parseInstance(withGroup("b", "d"))).message).toMatch(
    /customers\[0\].nodes must be connected.* "b" and "d"/,
  );
});

test("only a count on a tree is taken for edges that were left out", () => {
  const marked = (count) => ({ meta: { spanningTree: { edgesLeftOut: count } } });
  expect(edgesLeftOut(towns(marked(3)))).toBe(3);
  const others = [towns(), towns({ meta: null }), towns(marked("3")), ring(marked(3))];
  expect(others.map(edgesLeftOut)).toEqual([0, 0, 0, 0]);
});
