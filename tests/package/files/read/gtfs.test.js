import { importNetwork } from "trunkline/files";
import { expect, test } from "vitest";
import { imported } from "../importing.js";
import { zip } from "../workbooks.js";

const STOP_TIMES = '"trip_id","arrival_time","stop_id","stop_sequence"\nT,7:00:00,MILL,1\n';
const STOPS = "stop_id,stop_name,stop_lat,stop_lon\nMILL,Old Mill,0,0\nFARM,Farm Lane,0,0.01\n";

test.each([
  ["stop times", STOP_TIMES],
  ["trips", "route_id,service_id,trip_id\nR,S,T\n"],
  ["an archive", zip({ "feed/stops.txt": STOPS, "feed/stop_times.txt": STOP_TIMES })],
])("refuses %s by name", (_, content) =>
  expect(importNetwork([{ name: "feed", content }])).rejects.toThrow(/GTFS.*consecutive stops/),
);

test("the advice leads to a network", async () => {
  expect((await imported(["from,to|MILL,FARM", STOPS])).edges).toMatch(/^MILL-FARM:1111\.9/);
});

test("stop times that were given ends are a table like any other", async () => {
  const links = "trip_id,stop_id,stop_sequence,from,to,length|T,MILL,1,MILL,FARM,5";
  expect((await imported(links)).edges).toBe("MILL-FARM:5");
});
