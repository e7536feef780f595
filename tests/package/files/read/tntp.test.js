import { expect, test } from "vitest";
import { imported } from "../importing.js";
import { read } from "../reading.js";

const net = (header, rows = "\t1\t2\t900\t4\t7\t;|2 1 900 4 7;|2 3 900 1.5 2") =>
  `<NUMBER OF LINKS> 3\t\t|<ORIGINAL HEADER>~ Init node|<END OF METADATA>||${header}|${rows}|`;
const NODES = "Node \tX \tY \t;|1\t0\t0\t;|2 \t4\t \t0\t;|3\t4\t1\t;|9\t5\t5\t;";
const TRIPS =
  "<NUMBER OF ZONES> 3|<TOTAL OD FLOW> 9.5|<END OF METADATA>|Origin \t1| 1 : 0.0; 2 :  5.0;| 3:1.5;|Origin 3|1 : 3;";

test.each([
  "~\tinit_node\tterm_node\tcapacity\tlength\tfree_flow_time\t;",
  "~ \tTail\tHead\tCapacity (veh/h)\tLength (ft)\tFree Flow Time (min)\t;",
  "~  Init node  Term node  Capacity  Length  Free Flow Time  ;",
  "~ Init node Term node Capacity Length Free Flow Time ;",
  "",
])("reads links under %j", async (header) => {
  expect((await imported(net(header))).edges).toBe("1-2:4 2-3:1.5");
});

test("the header says where the length is, and another column can be chosen", async () => {
  const text = net("~ from to capacity time length");
  expect((await imported(text)).edges).toBe("1-2:7 2-3:2");
  expect((await imported(text, { length: "time" })).edges).toBe("1-2:4 2-3:1.5");
});

test("an empty cell between tabs moves no other", async () => {
  const text = net("~\tfrom\tto\tcapacity\tlength\t;", "\t1\t2\t\t4\t;|\t2\t3\t9\t1\t;");
  expect((await imported(text)).edges).toBe("1-2:4 2-3:1");
});

test("nodes give coordinates, and trips give demand where they start or end", async () => {
  const files = [TRIPS, NODES, net("")];
  const { weights, instance } = await imported(files);
  expect(weights).toEqual({ 1: 6.5, 2: 0, 3: 3 });
  expect(instance.nodes.find(({ id }) => id === "3")).toMatchObject({ x: 4, y: 1 });
  expect((await imported(files, { demand: ["arrivals"] })).weights).toEqual({ 1: 3, 2: 5, 3: 1.5 });
});

test("notes files that hold less than they declare", async () => {
  const { notes } = await imported([net("", "1 2 9 4;|2 3 9 1;"), TRIPS.replace("9.5", "20")]);
  expect(notes).toContain("declares 3 links, but lists 2");
  expect(notes).toContain("declares 20 trips, but lists 9.5");
});

test.each([
  [net("", "1 2 9 4;|2 3 9;"), "net, line 7: it has 3 values, but line 6 has 4"],
  [net("", "1 b 9 4;"), 'line 6: the node, "b", is not a number'],
  [net("~ Tail Head : Volume Cost ;", "1 2 : 5 6 ;"), "file of flows"],
  [net("", ""), "no links, nodes or trips"],
  [TRIPS.replace("1 : 3", "1 : -3"), "line 8: the number of trips, -3"],
  [TRIPS.replace("1 : 3;", "1 :"), "line 8: the number of trips is missing"],
])("refuses %j", (text, message) =>
  expect(read(text.replaceAll("|", "\n"))).rejects.toThrow(message),
);
