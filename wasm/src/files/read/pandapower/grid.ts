// A pandapower grid as a network: its buses are the nodes, and whatever joins two is an edge.

import { quote } from "../../../instance/wording.js";
import { checkCount } from "../../shared/limits.js";
import type { Cell, Reading, Table } from "../../shared/table.js";
import { counted, listed } from "../../shared/wording.js";
import { checkNodeList, plainNumber } from "../graph-parts.js";
import { unreadable } from "../unreadable.js";
import { type Element, Grid } from "./frames.js";
import { areDegrees, busPositions, courseBetween, lineDrawings } from "./geodata.js";

/** A frame, the columns of the two ends, and what a switch on it has for "et". */
const BRANCHES = [
  ["line", "from_bus", "to_bus", "l"],
  ["trafo", "hv_bus", "lv_bus", "t"],
  ["trafo3w", "hv_bus", "mv_bus", "t3"],
  ["trafo3w", "hv_bus", "lv_bus", "t3"],
  ["impedance", "from_bus", "to_bus"],
  ["tcsc", "from_bus", "to_bus"],
  ["dcline", "from_bus", "to_bus"],
  ["switch", "bus", "element"],
] as const;
const ACTIVE_POWER = { p_mw: 1, p_a_mw: 1, p_b_mw: 1, p_c_mw: 1, p_kw: 1e-3 };
const OTHER_CONSUMERS = ["motor", "storage", "ward", "xward"];

interface Branch {
  element: Element;
  frame: string;
  from: string;
  to: string;
  km: number | null;
  state: "in service" | "out of service" | "open";
}

const isOff = (value: unknown) => value === false || value === 0;
const isInService = (element: Element) => !isOff(element.get("in_service"));
const cellOf = (value: unknown): Cell =>
  typeof value === "string" || typeof value === "number" ? value : null;

function numberIn(grid: Grid, element: Element, column: string): number | null {
  const value = element.get(column) ?? null;
  if (value === null || typeof value === "number") return value;
  const number = typeof value === "string" ? plainNumber(value) : undefined;
  if (number !== undefined) return number;
  throw grid.fault(element, `"${column}" is ${quote(value)}, which is not a number.`);
}

function busIn(grid: Grid, element: Element, column: string): string {
  const bus = cellOf(element.get(column));
  if (bus === null) throw grid.fault(element, `"${column}" names no bus.`);
  return String(bus);
}

function branchesOf(grid: Grid): Branch[] {
  const switches = grid.elements("switch");
  const opened = new Set(
    switches
      .filter((element) => isOff(element.get("closed")))
      .map((element) => ["et", "element", "bus"].map((name) => cellOf(element.get(name))).join()),
  );
  return BRANCHES.flatMap(([frame, first, second, type]) => {
    const elements =
      frame === "switch" ? switches.filter((each) => each.get("et") === "b") : grid.elements(frame);
    return elements.map((element): Branch => {
      const [from, to] = [busIn(grid, element, first), busIn(grid, element, second)];
      const isOpen =
        isOff(element.get("closed")) ||
        [from, to].some((bus) => opened.has([type, element.index, bus].join()));
      const state = !isInService(element) ? "out of service" : isOpen ? "open" : "in service";
      const km = frame === "line" ? numberIn(grid, element, "length_km") : 0;
      return { element, frame, from, to, km, state };
    });
  });
}

/** The active power of the loads at each bus, in MW. */
function demandOf(grid: Grid, buses: Element[], notes: string[]): Map<string, number> {
  const known = new Map(buses.map((bus) => [bus.index, isInService(bus)]));
  const demand = new Map<string, number>();
  const incomplete: Element[] = [];
  const leftOut = { "out of service": 0, "with negative power": 0 };
  for (const load of [...grid.elements("load"), ...grid.elements("asymmetric_load")]) {
    const bus = busIn(grid, load, "bus");
    if (!known.has(bus)) throw grid.fault(load, `there is no bus ${quote(bus)}.`);
    const rated = Object.entries(ACTIVE_POWER).reduce(
      (sum, [column, megawatts]) => sum + (numberIn(grid, load, column) ?? 0) * megawatts,
      0,
    );
    if (["scaling", ...Object.keys(ACTIVE_POWER)].some((name) => load.get(name) === null))
      incomplete.push(load);
    const power = rated * (numberIn(grid, load, "scaling") ?? 1);
    if (!isInService(load) || !known.get(bus)) leftOut["out of service"]++;
    else if (power < 0) leftOut["with negative power"]++;
    else demand.set(bus, (demand.get(bus) ?? 0) + power);
  }
  if (demand.size > 0)
    notes.push('A bus\'s "p_mw" is the active power of its loads, each times its scaling.');
  for (const [why, count] of Object.entries(leftOut)) {
    if (count > 0) notes.push(`Left out ${counted(count, "load")} ${why}.`);
  }
  if (incomplete.length > 0) {
    const places = listed(incomplete, ({ place }) => place);
    notes.push(`Took a missing power for 0 and a missing scaling for 1: ${places}.`);
  }
  const others = OTHER_CONSUMERS.filter((frame) => grid.elements(frame).length > 0);
  if (others.length > 0) notes.push(`Not counted as demand: ${others.map(quote).join(", ")}.`);
  return demand;
}

/** Columns without a value are left out. */
function columnsOf<Row>(rows: Row[], cells: Record<string, (row: Row) => unknown>) {
  return Object.entries(cells)
    .map(([name, valueIn]) => ({ name, cells: rows.map((row) => cellOf(valueIn(row))) }))
    .filter(({ cells }) => rows.length === 0 || cells.some((cell) => cell !== null));
}

function edgeTable(file: string, branches: Branch[]): Table {
  checkCount(file, branches.length, "rows");
  return {
    name: `${file} (edges)`,
    kind: "edges",
    hasHeader: true,
    columns: columnsOf(branches, {
      from_bus: ({ from }) => from,
      to_bus: ({ to }) => to,
      length_km: ({ km }) => km,
      element: ({ frame }) => frame,
      name: ({ element }) => element.get("name"),
      state: ({ state }) => state,
    }).map((column) => (column.name === "length_km" ? { ...column, lengthUnit: "km" } : column)),
    fixed: { from: "from_bus", to: "to_bus", length: "length_km" },
    placeOf: (row) => branches[row]?.element.place ?? "",
  };
}

function nodeTable(file: string, buses: Element[], demand: Map<string, number>): Table {
  return {
    name: `${file} (nodes)`,
    kind: "nodes",
    hasHeader: true,
    columns: columnsOf(buses, {
      bus: ({ index }) => index,
      name: (bus) => bus.get("name"),
      p_mw: ({ index }) => (demand.size > 0 ? (demand.get(index) ?? 0) : null),
    }),
    fixed: { id: "bus" },
    placeOf: (row) => buses[row]?.place ?? "",
  };
}

function addGeodata(grid: Grid, buses: Element[], branches: Branch[], nodes: Table, edges: Table) {
  const positions = busPositions(grid, buses);
  const placed = buses.map(({ index }) => positions.get(index));
  if (!placed.some(Boolean)) return;
  nodes.columns.push(...columnsOf(placed, { x: (at) => at?.[0], y: (at) => at?.[1] }));
  Object.assign(nodes.fixed, { x: "x", y: "y" });
  const lines = branches.filter(({ frame }) => frame === "line");
  const endsOf = ({ from, to }: Branch) =>
    [from, to].map((bus) => positions.get(bus)).filter((at) => !!at);
  const spans = lines.map((line) => ({ ends: endsOf(line), km: line.km ?? 0 }));
  nodes.coordinates = areDegrees([...positions.values()], spans) ? "geographic" : "planar";
  const drawings = lineDrawings(
    grid,
    lines.map(({ element }) => element),
  );
  if (drawings.size === 0) return;
  edges.courses = branches.map((branch) => {
    const [from, to] = endsOf(branch);
    const drawing = branch.frame === "line" ? drawings.get(branch.element.index) : undefined;
    return from && to && drawing && courseBetween(from, to, drawing);
  });
}

export function readPandapower(json: Record<string, unknown>, file: string): Reading {
  const grid = new Grid(json, file);
  const allBuses = grid.elements("bus");
  checkCount(file, allBuses.length, "nodes");
  const buses = allBuses.filter(isInService);
  if (buses.length === 0) throw unreadable(file, "it is a pandapower grid with no bus in service.");
  const dead = new Set(allBuses.filter((bus) => !isInService(bus)).map(({ index }) => index));
  const branches = branchesOf(grid).filter(({ from, to }) => !dead.has(from) && !dead.has(to));
  const notes: string[] = [];
  if (dead.size > 0) {
    notes.push(
      `Left out ${counted(dead.size, "node")} whose bus is out of service, with the edges there.`,
    );
  }
  if (branches.some(({ frame }) => frame !== "line")) {
    notes.push("Transformers, switches and other links between buses have the length 0.");
  }
  const edges = edgeTable(file, branches);
  const nodes = nodeTable(file, buses, demandOf(grid, allBuses, notes));
  checkNodeList(file, nodes, edges);
  addGeodata(grid, buses, branches, nodes, edges);
  if (nodes.coordinates === "geographic") {
    notes.push("Took the coordinates for longitude and latitude, as the lines' lengths fit them.");
  }
  const { title } = grid;
  return { format: "pandapower JSON", tables: [edges, nodes], notes, ...(title && { title }) };
}
