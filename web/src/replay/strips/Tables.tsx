import type { Segment } from "trunkline";
import { item, largest } from "../../basics/arrays.ts";
import { formatBrief, formatCount, formatNumber } from "../../basics/format.ts";
import { useIsCompact } from "../../browser/use-media.ts";
import { Tex } from "../../controls/Tex.tsx";
import type { TableRow } from "../frames/frame.ts";
import type { Names } from "../frames/words.ts";
import type { Picking } from "../use-picked-entry.ts";
import { Arithmetic, formatEntry } from "./Arithmetic.tsx";
import { RECURSION_TEX } from "./formulas.ts";
import { Figures, Scroller, Sheet } from "./Sheet.tsx";
import "./Tables.css";

const ROWS_SHOWN = 5;
const ROWS_ON_A_PHONE = 3;
/** In a wider table, columns that are infinite throughout are left out. */
const ROOMY_COLUMNS = 9;

const rowName = ({ name, points }: TableRow) => (points > 0 ? `along ${name}` : name);

interface Props {
  rows: readonly TableRow[];
  at: number;
  picking: Picking;
}

/** The recursion, the latest tables and, where there is room, the arithmetic of one entry. */
export function Tables(props: Props) {
  const { rows, at, picking } = props;
  const { r, critical, alpha } = picking.explanation;
  const isCompact = useIsCompact();
  return (
    <div class="dp">
      <div class="dp__recursion" data-testid="recursion">
        {RECURSION_TEX.map((source) => (
          <Tex key={source} source={source} />
        ))}
        <p>
          α = {formatNumber(alpha)}, and {picking.names.node(critical)} pays r = {formatNumber(r)}.{" "}
          {!isCompact &&
            "G⁺ is for branches without it. Counted: whoever pays more, or ties and is listed no later."}
        </p>
      </div>
      <Sheet
        title={`Table ${formatCount(at + 1)} of ${formatCount(rows.length)}`}
        note="Pick any entry. Blue: its link up is built."
      >
        <LatestTables {...props} room={isCompact ? ROWS_ON_A_PHONE : ROWS_SHOWN} />
      </Sheet>
      {!isCompact && <Arithmetic {...picking} />}
    </div>
  );
}

/** The table just filled, under those of its children and the latest others. */
function LatestTables({ rows, at, picking: { entry, onPick }, room }: Props & { room: number }) {
  const current = item(rows, at);
  const earlier = rows.slice(0, at).filter((row) => !current.children.includes(row));
  const others = earlier.slice(Math.max(earlier.length + current.children.length + 1 - room, 0));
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
