import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Instance } from "trunkline";
import { REPLACING } from "../../../controls/replacing.ts";
import { type Block, type Cell, parseBlock, type Sheet } from "../edits/cells.ts";

/** Only so many rows exist at a time, which fills the tallest dialog with some to spare. */
const ROWS_DRAWN = 44;
const ROWS_ABOVE = 10;
const PAGE_ROWS = 10;

interface Props {
  sheet: Sheet;
  instance: Instance;
  /** Returns whether the cells were taken. */
  write(at: Cell, block: Block): boolean;
  /** Hears which row the cursor is put in. */
  onRow(row: number): void;
}

/** Rows that are drawn only near the view. Tab passes it in one step; arrows move within it. */
export function Grid({ sheet, instance, write, onRow }: Props) {
  const scroller = useRef<HTMLDivElement>(null);
  const [first, setFirst] = useState(0);
  const [cursor, setCursor] = useState<Cell>({ row: 0, column: 0 });
  /** What is typed but not yet taken. The row after the last edge fills up cell by cell. */
  const [drafts, setDrafts] = useState<Readonly<Record<string, string>>>({});
  const read = useMemo(() => sheet.reader(instance), [sheet, instance]);
  const { columns } = sheet;
  const filled = instance[sheet.name].length;
  const count = sheet.name === "edges" ? filled + 1 : filled;
  const current = { ...cursor, row: Math.min(cursor.row, count - 1) };
  const keyOf = ({ row, column }: Cell) => `${row}:${column}`;

  useLayoutEffect(() => setDrafts({}), [instance]);
  // On a phone, a focused cell would cover the table with keys.
  const [startsInCell] = useState(() => matchMedia("(pointer: fine)").matches);
  const wantsFocus = useRef(false);
  useLayoutEffect(() => {
    const input = scroller.current?.querySelector<HTMLInputElement>('input[tabindex="0"]');
    if (!wantsFocus.current || !input) return;
    wantsFocus.current = false;
    input.focus();
    input.select();
  });

  function commit(cell: Cell): void {
    const draft = drafts[keyOf(cell)];
    if (draft === undefined) return;
    if (cell.row < filled) {
      if (draft === read(cell.row)[cell.column]) discard(cell);
      else write(cell, [[draft]]);
      return;
    }
    const cells = columns.map((_, column) => drafts[keyOf({ ...cell, column })] ?? "");
    if (cells.every(Boolean)) write({ ...cell, column: 0 }, [cells]);
  }

  function discard(cell: Cell): void {
    const { [keyOf(cell)]: _, ...others } = drafts;
    setDrafts(others);
  }

  function onKeyDown(event: KeyboardEvent, input: HTMLInputElement, cell: Cell): void {
    const isTyping = keyOf(cell) in drafts;
    if (event.key === "Escape" && isTyping) {
      event.preventDefault();
      discard(cell);
    }
    const goesOn = event.key === "Enter" && cell.row === filled && cell.column < columns.length - 1;
    const steps: Record<string, false | [number, number]> = {
      ArrowUp: [-1, 0],
      ArrowDown: [1, 0],
      Enter: goesOn ? [0, 1] : [1, cell.row === filled ? -cell.column : 0],
      PageUp: [-PAGE_ROWS, 0],
      PageDown: [PAGE_ROWS, 0],
      Home: event.ctrlKey && [-count, 0],
      End: event.ctrlKey && [count, 0],
      ArrowLeft: input.selectionStart === 0 && [0, -1],
      ArrowRight: input.selectionEnd === input.value.length && [0, 1],
    };
    const step = steps[event.key];
    if (!step || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    input.blur();
    wantsFocus.current = true;
    setCursor({
      row: Math.max(Math.min(cell.row + step[0], count), 0),
      column: Math.max(Math.min(cell.column + step[1], columns.length - 1), 0),
    });
  }

  function onPaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (!/[\t\r\n]/.test(text)) return;
    event.preventDefault();
    write(current, parseBlock(text));
  }

  function onScroll({ scrollTop, scrollHeight }: HTMLElement): void {
    setFirst(Math.max(Math.floor((scrollTop / scrollHeight) * (count + 1)) - ROWS_ABOVE, 0));
  }

  // The cursor's row stays, so that scrolling takes neither the focus nor a draft away.
  const near = Array.from({ length: ROWS_DRAWN }, (_, offset) => first + offset);
  const rows = [...new Set([...near, current.row])]
    .filter((row) => row < count)
    .sort((a, b) => a - b);
  const alignment = (column: number) => (column < sheet.firstNumeric ? undefined : "grid__number");
  return (
    <div
      ref={scroller}
      class="grid"
      onScroll={({ currentTarget }) => onScroll(currentTarget)}
      onPaste={onPaste}
    >
      <table
        aria-label={sheet.name}
        aria-rowcount={count + 1}
        style={{ "--rows": count, "--columns": columns.length }}
      >
        <thead>
          <tr aria-rowindex={1}>
            <th scope="col">Row</th>
            {columns.map((name, column) => (
              <th key={name} scope="col" class={alignment(column)}>
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row} aria-rowindex={row + 2} style={{ "--row": row }}>
              <th scope="row">{row < filled ? row + 1 : "New"}</th>
              {(row < filled ? read(row) : columns.map(() => "")).map((text, column) => {
                const cell = { row, column };
                const draft = drafts[keyOf(cell)];
                const isCurrent = keyOf(cell) === keyOf(current);
                return (
                  <td key={column} class={alignment(column)}>
                    <input
                      {...REPLACING}
                      type="text"
                      autocomplete="off"
                      spellcheck={false}
                      autofocus={isCurrent && startsInCell}
                      tabIndex={isCurrent ? 0 : -1}
                      aria-label={`${columns[column]}, row ${row + 1}`}
                      aria-invalid={draft !== undefined && !isCurrent && row < filled}
                      data-undoes={draft === undefined}
                      value={draft ?? text}
                      onFocus={({ currentTarget }) => {
                        if (draft === undefined) currentTarget.select();
                        setCursor(cell);
                        onRow(row);
                      }}
                      onInput={({ currentTarget }) =>
                        setDrafts({ ...drafts, [keyOf(cell)]: currentTarget.value })
                      }
                      onBlur={() => commit(cell)}
                      onKeyDown={(event) => onKeyDown(event, event.currentTarget, cell)}
                    />
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
