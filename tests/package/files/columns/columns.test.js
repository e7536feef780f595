import { expect, test } from "vitest";
import { asked, imported, importTexts } from "../importing.js";

const PATH = "from,to,length|1,2,5|2,3,7";

test.each([
  "Name,Bus1,Bus2,Phases,Length,Units|L1,a,b,3,5,m|L2,b,c,1,7,m",
  "Length [m],Ending Node,Beginning Node,Diameter [m]|5,b,a,1|7,c,b,2",
  "SOURCE,TARGET,WEIGHT|a,b,5|b,c,7",
  "u,v,weight,dist|a,b,1,5|b,c,2,7",
  "from_bus,to_bus,r_ohm_per_km,length_km|a,b,1,5|b,c,2,7",
  "Von;Nach;Länge|a;b;5,0|b;c;7,0",
  "fromNode,toNode,km|a,b,5|b,c,7",
  "here,there,length|a,b,5|b,c,7",
  "a b 5|b c 7",
  "e1,a,b,5|e2,b,c,7",
  "node,parent,length|a,,|b,a,5|c,b,7",
  "id,parent_id,length|a,-1,0|b,a,5|c,b,7",
  "from,to,length|a,b,5|b,c,7|Total,,12",
])("ends and lengths are found in %s", async (text) => {
  const { edges, notes } = await imported(text);
  expect(edges).toBe("a-b:5 b-c:7");
  expect(notes).toMatch(/Guessed that the length is/);
});

const ORDERS = ["012", "021", "102", "120", "201", "210"];
test.each([
  [PATH, "Name,numPhases,Bus,kV,kW|A,1,3,0.23,4|B,1,3,0.23,2|C,1,2,0.23,1", "Bus,x,y"],
  ["1 2 5|2 3 7", "3 6|2 1", ""],
])("tables are told apart in any order: %s", async (edges, demand, header) => {
  const texts = [edges, demand, `${header}|1,0.5,1.5|2,3.5,4.5|3,8.5,9.5`];
  for (const order of ORDERS) {
    const { instance } = await imported([...order].map((index) => texts[index]));
    expect(instance.nodes).toEqual([
      { id: "1", weight: 0, x: 0.5, y: 1.5 },
      { id: "2", weight: 1, x: 3.5, y: 4.5 },
      { id: "3", weight: 6, x: 8.5, y: 9.5 },
    ]);
  }
});

test("of three nameless numbers, those that are not the demand are the coordinates", async () => {
  const { answer } = await asked("demand", ["a b 1|b c 1", "a 0 0 5|b 3 4 6|c 7 8 2"]);
  expect((await answer(2)).instance.nodes[1]).toEqual({ id: "b", weight: 6, x: 3, y: 4 });
});

test("phases are summed, without reactive power", async () => {
  const loads = "bus,kw_ph1,kvar_ph1,kw_ph2,kvar_ph2,kw_ph3|1,1,50,2,50,4|3,,0,8,50,0";
  expect((await imported([PATH, loads])).weights).toEqual({ 1: 7, 2: 0, 3: 8 });
  const chosen = await imported([PATH, loads], { demand: ["KW_PH1+kw_ph3"] });
  expect(chosen.weights).toEqual({ 1: 5, 2: 0, 3: 0 });
});

test("years are not summed unasked", async () => {
  const { answer } = await asked("demand", [PATH, "node,demand_2020,demand_2030|1,1,2|2,4,8"]);
  expect((await answer(1)).weights).toEqual({ 1: 2, 2: 8, 3: 0 });
  expect((await answer(2)).weights).toEqual({ 1: 3, 2: 12, 3: 0 });
});

test("a number that may not be a length is asked about", async () => {
  const { answer } = await asked("length", "from,to,capacity|a,b,5");
  expect((await answer(0)).edges).toBe("a-b:5");
  expect((await answer(1)).edges).toBe("a-b:1");
});

test.each([
  ["from", "Name,From,Length|L1,1,5|L2,2,7"],
  ["from", "1,1,2,5|2,2,3,7|3,2,4,9"],
  ["length", "id,parent,weight|a,,3|b,a,4"],
  ["length", "from,to,cumulative distance|a,b,3|b,c,5"],
  ["id", [PATH, "Kunde,Anschluss,Verbrauch|1,3,2|2,2,1"]],
  ["demand", [PATH, "town,elevation|1,100|2,200"]],
  ["demand", [PATH, "node,cumulative demand|1,100|2,200"]],
  ["demand", [PATH, "1,40.5,20|3,20.5,10"]],
])("a coin toss on %s is a question: %s", async (topic, texts) => {
  expect((await asked(topic, texts)).choices).not.toEqual([]);
});

test("the exported tables of a single node, and of ids that are nearly alike, read back", async () => {
  expect((await imported(["from,to,length", "id,weight|a,2"])).weights).toEqual({ a: 2 });
  const { weights } = await imported(["from,to|7,1|007,1", "id,weight|7,2|007,3"]);
  expect(weights).toEqual({ 1: 0, 7: 2, "007": 3 });
});

test("an unclear decimal mark is asked about", async () => {
  const { answer } = await asked("decimal", "from\tto\tlength|a\tb\t1,250");
  expect((await answer(0)).edges).toBe("a-b:1250");
  expect((await answer(1)).edges).toBe("a-b:1.25");
});

test("several tables of edges are asked about", async () => {
  const { answer } = await asked("edgeTables", [PATH, "bus1,bus2,length|3,4,0"]);
  expect((await answer(2)).edges).toBe("1-2:5 2-3:7 3-4:0");
});

test("demand on edges goes where the user says", async () => {
  const { answer } = await asked("demandAt", "from,to,length,demand|a,b,1,4|b,c,1,2");
  expect((await answer(0)).weights).toEqual({ a: 0, b: 4, c: 2 });
  expect((await answer(2)).weights).toEqual({ a: 2, b: 3, c: 1 });
});

test("cumulative demand is noticed", async () => {
  const texts = ["s j 1|j a 1|j b 1|s c 1", "node,load|s,7|j,3|a,1|b,2|c,4"];
  const { answer } = await asked("junctionDemand", texts);
  expect((await answer(0)).weights).toEqual({ s: 0, j: 0, a: 1, b: 2, c: 4 });
  expect((await answer(1)).weights).toEqual({ s: 7, j: 3, a: 1, b: 2, c: 4 });
});

test("mixed units are converted", async () => {
  const { edges, notes } = await imported("from,to,length,unit|a,b,500,m|b,c,2,KM|c,d,0,none");
  expect(edges).toBe("a-b:500 b-c:2000 c-d:0");
  expect(notes).toMatch(/mixes units/);
});

test("ids match however a spreadsheet has spelt them", async () => {
  const edges = "from,to,length|007,Mill,1|Mill,8,1";
  const { weights } = await imported([edges, "node,demand|7,1|8.0,2|MILL,3"]);
  expect(weights).toEqual({ "007": 1, 8: 2, Mill: 3 });
  expect((await imported("from,to|1.0,2|2.0,3")).edges).toBe("1-2:1 2-3:1");
  expect((await imported("from,to|1.0,2.0")).edges).toBe("1-2:1");
  const { answer } = await asked("ids", "from,to|7,1|007,1");
  expect((await answer(0)).edges).toBe("7-1:1");
  expect((await answer(1)).edges).toBe("7-1:1 007-1:1");
});

test("demand at unknown nodes is not lost unasked", async () => {
  const { text, answer } = await asked("skipUnknownNodes", [PATH, "node,demand|1,2|9,5"]);
  expect(text).toMatch(/2.csv, line 3: the node "9"/);
  expect((await answer(0)).weights).toEqual({ 1: 2, 2: 0, 3: 0 });
  await asked("id", [PATH, "node,demand|x,2|y,5"]);
});

test("lengths come from coordinates, or are asked for", async () => {
  const places = "node,x,y|a,0,0|b,3,4|c,3,6";
  expect((await imported(["from,to|a,b|b,c", places])).edges).toBe("a-b:5 b-c:2");
  const { answer } = await asked("missingLength", ["from,to,length|a,b,9|b,c,NA", places]);
  expect((await answer(0)).edges).toBe("a-b:9 b-c:0");
  expect((await answer(2)).edges).toBe("a-b:9 b-c:2");
  const { instance } = await imported(["from,to|a,b", "node,lat,lon|a,0,0|b,0,90"]);
  expect(instance.edges[0].length).toBeCloseTo((6371008.8 * Math.PI) / 2, 3);
  expect(instance.meta).toEqual({ coordinates: "geographic" });
});

test("defaults and unused tables are reported", async () => {
  const { instance, notes } = await imported([PATH, "code,colour|p,red|q,blue"]);
  expect(instance.model).toEqual({ type: "tactical", discrete: false, budget: 2.5 });
  expect(notes).toMatch(/every node weighs 1.*Did not use 2.csv.*median.*budget of 2.5/s);
});

test.each([
  ["from,to,length|a,b,1|b,c,-2", /line 3: "length" is -2/],
  ["from,to,length|a,b,1|b,c,far", /line 3: "length" is "far"/],
  ["from,to,length|a,b,1|b,,2", /line 3: "to" is empty/],
  ["from,to,length,unit|a,b,1,m|b,c,2,rods", /line 3 has the unit "rods"/],
  [[PATH, "node,demand|1,-1"], /2.csv, line 2: "demand" is -1/],
  [[PATH, "node,lon,lat|1,10,120"], /120 is no latitude/],
  ["node,x,y|a,1,2|b,3,4", /no list of edges/],
  [PATH, /no column "size" for the length. 1.csv has "from", "to", "length"/, { length: "size" }],
])("a fault names its cause and place: %s", async (texts, message, options) => {
  expect((await importTexts(texts, options)).message).toMatch(message);
});

test("a misspelt option is refused", async () => {
  await expect(importTexts(PATH, { lenght: "x" })).rejects.toThrow(
    /options.lenght is not an option/,
  );
});
