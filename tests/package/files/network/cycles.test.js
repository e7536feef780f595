import { createSolver, decodeLink, edgesLeftOut, encodeLink } from "trunkline";
import { MOST_WITH_CYCLES, writeGeoJson, writeGraphml } from "trunkline/files";
import { expect, test } from "vitest";
import { ring } from "../../instances.js";
import { asked, imported, importTexts } from "../importing.js";

const solver = await createSolver();
const KEEP = { keepCycles: true };
const TRIANGLE = "from,to,length,state|a,b,2,on|b,c,3,on|c,a,40,off";
const json = JSON.stringify;

test("keeping the cycles is the last choice, and gives a problem that can be solved", async () => {
  const { choices, answer } = await asked("cycles", TRIANGLE);
  expect(choices.slice(4)).toEqual([{ label: "Keep the cycles", options: KEEP }]);
  const { instance, notes } = await answer(4);
  expect(instance).toMatchObject({ cycles: true, model: { discrete: true, budget: 1 } });
  expect(notes).toMatch(/Kept 1 independent cycle.*The network has 3 nodes and 3 edges/s);
  expect(solver.solve(instance)).toMatchObject({ status: "optimal", value: 5 });
});

test("a tree is imported as ever, even if it is listed both ways", async () => {
  const text = "from,to,length|a,b,2|b,a,2|b,c,1";
  expect((await imported(text, KEEP)).instance).toEqual((await imported(text)).instance);
});

test.each([
  ["parallel edges stay", "a,b,2|a,b,2|b,a,3|b,c,1", "a-b:2 a-b:2 b-a:3 b-c:1"],
  ["a lone pair of unequal edges stays", "a,b,2|b,a,3", "a-b:2 b-a:3"],
  ["self-loops go", "a,b,2|b,b,1|a,b,3", "a-b:2 a-b:3"],
  ["twins are one link", "a,b,2|b,c,1|c,a,4|b,a,2|a,c,4", "a-b:2 b-c:1 c-a:4"],
  ["each twin pairs off once", "a,b,2|a,b,2|a,b,5|b,a,5|b,a,2|b,a,2", "a-b:2 a-b:2 a-b:5"],
  ["a two-way list may be uneven", "a,b,2|b,a,1|b,c,1|c,b,1|c,a,4|a,c,5", "b-a:1 b-c:1 c-a:4"],
])("%s", async (_, rows, edges) => {
  expect((await imported(`from,to,travel_time|${rows}`, KEEP)).edges).toBe(edges);
});

test.each(["A", "a.", "ａ"])(
  "a slip such as %s, which cuts nothing off, is noted",
  async (slip) => {
    const { notes } = await imported(`from,to|a,b|b,c|c,a|c,${slip}`, KEEP);
    expect(notes).toContain(`If "a" and "${slip}" are one node, spell them alike.`);
  },
);

const LINKS = [
  ["a", "b", 1],
  ["b", "c", 2],
  ["c", "a", 3],
  ["a", "b", 4],
];
const PLACES = { a: [500, 0], b: [900, 0], c: [900, 300] };
const graphmlEdge = ([from, to, length]) =>
  `<edge id="0" source="${from}" target="${to}"><data key="d">${length}</data></edge>`;
const line = ([from, to, length]) => ({
  type: "Feature",
  properties: { length },
  geometry: { type: "LineString", coordinates: [PLACES[from], [700, -length], PLACES[to]] },
});

test.each(
  Object.entries({
    "an edge list": LINKS.map((link) => link.join(" ")).join("|"),
    "JSON records": json(LINKS.map(([from, to, length]) => ({ from, to, length }))),
    "node-link JSON": json({
      multigraph: true,
      nodes: [..."abc"].map((id) => ({ id })),
      links: LINKS.map(([source, target, length], key) => ({ source, target, length, key })),
    }),
    GraphML: `<graphml><key id="d" for="edge" attr.name="length" attr.type="double"/>
      <graph>${LINKS.map(graphmlEdge).join("")}</graph></graphml>`,
    GeoJSON: json({ type: "FeatureCollection", features: LINKS.map(line) }),
  }),
)("%s may hold cycles and parallel edges", async (_, text) => {
  const { nodes, edges } = (await imported(text, KEEP)).instance;
  expect([nodes.length, edges.map(({ length }) => length)]).toEqual([3, [1, 2, 3, 4]]);
});

test("the largest component may keep its cycles", async () => {
  const { choices, answer } = await asked("components", "from,to|a,b|b,c|c,a|p,q");
  expect(choices[1].options.spanningTree).toBe("minimum");
  expect((await answer(2)).edges).toBe("a-b:1 b-c:1 c-a:1");
  expect((await asked("components", "from,to|a,b|b,c|c,a|p,q", KEEP)).choices).toHaveLength(1);
});

test.each([
  [{ spanningTree: "minimum" }, /exclude each other/],
  [{ junctionDemand: "totals" }, /totals only on a tree/],
])("what needs a tree is a fault: %j", async (options, message) => {
  const outcome = await importTexts([TRIANGLE, "node,demand|a,3|b,1"], { ...KEEP, ...options });
  expect(outcome.message).toMatch(message);
});

test("a network that is too large for the solver cannot keep its cycles", async () => {
  const count = MOST_WITH_CYCLES.nodes + 1;
  const rows = Array.from({ length: count }, (_, node) => `${node},${(node + 1) % count}`);
  const table = `from,to|${rows.join("|")}`;
  const reason = /at most 20,000 nodes, and this one has 20,001.*spanning tree/;
  const { text, choices } = await asked("cycles", table);
  expect(text).toMatch(reason);
  expect(choices.filter(({ options }) => options.keepCycles)).toEqual([]);
  expect((await importTexts(table, KEEP)).message).toMatch(reason);
});

test.each([undefined, true])(
  "an instance whose `cycles` is %s loses nothing but what needs a tree",
  async (cycles) => {
    const nodes = ring().nodes.map((node) => ({ ...node, cost: { type: "power", exponent: 2 } }));
    const model = { type: "strategic", alpha: 1 };
    const text = json(ring({ nodes, cycles, model: { ...model, beta: 2 } }));
    const { instance, notes } = await imported(text, KEEP);
    expect(instance).toEqual(ring({ nodes, model: { ...model, discrete: true } }));
    expect(notes).toMatch(/whole edges.*Left out beta = 2/s);
  },
);

test.each([json, writeGraphml, writeGeoJson])(
  "a file that allows cycles keeps them, unless a tree is asked for: %#",
  async (write) => {
    const text = write(ring());
    const changed = await imported(text, { leaveOut: [["b", "c"]] });
    expect(changed.edges).toBe("a-b:1 c-d:1 d-a:1.5 b-a:3");
    const tree = await imported(text, { spanningTree: "minimum" });
    expect([tree.edges, tree.instance.cycles]).toEqual(["a-b:1 b-c:1 c-d:1", undefined]);
    await asked("cycles", text, { keepCycles: false });
  },
);

test.each([
  [{ spanningTree: "minimum" }, 1],
  [{ spanningTree: { shortestPathsFrom: "a" } }, 1],
  [{ leaveOut: [["a", "c"]] }, 1],
  [{ leaveOutWhere: [{ column: "state", values: ["off"] }] }, 0],
  [KEEP, 0],
])("a tree remembers the edges that it cost: %j", async (options, count) => {
  const { instance } = await imported(TRIANGLE, options);
  const reopened = (await imported(writeGraphml(instance))).instance;
  const linked = decodeLink(encodeLink(instance)).instance;
  expect([instance, reopened, linked].map(edgesLeftOut)).toEqual([count, count, count]);
});
