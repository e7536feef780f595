import fc from "fast-check";
import { createSolver, parseInstance } from "trunkline";
import {
  importNetwork,
  writeEdgeCsv,
  writeGeoJson,
  writeGraphml,
  writeInstance,
  writeNodeCsv,
} from "trunkline/files";
import { expect, test } from "vitest";
import { sample, sampleText } from "../../instances.js";
import { SEEDED } from "../readings.js";

const solver = await createSolver();

const outcomeOf = (texts, options) =>
  importNetwork(
    texts.map((text, i) => ({ name: `file ${i}`, content: new TextEncoder().encode(text) })),
    options,
  );

async function readBack(texts, options) {
  const { status, question, message, instance } = await outcomeOf(texts, options);
  expect(question?.text ?? message ?? status).toBe("ready");
  return instance;
}

const PIECES = [..."a7é😀 ,;\"'<>&=+-@#|\t\n", "]]>", "_x0041_", "07", ".0", "NA", "--"];
const textOf = (pieces) => fc.string({ unit: fc.constantFrom(...pieces), maxLength: 4 });
const anyText = textOf([...PIECES, "total", "\r", "\0", "\u001b", "\ud800", "\uffff", "\u0085"]);
/** A cell cannot tell empty text from none, and UTF-8 has no lone surrogates. */
const cellText = textOf([...PIECES, "total", "\r", "\0", "\u00a0", "e\u0301"]).map((t) => t || "b");
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined });
const amount = fc.oneof(fc.constantFrom(0, 1, 1.234, 1e-7, 1 / 3), fc.nat(5000));
const place = fc.record({
  x: fc.integer({ min: -179, max: 179 }),
  y: fc.constantFrom(0, -1.234, 51.5),
});

function instances(id, node, rest) {
  const item = fc.record({
    id,
    node,
    place: maybe(place),
    parent: fc.nat(),
    length: amount,
    isTurned: fc.boolean(),
  });
  const items = fc.uniqueArray(item, { minLength: 1, selector: (each) => String(each.id) });
  return fc.tuple(items, rest, fc.boolean()).map(([tree, fields, isGeographic]) => {
    const nodes = tree.map((each) => ({ id: each.id, ...each.node, ...each.place }));
    const edges = tree.slice(1).map(({ id: child, parent, length, isTurned }, i) => {
      const ends = [tree[parent % (i + 1)].id, child];
      const [from, to] = isTurned ? ends.reverse() : ends;
      return { from, to, length };
    });
    const instance = {
      nodes,
      edges: edges.reverse(),
      objective: { type: "centdian", gamma: 0.5 },
      model: {
        type: "tactical",
        discrete: nodes.some(({ cost }) => cost),
        budget: 100.5,
        root: tree[0].id,
      },
      ...(isGeographic && tree[0].place && { meta: { coordinates: "geographic" } }),
      ...fields,
    };
    return parseInstance(JSON.parse(JSON.stringify(instance)));
  });
}

test.each([
  ["instance JSON", writeInstance],
  ["GraphML", writeGraphml],
  ["GeoJSON", writeGeoJson],
])("%s reads back unchanged", async (_, write) => {
  const cost = fc.constant({ type: "power", exponent: 2 });
  const node = fc.record({
    weight: maybe(amount),
    label: maybe(anyText),
    cost: maybe(cost),
    owner: maybe(anyText),
  });
  const whole = instances(fc.oneof(anyText, fc.nat(9)), node, fc.record({ title: maybe(anyText) }));
  const property = fc.asyncProperty(whole, fc.boolean(), async (instance, isSolved) => {
    const result = isSolved ? solver.solve(instance) : undefined;
    expect(await readBack([write(instance, result)])).toEqual(instance);
  });
  await fc.assert(property, { ...SEEDED, numRuns: 100 });
  const extended = parseInstance(sample("v1-extensions.json"));
  expect(await readBack([write(extended, solver.solve(extended))])).toEqual(extended);
});

test("the two CSV files read back as the same network", async () => {
  const node = fc.record({ weight: amount, label: maybe(cellText) });
  const property = fc.asyncProperty(
    instances(cellText, node, fc.constant({})),
    fc.boolean(),
    async (instance, isSolved) => {
      const result = isSolved ? solver.solve(instance) : undefined;
      const { nodes, edges, meta } = await readBack([
        writeNodeCsv(instance, result),
        writeEdgeCsv(instance, result),
      ]);
      expect({ nodes, edges, meta }).toEqual({
        nodes: instance.nodes,
        edges: instance.edges,
        meta: instance.meta,
      });
    },
  );
  await fc.assert(property, SEEDED);
});

test("our CSV files raise none of the doubts that other tables do", async () => {
  const weights = { s: 7, " j\r": 3, a: 1, b: 2, c: 4, total: 17 };
  const nodes = Object.entries(weights).map(([id, weight]) => ({ id, weight }));
  const ends = [
    ["s", " j\r"],
    [" j\r", "a"],
    [" j\r", "b"],
    ["s", "c"],
    ["total", "s"],
  ];
  const edges = ends.map(([from, to]) => ({ from, to, length: 1 }));
  for (const tree of [
    { nodes, edges },
    { nodes: nodes.slice(0, -1), edges: edges.slice(0, -1) },
  ]) {
    expect(await readBack([writeEdgeCsv(road(tree)), writeNodeCsv(road(tree))])).toMatchObject(
      tree,
    );
  }
});

test("a spreadsheet with our headers and a row of totals is not taken for ours", async () => {
  const texts = [
    "\uFEFFfrom,to,length\r\na,b,1\r\n",
    "\uFEFFid,weight\r\na,2\r\nb,3\r\ntotal,5\r\n",
  ];
  expect((await readBack(texts)).nodes.map(({ id }) => id)).toEqual(["a", "b"]);
});

test.each([
  "v1-extensions.graphml",
  "v1-extensions.geojson",
  "v1-solved.graphml",
  "v1-solved.geojson",
])("the frozen %s opens", async (name) => {
  const instance = parseInstance(sample(name.replace(/\w+$/, "json")));
  expect(await readBack([sampleText(name)])).toEqual(instance);
});

test("the frozen CSV files open together, in either order", async () => {
  const texts = ["v1-solved.nodes.csv", "v1-solved.edges.csv"].map(sampleText);
  const expected = sample("v1-solved.json");
  for (const files of [texts, texts.toReversed()]) {
    const { nodes, edges, meta } = await readBack(files);
    expect([nodes, edges, meta]).toEqual([expected.nodes, expected.edges, expected.meta]);
  }
});

const road = (changes) => ({
  version: 1,
  nodes: [
    { id: "=1+1", weight: 5, x: 0, y: 0 },
    { id: "b", label: " @cmd", x: -8, y: 4 },
  ],
  edges: [{ from: "b", to: "=1+1", length: 4 }],
  objective: { type: "median" },
  model: { type: "tactical", budget: 1 },
  ...changes,
});

test("CSV holds the result, and no formula", () => {
  const result = solver.solve(road());
  expect(writeNodeCsv(road(), result).split("\r\n")).toEqual([
    "\uFEFFid,label,weight,x,y,in_facility,distance,cost,rank,lambda",
    `"'=1+1",,5,0,0,true,0,0,2,1`,
    `b,"' @cmd",1,-8,4,false,3,3,1,1`,
    "",
  ]);
  expect(writeEdgeCsv(road(), result)).toContain(`b,"'=1+1",4,1,3,4`);
});

test.each([
  [
    "part of an edge",
    {},
    {
      type: "MultiLineString",
      coordinates: [
        [
          [-2, 1],
          [0, 0],
        ],
      ],
    },
  ],
  ["a node", { model: { type: "tactical", budget: 0 } }, { type: "Point", coordinates: [0, 0] }],
  [
    "a point inside an edge",
    {
      nodes: road().nodes.map((node) => ({ ...node, weight: 1 })),
      objective: { type: "center" },
      model: { type: "tactical", budget: 0 },
    },
    { type: "Point", coordinates: [-4, 2] },
  ],
])("GeoJSON draws a facility that is %s", (_, changes, geometry) => {
  const instance = road(changes);
  const { features } = JSON.parse(writeGeoJson(instance, solver.solve(instance)));
  expect(features.at(-1)).toMatchObject({ properties: { trunkline: "facility" }, geometry });
});

test("edits count, and an existing segment stays in place on an edge that was turned", async () => {
  const text = writeGraphml(road({ existing: { segments: [{ edge: 0, start: 0, end: 1 }] } }))
    .replace('source="b" target="=1+1"', 'source="=1+1" target="b"')
    .replace('"node_weight">1<', '"node_weight">9<');
  const { nodes, existing } = await readBack([text]);
  expect(nodes[1].weight).toBe(9);
  expect(existing.segments).toEqual([{ edge: 0, start: 3, end: 4 }]);
});

test("an export that was edited into two parts gets the usual question", async () => {
  const text = writeGraphml(road()).replace("</graph>", '<node id="c"/></graph>');
  expect((await outcomeOf([text])).question.topic).toBe("components");
  expect((await readBack([text], { largestComponent: true })).model).toEqual(road().model);
});
