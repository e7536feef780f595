import fc from "fast-check";
import { importNetwork } from "trunkline/files";
import { expect, test } from "vitest";
import { towns } from "../../instances.js";
import { asked, imported, importTexts } from "../importing.js";

const RING = "from,to,length,config|a,b,2,1|b,c,2,1|c,a,3,1|c,d,1,sw1|d,b,0,sw2|d,e,0,sw3";
const SWITCHES = "config,state|sw1,closed|sw2,open|sw3,open";

test("loops, twins and parallel edges are merged, and reported", async () => {
  const { edges, notes } = await imported("from,to,length|a,b,2|b,a,2|b,c,5|b,c,3|c,c,");
  expect(edges).toBe("a-b:2 b-c:3");
  expect(notes).toMatch(/1 self-loop.*1 reverse twin.*1 parallel edge/s);
});

test("cycles are named, and each choice makes a tree", async () => {
  const { text, answer } = await asked("cycles", RING);
  expect(text).toMatch(/2 independent cycles, such as "c" – "b" – "a" – "c"/);
  expect((await answer(0)).edges).toBe("a-b:2 c-d:1 d-b:0 d-e:0");
  expect((await answer(1)).edges).toBe("a-b:2 c-a:3 d-b:0 d-e:0");
  expect((await answer(2)).edges).toBe("a-b:2 b-c:2 c-d:1 d-e:0");
});

test("open switches are offered first, and take along the nodes that only they reach", async () => {
  const { answer } = await asked("cycles", [RING, SWITCHES], { leaveOut: [["a", "c"]] });
  expect((await answer(0)).edges).toBe("a-b:2 b-c:2 c-d:1");
});

test("the cycle that is asked about lies in the component that was kept", async () => {
  const text = "from,to|a,b|b,c|c,a|p,q|q,r|r,s|s,p";
  const { network, question } = await importTexts(text, { largestComponent: true });
  expect([question.topic, network.components, network.cycles]).toEqual(["cycles", 1, 1]);
  expect(network.cycle.map((node) => network.nodes[node].id).sort()).toEqual([..."pqrs"]);
});

test.each([
  "(b:1)a;|(d:2)c;",
  `<graphml><graph><edge source="a" target="b"/></graph><graph><edge source="c" target="d"/></graph></graphml>`,
])("which of several networks to read is asked: %s", async (text) => {
  const { answer } = await asked("network", text);
  expect((await answer(0)).edges).toMatch(/^a-b:/);
  expect((await answer(1)).edges).toMatch(/^c-d:/);
});

test("an instance keeps the note on its encoding", async () => {
  const content = Buffer.from(JSON.stringify({ ...towns(), title: "Köln" }), "latin1");
  for (const options of [{}, { junctionDemand: "own" }]) {
    const { notes, instance } = await importNetwork([{ name: "net", content }], options);
    expect([instance.title, notes[0]]).toEqual(["Köln", expect.stringMatching(/Windows-1252/)]);
  }
});

test("a stranded node with demand is asked about", async () => {
  const options = { leaveOut: [["c", "b"]] };
  const texts = ["from,to|a,b|b,c", "node,demand|a,1|c,5"];
  const { choices, answer } = await asked("components", texts, options);
  expect(choices[0].label).toMatch(/losing 1 node with demand 5/);
  expect((await answer(0)).edges).toBe("a-b:1");
});

test.each([
  [{ leaveOut: [["a", "e"]] }, /no edge "a"–"e"/],
  [{ leaveOutWhere: [{ column: "config", values: ["sw9"] }] }, /No edge has "sw9"/],
  [{ spanningTree: { shortestPathsFrom: "z" } }, /"z": there is no such node/],
])("a choice that names nothing is a fault: %j", async (options, message) => {
  expect((await importTexts(RING, options)).message).toMatch(message);
});

test("an instance with a cycle is offered the choices, and keeps its problem", async () => {
  const original = towns();
  const edges = [...original.edges, { from: "v1", to: "v4", length: 9 }];
  const { answer } = await asked("cycles", JSON.stringify({ ...original, edges }));
  expect((await answer(0)).instance).toMatchObject(original);
});

test("a table of demand can join an instance", async () => {
  const texts = [JSON.stringify(towns()), "node,demand|v3,9"];
  const { weights } = await (await asked("demand", texts)).answer(1);
  expect(weights).toEqual({ v1: 0, v2: 0, v3: 9, v4: 0 });
});

/** Floyd and Warshall's closure: distances with a sum, and bottlenecks with a maximum. */
function closure(count, edges, combine) {
  const range = Array.from({ length: count }, (_, node) => node);
  const way = range.map((a) => range.map((b) => (a === b ? 0 : Infinity)));
  for (const { from, to, length } of edges) {
    way[from][to] = way[to][from] = Math.min(way[from][to], length);
  }
  for (const via of range) {
    for (const a of range) {
      for (const b of range) way[a][b] = Math.min(way[a][b], combine(way[a][via], way[via][b]));
    }
  }
  return way;
}

test("spanning trees keep all bottlenecks, or all distances from their source", async () => {
  const link = fc.tuple(fc.nat(50), fc.nat(50), fc.nat(4));
  const links = fc.array(link, { minLength: 1, maxLength: 12 });
  const property = fc.asyncProperty(links, links, async (spine, extra) => {
    const count = spine.length + 1;
    const edges = [
      ...extra.map(([a, b, length]) => ({ from: a % count, to: b % count, length })),
      ...spine.map(([a, , length], node) => ({ from: a % (node + 1), to: node + 1, length })),
    ];
    const text = `from,to,length|${edges.map((edge) => Object.values(edge)).join("|")}`;
    const treeOf = async (spanningTree) => (await imported(text, { spanningTree })).instance.edges;
    const sum = (a, b) => a + b;
    const [minimum, paths] = [await treeOf("minimum"), await treeOf({ shortestPathsFrom: "1" })];
    expect(closure(count, minimum, Math.max)).toEqual(closure(count, edges, Math.max));
    expect(closure(count, paths, sum)[1]).toEqual(closure(count, edges, sum)[1]);
  });
  await fc.assert(property, { seed: 5, numRuns: 200 });
});

test("a long ring overflows no stack", async () => {
  const count = 30_000;
  const rows = Array.from({ length: count }, (_, node) => `${node},${(node + 1) % count}`);
  const { network, question } = await importTexts(`from,to|${rows.join("|")}`);
  expect(network.cycle).toHaveLength(count);
  expect(question.text.length).toBeLessThan(1000);
});

test("a list of switches that holds no number still has its header", async () => {
  const texts = ["from,to,length,config|a,b,2,1|b,c,1,1|c,a,0,sw1", "config,state|sw1,open"];
  const { edges } = await imported(texts, {
    leaveOutWhere: [{ column: "state", values: ["open"] }],
  });
  expect(edges).toBe("a-b:2 b-c:1");
});

test("a length with no unit among lengths with one is a fault", async () => {
  const { message } = await importTexts("from,to,length|a,b,2|b,c,200 m");
  expect(message).toMatch(/line 3 has the unit "m", but line 2 has no unit/);
});
