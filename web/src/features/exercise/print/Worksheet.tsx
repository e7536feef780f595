import type { Result } from "trunkline";
import { largest, sum } from "../../../basics/arrays.ts";
import { formatCount } from "../../../basics/format.ts";
import { textMeasurer } from "../../../browser/text-metrics.ts";
import { type Scene, titleOf } from "../../../exercises/scene.ts";
import { useNetwork } from "../../../exercises/use-network.ts";
import { Prompt } from "../Prompt.tsx";
import { Figure } from "./Figure.tsx";
import { type Table, tablesOf } from "./tables.ts";
import { problemInWords, solutionInWords } from "./wording.ts";
import "./Worksheet.css";

export interface Sheet {
  readonly scene: Scene;
  /** Stands above the title. */
  readonly kicker: string;
  /** Without it, the sheet has room for an answer. */
  readonly result?: Result | undefined;
}

/** A longer table is split into two, side by side, if it is narrow enough. */
const MOST_SINGLE_ROWS = 8;
/** In CSS pixels, as in Worksheet.css. The weight allows for digits of equal width. */
const HALF_PAGE = 330;
const CELL = { fontSize: 10.7, fontWeight: 600, padding: 7.5 };
/** A few more pages. */
const MOST_ROWS = 200;

export function Worksheet({ scene, kicker, result }: Sheet) {
  const { instance, view } = scene;
  const network = useNetwork(instance);
  return (
    <article class="sheet">
      <header>
        <p class="sheet__kicker">{kicker}</p>
        {!result && <p class="sheet__owner">Name</p>}
        <h2 dir="auto">{titleOf(scene)}</h2>
      </header>
      <Prompt text={view.prompt} />
      <p>
        <strong>The problem.</strong> {problemInWords(instance)}
      </p>
      <Figure network={network} existing={instance.existing} facility={result?.facility} />
      {tablesOf(instance, network, result).map((table, index) => (
        <DataTable key={index} {...table} />
      ))}
      <p class="sheet__answer" data-blank={!result}>
        <strong>{result ? "Solution." : "Your answer"}</strong>{" "}
        {result && solutionInWords(instance, result)}
      </p>
    </article>
  );
}

function widthOf({ rows, columns }: Table): number {
  const measure = textMeasurer(CELL.fontSize, CELL.fontWeight);
  const widths = columns.map(({ heading, cell }) => {
    const texts = [heading, ...Array.from({ length: rows }, (_, row) => cell(row))];
    return largest(texts.map((text) => measure(text).width)) + CELL.padding;
  });
  return sum(widths);
}

function DataTable(table: Table) {
  const { rows, columns } = table;
  if (rows > MOST_ROWS) {
    return <p>A table of {formatCount(rows)} rows is too long to print. Export has the data.</p>;
  }
  const all = Array.from({ length: rows }, (_, row) => row);
  const half = Math.ceil(rows / 2);
  const parts =
    rows > MOST_SINGLE_ROWS && widthOf(table) <= HALF_PAGE
      ? [all.slice(0, half), all.slice(half)]
      : [all];
  return (
    <div class="sheet__tables" data-short={rows <= MOST_SINGLE_ROWS}>
      {parts.map((part) => (
        <table key={part[0]}>
          <thead>
            <tr>
              {columns.map(({ heading, kind }) => (
                <th key={heading} data-kind={kind}>
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {part.map((row) => (
              <tr key={row}>
                {columns.map(({ heading, kind, cell }) => (
                  <td key={heading} data-kind={kind}>
                    {cell(row)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      ))}
    </div>
  );
}
