import { expect, test } from "vitest";
import { asked, imported, importTexts } from "../importing.js";
import {
  demandAt,
  feature,
  house,
  joined,
  layer,
  lengthsOf,
  line,
  path,
  point,
} from "./features.js";

const STREET = layer([line("0 0, 100 0, 200 0")]);
const PIPES = layer([line("0 0, 100 0", { u: 1, v: 2 }), line("100 0, 200 0", { u: 2, v: 3 })]);

test("points become nodes, and those off the lines are moved there with a note", async () => {
  const { edges, weights, notes } = await joined([
    line("0 0, 4 0, 8 0"),
    point("4 0", { name: "Mill", demand: 2 }),
    point("6 3", { name: "Farm", demand: 5 }),
    point("6 -1", { demand: 1 }),
    feature("Polygon", [path("0 0, 1 1, 0 1, 0 0")]),
  ]);
  expect(edges).toBe("n1-Mill:4 Mill-Farm:2 Farm-n2:2");
  expect(weights).toEqual({ n1: 0, n2: 0, Mill: 2, Farm: 6 });
  expect(notes).toMatch(/Skipped 1 feature[\s\S]*Moved 2 points.*at most 3 m \(feature 3\)/);
});

test.each(
  Object.entries({
    buildings: layer([
      house("30 20", { load: 4 }),
      house("30 -20", { load: 1 }),
      house("150 9", { load: 2 }),
    ]),
    "x and y": "id;x;y;load|1;30;20;4|2;30;-20,5;1|3;150;9;2",
    WKT: 'WKT,load|POINT (30 20),5|"POLYGON ((145 5,155 5,155 9,145 9,145 5))",2',
    "a MultiPoint": layer([
      feature("MultiPoint", path("30 1, 150 1"), { load: 4 }),
      point("30 7", { load: 3 }),
    ]),
  }),
)("%s go to the nearest place of a network in any format", async (_, houses) => {
  const nodes = [0, 200].map((x) => ({ id: `at ${x}`, x, y: 0 }));
  for (const network of [
    [STREET],
    [PIPES],
    ['WKT,length|"LINESTRING (0 0,200 0)",200'],
    ["from,to,length|1,2,100|2,3,100", "node,x,y|1,0,0|2,100,0|3,200,0"],
    ["x1,y1,x2,y2|0,0,200,0"],
    [JSON.stringify({ nodes, links: [{ source: "at 0", target: "at 200" }] })],
  ]) {
    for (const files of [
      [...network, houses],
      [houses, ...network],
    ]) {
      expect(demandAt(await imported(files)), files.join("\n")).toEqual({ "30 0": 5, "150 0": 2 });
    }
  }
});

test("a street that is listed both ways is split both ways", async () => {
  const streets = layer([
    line("0 0, 50 0, 100 0", { u: 1, v: 2, length: 110 }),
    line("100 0, 50 0, 0 0", { u: 2, v: 1, length: 110 }),
  ]);
  const result = await imported([streets, layer([house("20 9", { load: 1 })])], {
    keepCycles: true,
  });
  expect(lengthsOf(result)).toEqual([22, 88]);
});

test("buildings with no demand weigh 1 each, and unknown numbers are asked about", async () => {
  const houses = (properties) =>
    layer(["30 20", "30 -20", "90 9"].map((at) => house(at, properties)));
  const counts = { "30 0": 2, "90 0": 1 };
  expect(demandAt(await imported([STREET, houses({ "addr:postcode": "25746" })]))).toEqual(counts);
  const { answer } = await asked("demand", [STREET, houses({ WB_HU: 7 })]);
  expect(demandAt(await answer(0))).toEqual({ "30 0": 14, "90 0": 7 });
  expect(demandAt(await answer(1))).toEqual(counts);
});

test.each([
  ["nulls", layer([point("30 20", { demand: null }), point("90 9", { demand: null })])],
  ["empty texts", layer([point("30 20", { demand: "" }), point("90 9", { demand: "" })])],
  ["empty cells", "x,y,demand|30,20,|90,9,"],
])("a demand of %s is noted, since 1 each may not be meant", async (_, points) => {
  const { notes } = await imported([STREET, points]);
  expect(notes).toMatch(/no values under "demand" in 2.csv, so each of its features weighs 1/);
});

test("an empty demand of edges is noted", async () => {
  const { notes } = await imported("from,to,length,demand|a,b,1,|b,c,2,");
  expect(notes).toMatch(/Did not use "demand" in 1.csv for demand: it has no values/);
});

test("a layer of the network's own nodes, or a boundary, changes no weight", async () => {
  const nodes = layer(
    [1, 2, 3].map((osmid) => point(`${100 * osmid - 100} 0`, { osmid, street_count: 2 })),
  );
  const boundary = layer([feature("Polygon", [path("0 -50, 200 -50, 200 50, 0 -50")])]);
  expect((await imported([PIPES, nodes, boundary])).weights).toEqual({ 1: 1, 2: 1, 3: 1 });
});

test("an id counts as far as the positions bear it out", async () => {
  const weightsOf = async (points, options) =>
    (await imported([PIPES, layer(points)], options)).weights;
  const turned = (key) => [
    point("200 0", { [key]: 1, load: 4 }),
    point("0 0", { [key]: 3, load: 5 }),
  ];
  expect(await weightsOf(turned("id"))).toEqual({ 1: 5, 2: 0, 3: 4 });
  expect(await weightsOf(turned("node"))).toEqual({ 1: 5, 2: 0, 3: 4 });
  expect(await weightsOf(turned("id"), { id: ["id"] })).toEqual({ 1: 4, 2: 0, 3: 5 });
  expect(await weightsOf([point("90 50", { node: 3, load: 4 })])).toEqual({ 1: 0, 2: 0, 3: 4 });
});

test("points that name the nodes of a table place them", async () => {
  const points = layer([point("0 0", { id: "a", load: 1 }), point("3 4", { id: "b", load: 2 })]);
  expect(await imported(["from,to|a,b", points])).toMatchObject({
    edges: "a-b:5",
    weights: { a: 1, b: 2 },
  });
});

test("what is far away is asked about", async () => {
  const houses = layer([point("30 9", { load: 1 }), point("50 9000", { load: 2 })]);
  const { text, answer } = await asked("attachWithin", [STREET, houses]);
  expect(text).toMatch(/1 feature of 2 far from the lines: up to 9000 m \(feature 2\)/);
  expect(demandAt(await answer(0))).toEqual({ "30 0": 1 });
  expect(demandAt(await answer(1))).toEqual({ "30 0": 1, "50 0": 2 });
});

test("a far point in the lines' own layer is attached unasked, unless a limit is given", async () => {
  const all = [line("0 0, 100 0"), point("30 9", { load: 1 }), point("50 9000", { load: 2 })];
  const attached = await imported(layer(all));
  expect(demandAt(attached)).toEqual({ "30 0": 1, "50 0": 2 });
  expect(attached.notes).toMatch(/at most 9000 m/);
  expect(demandAt(await imported(layer(all), { attachWithin: 50 }))).toEqual({ "30 0": 1 });
});

test("demand with no position is not lost unasked", async () => {
  const { answer } = await asked("skipUnknownNodes", [STREET, "x,y,load|30,9,1|,,2"]);
  expect(demandAt(await answer(0))).toEqual({ "30 0": 1 });
});

test("buildings may go to the largest component, or to nodes", async () => {
  const streets = layer([line("0 0, 100 0"), line("100 0, 200 0"), line("0 30, 60 30")]);
  const files = [streets, layer([house("20 25", { load: 3 }), house("180 9", { load: 1 })])];
  const { choices, answer } = await asked("components", files);
  expect(demandAt(await answer(choices.length - 1))).toEqual({ "20 0": 3, "180 0": 1 });
  expect(demandAt(await imported([STREET, files[1]], { attachTo: "nodes" }))).toEqual({
    "0 0": 3,
    "200 0": 1,
  });
});

// 9°E is the middle of UTM zone 32, so its easting is 500,000 m.
const AT_MERIDIAN = "lon,lat,load|9,50.5518,3";

test("layers are brought into the system of the lines, or refused with the way out", async () => {
  const lines = [line("499900 5600000, 500100 5600000")];
  const converted = await imported([layer(lines), AT_MERIDIAN]);
  expect(demandAt(converted)).toEqual({ "500000 5600000": 3 });
  expect(converted.notes).toMatch(/Converted 2.csv from WGS 84 to ETRS89/);
  const unknown = [layer(lines, null), AT_MERIDIAN];
  expect((await importTexts(unknown)).message).toMatch(/unknown projection.*--crs/);
  expect(demandAt(await imported(unknown, { crs: "EPSG:25832" }))).toEqual(demandAt(converted));
});

test("Web Mercator is measured on the ground", async () => {
  const [length] = lengthsOf(await imported(layer([line("0 8399738, 1000 8399738")], "EPSG:3857")));
  expect(length).toBeCloseTo(499.44, 1);
});

test("small coordinates in no known system are asked about where lengths depend on it", async () => {
  const { answer } = await asked("crs", 'WKT,name|"LINESTRING (0 0,0 1)",a');
  expect(lengthsOf(await answer(0))[0]).toBeCloseTo(111195.08, 2);
  expect(lengthsOf(await answer(1))).toEqual([1]);
  await asked("crs", layer([line("0 0, 0 1")], "EPSG:999999"));
});

test("a table of demand joins the buildings by their key, not the nodes", async () => {
  const houses = layer(["30 20", "30 -20", "150 9"].map((at, i) => house(at, { id: i + 1 })));
  const joint = await imported([PIPES, houses, "id,load|3,2|2,1|1,4"]);
  expect(demandAt(joint)).toEqual({ "30 0": 5, "150 0": 2 });
  const named = layer([house("30 20", { house: "a" }), house("150 9", { house: "b" })]);
  const { answer } = await asked("skipUnknownNodes", [STREET, named, "house,load|a,1|b,2|z,9"]);
  expect(demandAt(await answer(0))).toEqual({ "30 0": 1, "150 0": 2 });
});

test("consumers that name their nodes are asked for their demand", async () => {
  const pipes = layer(
    ["1", "2"].map((n) =>
      line(`0 0, ${n}0 ${n}`, { from_node: "forks-0", to_node: `consumers-${n}` }),
    ),
  );
  const consumers = layer(
    ["1", "2"].map((n) =>
      point(`${n}0 ${n}`, { id: n, id_full: `consumers-${n}`, P_heat_max: 7 * n }),
    ),
  );
  const { answer } = await asked("demand", [pipes, consumers]);
  expect((await answer(0)).weights).toEqual({ "forks-0": 0, "consumers-1": 7, "consumers-2": 14 });
});

test("the shapes on a graph file's edges are their courses, in either direction", async () => {
  const graph = JSON.stringify({
    graph: { crs: "EPSG:25832" },
    nodes: [0, 100].map((x) => ({ id: x, x: 500000 + x, y: 5600000 })),
    links: [
      {
        source: 0,
        target: 100,
        length: 300,
        geometry: "LINESTRING (500100 5600000, 500100 5600100, 500000 5600100, 500000 5600000)",
      },
    ],
  });
  expect((await imported(graph)).instance.courses).toEqual([
    path("500000 5600100, 500100 5600100"),
  ]);
  const result = await imported([graph, AT_MERIDIAN.replace("50.5518", "50.5536")]);
  expect(demandAt(result)).toEqual({ "500000 5600100": 3 });
  expect(lengthsOf(result)).toEqual([100, 200]);
});

test("points along one long line in an unknown unit stay apart", async () => {
  const points = [1, 2, 3].map((x) => point(`${500000 + x} 9`, { load: x }));
  const result = await imported(layer([line("400000 0, 600000 0"), ...points], null));
  expect(Object.values(demandAt(result))).toEqual([1, 2, 3]);
});
