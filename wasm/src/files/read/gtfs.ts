// GTFS feeds are timetables. Their tables would pass for lists of edges, so they are told apart.

import { unreadable } from "./unreadable.js";

/** Columns that mark a feed's table. That of stops is not here: it can place anyone's edges. */
const TABLES = [
  ["trip_id", "stop_id", "stop_sequence"],
  ["route_id", "service_id", "trip_id"],
  ["route_id", "route_type"],
  ["shape_id", "shape_pt_lat", "shape_pt_sequence"],
  ["agency_name", "agency_timezone"],
  ["service_id", "monday"],
  ["service_id", "exception_type"],
];

const refusal = (name: string, what: string) =>
  unreadable(
    name,
    `it is ${what} GTFS feed, a timetable, which Trunkline does not read. Make a table of each ` +
      "trip's consecutive stops in stop_times.txt, with the columns from and to, and open it " +
      "with stops.txt, which gives the coordinates and so the lengths.",
  );

export function refuseGtfsTable(name: string, head: string): void {
  const columns =
    head
      .split(/[\r\n]/, 1)[0]
      ?.toLowerCase()
      .split(/\W+/) ?? [];
  // Someone has followed the advice, and kept the other columns.
  if (columns.some((column) => /^(from|to|next|prev|source|target)|_(to|next|prev)$/.test(column)))
    return;
  if (TABLES.some((marks) => marks.every((mark) => columns.includes(mark)))) {
    throw refusal(name, "a table of a");
  }
}

export function refuseGtfsArchive(name: string, paths: Iterable<string>): void {
  for (const path of paths) if (/(^|\/)stop_times\.txt$/i.test(path)) throw refusal(name, "a");
}
