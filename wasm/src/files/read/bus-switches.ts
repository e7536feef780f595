import type { Table } from "../shared/table.js";

/** pandapower lists the switches that join two buses, and so are edges, among those on lines. */
export function withBusSwitches(table: Table): Table[] {
  const [bus, element, kinds, closed] = ["bus", "element", "et", "closed"].map((name) =>
    table.columns.find((column) => column.name === name),
  );
  if (table.kind || !bus || !element || !kinds || !closed) return [table];
  const rows = kinds.cells.flatMap((kind, row) =>
    kind === "b" && /^(true|1)$/i.test(`${closed.cells[row]}`) ? row : [],
  );
  if (rows.length === 0) return [table];
  const columns = Object.entries({ from_bus: bus, to_bus: element }).map(([name, { cells }]) => ({
    name,
    cells: rows.map((row) => cells[row] ?? null),
  }));
  const name = `${table.name} (closed between buses)`;
  return [table, { ...table, name, columns, placeOf: (row) => table.placeOf(rows[row] ?? 0) }];
}
