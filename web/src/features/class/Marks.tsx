import { useState } from "preact/hooks";
import { formatNumber, formatShare } from "../../basics/format.ts";
import { COMPARISONS } from "./grade-list.ts";
import { type Mark, VERDICTS } from "./judging.ts";
import { kept } from "./kept-class.ts";
import "./Marks.css";

const RANKS = Object.keys(VERDICTS);
const collator = new Intl.Collator(undefined, { numeric: true });

export const shownName = ({ name, number }: Mark) =>
  kept.value.hidesNames ? `Hand-in ${number}` : name || `No name (${number})`;

/** What each column is sorted by. A row without a value comes last, either way. */
const ORDERS = {
  Name: shownName,
  Scene: ({ scene }: Mark) => scene,
  Verdict: ({ verdict }: Mark) => RANKS.indexOf(verdict),
  Cost: ({ assessment }: Mark) => assessment?.value,
  Above: ({ gap }: Mark) => gap,
};

type Column = keyof typeof ORDERS;

function sorted(marks: readonly Mark[], column: Column, sign: number): Mark[] {
  return marks.toSorted((one, other) => {
    const [a, b] = [ORDERS[column](one), ORDERS[column](other)];
    if (a === undefined || b === undefined)
      return Number(a === undefined) - Number(b === undefined);
    return sign * (typeof a === "string" ? collator.compare(a, String(b)) : a - Number(b));
  });
}

/** Notes which of someone's several hand-ins for a scene each is. */
function turnsOf(marks: readonly Mark[]): (mark: Mark) => string {
  const byAuthor = new Map<string, Mark[]>();
  const authorOf = ({ name, scene }: Mark) => `${scene} ${name}`;
  for (const mark of marks.filter(({ name }) => name))
    byAuthor.set(authorOf(mark), [...(byAuthor.get(authorOf(mark)) ?? []), mark]);
  return (mark) => {
    const own = byAuthor.get(authorOf(mark)) ?? [];
    return own.length > 1 ? `${own.indexOf(mark) + 1} of ${own.length} under this name.` : "";
  };
}

interface Props {
  marks: readonly Mark[];
  hasScenes: boolean;
  chosen: Mark | undefined;
  onChoose(mark: Mark): void;
}

export function Marks({ marks, hasScenes, chosen, onChoose }: Props) {
  const { showsOptimum } = kept.value;
  const [order, setOrder] = useState<{ column: Column; sign: number }>();
  const turnOf = turnsOf(marks);
  const head = (column: Column) => {
    const sign = order?.column === column ? order.sign : 0;
    return (
      <th
        scope="col"
        data-column={column}
        aria-sort={sign ? (sign > 0 ? "ascending" : "descending") : undefined}
      >
        <button type="button" onClick={() => setOrder({ column, sign: -sign || 1 })}>
          {column}
        </button>
      </th>
    );
  };
  return (
    <table class="marks" aria-label="Marks">
      <thead>
        <tr>
          {head("Name")}
          {hasScenes && head("Scene")}
          {head("Verdict")}
          {head("Cost")}
          {showsOptimum && head("Above")}
        </tr>
      </thead>
      <tbody>
        {(order ? sorted(marks, order.column, order.sign) : marks).map((mark) => {
          const { number, verdict, assessment, gap, line } = mark;
          const notes = [mark.reason, line && COMPARISONS[line.history], turnOf(mark)];
          return (
            <tr
              key={number}
              data-testid="class-row"
              data-name={mark.name}
              data-cost={assessment?.value}
              data-verdict={verdict}
              onClick={() => onChoose(mark)}
            >
              <th scope="row">
                <button type="button" aria-pressed={mark === chosen} dir="auto">
                  {shownName(mark)}
                </button>
                <small>{notes.filter(Boolean).join(" ")}</small>
              </th>
              {hasScenes && <td>{mark.scene + 1}</td>}
              <td>
                <span class="marks__verdict">{VERDICTS[verdict]}</span>
              </td>
              <td data-column="Cost">{assessment && formatNumber(assessment.value)}</td>
              {showsOptimum && <td data-column="Above">{gap !== undefined && formatShare(gap)}</td>}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
