import type { ComponentChildren } from "preact";
import "./Sheet.css";

interface Props {
  title: string;
  note?: ComponentChildren;
  children: ComponentChildren;
}

/** One titled pane of the strip. */
export function Sheet({ title, note, children }: Props) {
  return (
    <div class="step-sheet">
      <p class="step-sheet__head">
        <b>{title}</b> {note}
      </p>
      {children}
    </div>
  );
}

/** Whatever may not fit, which the keyboard can then scroll. */
export function Scroller({ label, children }: { label: string; children: ComponentChildren }) {
  return (
    <section class="step-sheet__scroller" aria-label={label} tabindex={0}>
      {children}
    </section>
  );
}

/** More rows than anyone reads, and few enough to draw at once. */
const MOST_ROWS = 200;

export function Figures({ heads, rows }: { heads: string[]; rows: string[][] }) {
  return (
    <table class="step-figures">
      <thead>
        <tr>
          {heads.map((head, column) => (
            <th key={column} scope="col">
              {head}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.slice(0, MOST_ROWS).map((cells, row) => (
          <tr key={row}>
            {cells.map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
          </tr>
        ))}
        {rows.length > MOST_ROWS && (
          <tr>
            <td colSpan={heads.length}>and {rows.length - MOST_ROWS} more</td>
          </tr>
        )}
      </tbody>
    </table>
  );
}
