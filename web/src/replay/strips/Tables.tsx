import { useMemo, useState } from "preact/hooks";
import type { Instance, Result, Segment, TableStep } from "trunkline";
import { item, largest } from "../../basics/arrays.ts";
import { formatBrief, formatCount, formatNumber } from "../../basics/format.ts";
import { Tex } from "../../controls/Tex.tsx";
import type { TableRow } from "../frames/frame.ts";
import { tellingQ } from "../frames/tables.ts";
import type { Names } from "../frames/words.ts";
import { explainTables } from "../working.ts";
import { Arithmetic, type Entry, formatEntry } from "./Arithmetic.tsx";
import { RECURSION_TEX } from "./formulas.ts";
import { Figures, Scroller, Sheet } from "./Sheet.tsx";
import "./Tables.css";

const ROWS_SHOWN = 5;
/** In a wider table, columns that are infinite throughout are left out. */
const ROOMY_COLUMNS = 9;

const rowName = ({ name, points }: TableRow) => (points > 0 ? `along ${name}` : name);

interface Props {
  rows: readonly TableRow[];
  at: number;
  instance: Instance;
  result: Result;
  names: Names;
}

/** The recursion, the latest tables, and the arithmetic of the entry that is picked. */
export function Tables({ rows, at, instance, result, names }: Props) {
  const explanation = useMemo(() => {
    const steps = result.trace?.steps.filter((step) => step.type === "table") ?? [];
    return explainTables(instance, result.lambda, steps);
  }, [instance, result]);
  const current = item(rows, at);
  const [picked, pick] = useState<{ under: TableRow; entry: Entry }>();
  const entry =
    picked?.under === current ? picked.entry : { step: current.step, q: tellingQ(current) ?? 0 };
  const onPick = (entry: Entry) => pick({ under: current, entry });
  const nameOf = (step: TableStep) =>
    rows.find((row) => row.step === step && row.points === 0)?.name ?? names.point(step.place);
  const { r, critical, alpha } = explanation;
  return (
    <div class="dp">
      <Sheet
        title={`Table ${formatCount(at + 1)} of ${formatCount(rows.length)}`}
        note="Pick any entry. Blue: its link up is built."
      >
        <LatestTables rows={rows} at={at} entry={entry} onPick={onPick} />
      </Sheet>
      <div class="dp__recursion" data-testid="recursion">
        {RECURSION_TEX.map((source) => (
          <Tex key={source} source={source} />
        ))}
        <span>
          α = {formatNumber(alpha)}; {names.node(critical)} pays r = {formatNumber(r)}, and is
          outside the branches marked G⁺. Counted: who pays more, or ties and is listed no later.
        </span>
      </div>
      <Arithmetic {...{ entry, explanation, names, nameOf, onPick }} />
    </div>
  );
}

/** The table just filled, under those of its children and the latest others. */
function LatestTables({
  rows,
  at,
  entry,
  onPick,
}: Pick<Props, "rows" | "at"> & { entry: Entry; onPick(entry: Entry): void }) {
  const current = item(rows, at);
  const others = rows
    .slice(0, at)
    .filter((row) => !current.children.includes(row))
    .slice(current.children.length + 1 - ROWS_SHOWN);
  const shown = [...others, ...current.children, current];
  const width = largest(shown.map(({ entries }) => entries.length));
  const columns = Array.from({ length: width }, (_, q) => q).filter(
    (q) => width <= ROOMY_COLUMNS || shown.some(({ entries }) => Number.isFinite(entries[q])),
  );
  return (
    <Scroller label="The latest tables">
      <table class="step-figures dp-tables">
        <thead>
          <tr>
            <th scope="col">Customers counted</th>
            {columns.map((q) => (
              <th key={q} scope="col">
                q = {q}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {shown.map((row) => (
            <tr
              key={row.step.vertex}
              data-role={row === current ? "current" : others.includes(row) ? "other" : "child"}
            >
              <th scope="row">
                <span class="dp-tables__symbol">{row.symbol}</span> {rowName(row)}
              </th>
              {columns.map((q) => (
                <td key={q} data-builds={row.step.buildsEdge[q]}>
                  {row.entries[q] !== undefined && (
                    <button
                      type="button"
                      aria-pressed={row.step === entry.step && q === entry.q}
                      onClick={() => onPick({ step: row.step, q })}
                    >
                      {formatEntry(row.entries[q])}
                    </button>
                  )}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

export function Choices({ rows }: { rows: readonly TableRow[] }) {
  const cells = rows.toReversed().map((row) => {
    const q = row.step.chosenQ ?? 0;
    const onwards = row.children.filter(({ step }) => step.chosenQ !== undefined).map(rowName);
    const entry = `${row.symbol}(${q}) = ${formatNumber(item(row.entries, q))}`;
    return [rowName(row), entry, onwards.join(" and ") || "ends"];
  });
  return (
    <Sheet title="The entries that make the optimum" note="from the root down">
      <Scroller label="The chosen entries">
        <Figures heads={["At", "Entry", "The line goes on to"]} rows={cells} />
      </Scroller>
    </Sheet>
  );
}

export function Recursion() {
  return (
    <Sheet title="The recursion" note="for one guess of r">
      <Scroller label="The recursion">
        {RECURSION_TEX.map((source) => (
          <Tex key={source} source={source} display />
        ))}
        <p class="step-sheet__legend">
          The tree hangs from its root. G(q) at v is the least cost of all that hangs from v, if the
          line reaches v and q customers there are counted. The edge to a child c is either left
          out, so that all below it walk to v at the cost B, or built at α times its length l. The
          table is called G⁺ where the customer who pays r is elsewhere. The answer is G(k) at the
          root.
        </p>
      </Scroller>
    </Sheet>
  );
}

export function Points({ points, names }: { points: readonly Segment[]; names: Names }) {
  const offsets = new Map<number, number[]>();
  for (const { edge, start } of points) {
    if (!offsets.get(edge)?.push(start)) offsets.set(edge, [start]);
  }
  const rows = [...offsets].map(([edge, starts]) => {
    const first = starts.toSorted((a, b) => a - b).slice(0, ROWS_SHOWN);
    const more = starts.length > first.length ? ", …" : "";
    return [names.edge(edge), formatCount(starts.length), first.map(formatBrief).join(", ") + more];
  });
  return (
    <Sheet title="The finite dominating set" note="PEQ in the paper">
      <Scroller label="The points on each edge">
        <Figures heads={["Edge", "Points", "Distances from its first node"]} rows={rows} />
      </Scroller>
    </Sheet>
  );
}
