import { useState } from "preact/hooks";
import type { ColumnRef, NetworkReport, TableReport } from "trunkline/files";
import { item } from "../../basics/arrays.ts";
import { Select } from "../../controls/Select.tsx";
import { leavingOut, setting } from "./choices.ts";
import { Entry } from "./Entry.tsx";
import { useImporting } from "./importing.ts";

/** A longer list would be of no use, and slow. */
const MOST_LISTED_EDGES = 500;

/** The ways to break cycles that need a name or a value from the user. */
export function CycleChoices({
  network,
  tables,
}: {
  network: NetworkReport;
  tables: TableReport[];
}) {
  const { decide } = useImporting();
  const [column, setColumn] = useState<ColumnRef>();
  const cycle = network.cycle?.map((node) => item(network.nodes, node).id) ?? [];
  const edges = cycle.slice(0, MOST_LISTED_EDGES).map((from, place) => {
    const to = item(cycle, (place + 1) % cycle.length);
    return { name: `${from} – ${to}`, choose: () => decide(leavingOut(from, to)) };
  });
  const columns = tables
    .filter(({ use }) => use === "edges")
    .flatMap(({ name: table, columns }) =>
      columns.map((name) => ({
        name,
        selected: column?.table === table && column.column === name,
        choose: () => setColumn({ table, column: name }),
      })),
    );

  function growFrom(id: string): string | undefined {
    if (!network.nodes.some((node) => node.id === id)) return `There is no node “${id}”.`;
    decide(setting(`Shortest paths from ${id}`, { spanningTree: { shortestPathsFrom: id } }));
    return undefined;
  }

  function leaveOutWhere(text: string): string | undefined {
    if (!column) return "Choose the column first.";
    const values = text.split(",").map((value) => value.trim());
    decide(
      setting(`Leave out where ${column.column} is ${text}`, {
        leaveOutWhere: [{ column, values }],
      }),
    );
    return undefined;
  }

  return (
    <details>
      <summary>Other ways</summary>
      <div class="import__form">
        <span>Leave out</span>
        <Select
          label="Leave out an edge of the cycle"
          placeholder="An edge of the cycle…"
          options={edges}
        />
        <span>Leave out where</span>
        <Select label="Leave out by this column" placeholder="A column…" options={columns} />
        {column && (
          <>
            <span>is one of</span>
            <Entry label="Values to leave out" placeholder="open, spare" accept={leaveOutWhere} />
          </>
        )}
        <span>Shortest paths from</span>
        <Entry label="Shortest paths from" placeholder="A node’s id" accept={growFrom} />
      </div>
    </details>
  );
}
