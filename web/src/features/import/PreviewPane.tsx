import { useState } from "preact/hooks";
import type { NetworkReport, TableReport } from "trunkline/files";
import { counted, formatCount, formatLength, formatNumber } from "../../basics/format.ts";
import { useImporting } from "./importing.ts";
import { PreviewMap } from "./PreviewMap.tsx";
import "./PreviewPane.css";

const USES = { edges: "edges", nodes: "nodes", unused: "not used" };

/** What the files come to: the drawing with its totals, or the rows that were read. */
export function PreviewPane() {
  const {
    preview: { value: preview },
    isReading,
  } = useImporting();
  const [wantsRows, setWantsRows] = useState(false);
  const network = preview?.positions.length ? preview.network : undefined;
  const tables = preview?.tables ?? [];
  if (!preview || (!network && tables.length === 0)) {
    return <p class="preview preview--empty">{isReading.value ? "Reading…" : "Nothing to show"}</p>;
  }
  const showsRows = !network || (wantsRows && tables.length > 0);
  return (
    <section class="preview" aria-label="Preview" data-stale={isReading.value}>
      {network && (
        <div class="preview__head">
          <Totals
            network={network}
            nodeCount={preview.nodeCount}
            unit={preview.status === "ready" ? preview.instance.lengthUnit : undefined}
          />
          {tables.length > 0 && (
            <div class="preview__views">
              <button type="button" aria-pressed={!showsRows} onClick={() => setWantsRows(false)}>
                Drawing
              </button>
              <button type="button" aria-pressed={showsRows} onClick={() => setWantsRows(true)}>
                Rows
              </button>
            </div>
          )}
        </div>
      )}
      {showsRows ? (
        <div class="preview__tables">
          {tables.map((table) => (
            <Sample key={table.name} {...table} />
          ))}
        </div>
      ) : (
        <PreviewMap network={network} places={preview} isFixed={tables.length === 0} />
      )}
    </section>
  );
}

interface TotalsProps {
  network: NetworkReport;
  nodeCount: number;
  unit: string | undefined;
}

function Totals({ network, nodeCount, unit }: TotalsProps) {
  const totals = [
    ["Nodes", formatCount(nodeCount)],
    ["Edges", formatCount(network.edges.filter(({ isKept }) => isKept).length)],
    ["Length", formatLength(network.totalLength, unit)],
    ["Demand", formatNumber(network.totalDemand)],
  ];
  const flaws = [
    ...(network.cycles > 0 ? [["Cycles", formatCount(network.cycles)]] : []),
    ...(network.components > 1 ? [["Parts", formatCount(network.components)]] : []),
  ];
  return (
    <dl class="preview__totals">
      {[...totals, ...flaws].map(([name, figure], index) => (
        <div key={name} data-flaw={index >= totals.length}>
          <dt>{name}</dt>
          <dd>{figure}</dd>
        </div>
      ))}
    </dl>
  );
}

function Sample({ name, use, rowCount, columns, sample }: TableReport) {
  return (
    <div>
      <p>
        <strong>{name}</strong> {counted(rowCount, "row")} · {USES[use]}
      </p>
      <div class="preview__sample">
        <table aria-label={name}>
          <thead>
            <tr>
              {columns.map((column) => (
                <th key={column}>{column}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {sample.map((row, index) => (
              <tr key={index}>
                {row.map((cell, place) => (
                  <td key={place}>{cell}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}
