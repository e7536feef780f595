// Tables as people and their tools save them.

import { expect, test } from "vitest";
import { asked, imported, importTexts } from "./importing.js";

const PATH = "from,to,length|a,b,5|b,c,7";

test.each([
  ["pandas' index", ",source,target,length|0,a,b,5.0|1,b,c,7.0"],
  ["pandas' column numbers", "0,1,2|a,b,5|b,c,7"],
  ["both", ",0,1,2|0,a,b,5|1,b,c,7"],
  ["JSON records", '[{"from":"a","to":"b","length":5},{"from":"b","to":"c","length":7}]'],
  ["units in cells", "from,to,length|a,b,5 km|b,c,7000m"],
  ["units in nameless cells", "a,b,5 km|b,c,7 km"],
  ["units in a nameless column", "a b 5 km|b c 7000 m"],
  ["a Python list", "edges = [('a', 'b', 5), ('b', 'c', 7)]"],
  ["Python tuples", `("a", "b", 5),|('b', 'c', 7),`],
  ["prices", "from,to,cost|a,b,$5|b,c,$7"],
  ["nameless parents", "a,,|b,a,5|c,b,7"],
  ["the parent 0", "id,parent,length|a,0,0|b,a,5|c,b,7"],
  ["the parent ROOT", "id,parent,length|a,ROOT,|b,a,5|c,b,7"],
])("%s", async (_, text) => {
  expect((await imported(text)).edges).toBe("a-b:5 b-c:7");
});

test("0, 1, 2 is an edge, and 0 a parent, where nothing speaks against it", async () => {
  expect((await imported("0,1,2|1,2,5.5|2,3,7.5")).edges).toBe("0-1:2 1-2:5.5 2-3:7.5");
  expect((await imported("0,1,2|1,2,5.0|2,3,7.5")).edges).toBe("1-2:5 2-3:7.5");
  expect((await imported("id,parent,length|1,0,4|2,1,5")).edges).toBe("0-1:4 1-2:5");
});

test("a column under an empty corner keeps its name", async () => {
  await asked("demand", [PATH, ",elevation|a,100|b,200"]);
  expect((await imported([PATH, ",demand|a,1|c,2"])).weights).toEqual({ a: 1, b: 0, c: 2 });
});

test("a NaN in GraphML is asked about, though its key has a default", async () => {
  const text = `<graphml><key id="d" for="node" attr.name="demand" attr.type="double">
    <default>7</default></key><graph><node id="a"><data key="d">nan</data></node><node id="b"/>
    <edge source="a" target="b"/></graph></graphml>`;
  expect((await (await asked("missingDemand", text)).answer(0)).weights).toEqual({ a: 0, b: 7 });
});

test("MATLAB's rows end in semicolons", async () => {
  expect((await imported("1\t2\t0.5;|2\t3\t7;")).edges).toBe("1-2:0.5 2-3:7");
});

test("nameless numbers beside a parent are no coordinates", async () => {
  await asked("demand", "a,,,1|b,a,5,2|c,a,7,3|d,b,1,4", { length: null });
});

test("kilowatts and megawatts are added in one unit", async () => {
  const { answer } = await asked("demand", [PATH, "node,load_kW,load_MW|a,5,|b,,1"]);
  expect((await answer(2)).weights).toEqual({ a: 5, b: 1000, c: 0 });
});

test("row numbers are not offered as lengths", async () => {
  const { answer } = await asked("length", '"","V1","V2","V3"|"1","a","b",5|"2","b","c",7');
  expect((await answer(0)).edges).toBe("a-b:5 b-c:7");
});

test("demand may have units in its cells", async () => {
  const { weights } = await imported([PATH, "node,load|a,5 kW|c,0.1 MW"]);
  expect(weights).toEqual({ a: 5, b: 0, c: 100 });
});

test.each(["NaN", "n/a", "#N/A"])("a demand of %s is asked about", async (cell) => {
  const { text, answer } = await asked("missingDemand", [PATH, `node,demand|a,2|b,${cell}|c,4`]);
  expect(text).toContain("line 3");
  expect((await answer(0)).weights).toEqual({ a: 2, b: 0, c: 4 });
  expect((await answer(1)).weights).toEqual({ a: 2, b: 3, c: 4 });
});

test.each([
  "x1,y1,x2,y2",
  "from_x,from_y,to_x,to_y",
  "XSTART,YSTART,XEND,YEND",
  "sourceX,sourceY,targetX,targetY",
])("%s place the ends, or are the ends", async (names) => {
  const named = await imported(`from,to,${names}|a,b,0,0,3,4|b,c,3,4,3,6`);
  expect(named.edges).toBe("a-b:5 b-c:2");
  expect(named.instance.nodes[2]).toEqual({ id: "c", x: 3, y: 6 });
  const bare = await imported(`id,${names}|1,0,0,3,4|2,3.0,4.0,3,6`);
  expect(bare.edges).toBe("(0, 0)-(3, 4):5 (3, 4)-(3, 6):2");
});

test("longitude and latitude on edges give metres, and can be turned off", async () => {
  const text = "from,to,from_lat,from_lon,to_lat,to_lon|a,b,0,0,0,90";
  const { instance } = await imported(text);
  expect(instance.edges[0].length).toBeCloseTo((6371008.8 * Math.PI) / 2, 3);
  expect([instance.meta.coordinates, instance.nodes[1].x]).toEqual(["geographic", 90]);
  expect((await imported(text, { x: null, y: null })).edges).toBe("a-b:1");
});

test.each([
  ["from,to,time|a,b,00:05|b,c,00:07", /"time" in 1.csv for the length: "00:05" is not a number/],
  ["a,b,5 rods|b,c,7 rods", /"5 rods" is not a number/],
  ["from,to|a,b|b,NA", /"NA" at 1.csv, line 3 for a node's name/],
  [[PATH, "node,load|a,high|b,low"], /"load" in 2.csv for demand: "high" is not a number/],
  [[PATH, "node,demand|a,1|b,|c,2"], /empty in 1 row \(line 3\)/],
  [["from,to,x1,y1,x2,y2|a,b,0,0,1,1", "id,x,y|a,0,0|b,2,2"], /not used: "x1"/],
  ["from,to,in_service|a,b,True|b,c,False", /Kept 1 edge \("b"–"c"\) where "in_service"/],
])("what is passed over is noted: %s", async (texts, note) => {
  expect((await imported(texts)).notes).toMatch(note);
});

test.each([
  ['// roads|{"nodes": [], "links": []}', /no comments. Delete the one at line 1/],
  ['# roads, 2020|{|"nodes": [],|"links": []|}', /no comments/],
  ['/* roads|*/ [{"from": "a"}]', /no comments/],
  [`${PATH}||node,demand|a,5`, /second table starts at line 5/],
  ["from,to,length,,node,demand|a,b,1,,a,5|,,,,b,7", /second table starts after column 4/],
  ["#run.py|# GMT Sat Dec 19|# |1 2 3|2 4 5", /NetworkX adjacency list/],
  ["from,to|1.23457E+11,1.23458E+11", /line 2: the id "1.23457E\+11" seems rounded/],
  ["from,to|A,B|b,C", /If "B" and "b" are one node/],
])("the cause is named: %s", async (text, cause) => {
  const { message, question } = await importTexts(text).catch((error) => error);
  expect(message ?? question.text).toMatch(cause);
});
