import type { DominatingSetStep, Result, TableStep } from "trunkline";
import { item } from "../../basics/arrays.ts";
import { counted, formatCount, formatNumber } from "../../basics/format.ts";
import { entriesOf, symbolOf } from "../working.ts";
import type { Frame, TableRow } from "./frame.ts";
import { atNode, kthLargest, type Names } from "./words.ts";

/** Children first, with each run of points along an edge collapsed into its topmost table. */
function tableRows(steps: readonly TableStep[], names: Names): TableRow[] {
  const rows = new Map<number, TableRow>();
  const copies = new Map<string, number>();
  for (const step of steps) {
    const [node] = step.place.nodes;
    const isPoint = node === undefined && step.vertex > 0;
    let children = step.children.flatMap((child) => rows.get(child) ?? []);
    let points = isPoint ? 1 : 0;
    const [below] = children;
    if (isPoint && below?.points) {
      rows.delete(below.step.vertex);
      children = [...below.children];
      points += below.points;
    }
    const place =
      node !== undefined
        ? names.node(node)
        : isPoint
          ? names.edge(item(step.place.segments, 0).edge)
          : "the root";
    if (step.isCopy) copies.set(place, (copies.get(place) ?? 0) + 1);
    rows.set(step.vertex, {
      step,
      name: step.isCopy ? `${place} (copy ${copies.get(place)})` : place,
      entries: entriesOf(step),
      symbol: symbolOf(step),
      points,
      children,
    });
  }
  return [...rows.values()];
}

/** The entry to speak of: the optimum's, else the least. None if all are infinite. */
export function tellingQ({ step, entries }: TableRow): number | undefined {
  const least = entries.reduce((best, entry) => Math.min(best, entry), Infinity);
  return step.chosenQ ?? (least < Infinity ? entries.indexOf(least) : undefined);
}

function origin({ name, points, children }: TableRow): string {
  const below = children.map((child) => child.name).join(" and ");
  if (points > 0)
    return `The table of ${below} climbs through ${counted(points, "point")} of ${name}`;
  if (children.length === 0) return `${name} is a leaf`;
  return `The table at ${name} is made from ${children.length > 1 ? "those" : "that"} of ${below}`;
}

function tableSentence(row: TableRow): string {
  const q = tellingQ(row);
  if (q === undefined) {
    const clash = row.symbol === "G" ? ", under which someone here must still pay r" : "";
    return `${origin(row)}: every entry is ∞, as no line that gets this far fits the guess${clash}.`;
  }
  const entry = `${row.symbol}(${q}) = ${formatNumber(item(row.entries, q))}`;
  const found = `${origin(row)}: with q = ${counted(q, "customer")} counted`;
  if (row.step.vertex === 0) return `${found}, the whole tree costs ${entry}.`;
  if (row.step.isCopy) return `${found}, this branch costs ${entry}.`;
  const above = row.step.buildsEdge[q] ? "built" : "left out";
  return `${found}, this branch costs ${entry}, and for that q its link towards the root is ${above}.`;
}

function tableWhy({ points, step }: TableRow): string {
  if (points > 0) {
    return "Each point of the dominating set is a place where the line might stop, and has a table of its own. Only the last of them on this edge is shown.";
  }
  if (step.isCopy) {
    return "The recursion joins two branches at a time. A node with more hands the rest to a copy of itself, at distance 0.";
  }
  return "Entry q is the least cost of a branch, length and travel together, if the line comes to it from the root and q of its customers are counted, that is, pay r or more. Each child's edge is built or walked, and every split of q between the children is tried.";
}

export function dominatingSetFrame({ points }: DominatingSetStep): Frame {
  return {
    type: "dominating-set",
    title: "List where the line can end",
    sentence:
      points.length === 0
        ? "No point inside an edge is needed here: some best line ends at nodes only."
        : `Some best line ends only at nodes or at the ${counted(points.length, "point")} marked, so these become nodes too.`,
    why: "The cost bends only where a customer's own cost reaches one of finitely many critical values: a weight times a distance between nodes, or a cost at which two customers tie. These points, the finite dominating set, turn partial edges into whole ones.",
    section: "5.4",
    marks: { points },
    strip: { type: "points", points },
  };
}

/** The guess, each table from the leaves up, and the way back down. */
export function tableFrames(steps: readonly TableStep[], result: Result, names: Names): Frame[] {
  const rows = tableRows(steps, names);
  const { r, critical } = item(steps, 0);
  const { lambda } = result;
  const k = lambda.filter((weight) => weight === lambda[0]).length;
  const section = "5.3";
  const root = steps.find(({ vertex }) => vertex === 0)?.place;
  const guess: Frame = {
    type: "guess",
    title: "Guess the cost that divides the customers",
    sentence: `Of ${counted(result.statistics.iterations, "value")} tried, the best guess is that the ${kthLargest(k)} cost is r = ${formatNumber(r)}, paid by ${names.node(critical)}; its tables come next.`,
    why:
      k === lambda.length
        ? `Customers who pay r or more are called counted. Here all ${formatCount(k)} have the same λ, so all are counted and each table has at most one finite entry.`
        : `Once r is fixed, nothing needs sorting. A customer who pays r or more is counted and gets λ = ${formatNumber(item(lambda, 0))}; any other gets ${formatNumber(item(lambda, k))}. Exactly ${formatCount(k)} must be counted in the end.`,
    section,
    marks: { rings: [atNode(critical)], root },
    strip: { type: "recursion" },
  };
  const tables = rows.map(
    (row, at): Frame => ({
      type: "table",
      title: "Fill the tables from the leaves up",
      sentence: tableSentence(row),
      why: tableWhy(row),
      section,
      marks: { rings: [row.step.place], root, filled: { rows, count: at + 1 } },
      strip: { type: "tables", rows, at },
    }),
  );
  const top = item(rows, rows.length - 1);
  if (top.step.vertex > 0) return [guess, ...tables];
  const choices: Frame = {
    type: "choices",
    title: "Follow the choices back down",
    sentence: `From G(${k}) = ${formatNumber(item(top.entries, k))} at ${top.name}, the remembered choices lead to a line of length ${formatNumber(result.length)}.`,
    why: "Each entry remembers how it split q between its children, and whose edges it built. Reading those off from the root gives the line.",
    section,
    line: { facility: result.facility, label: "Read off the tables" },
    marks: { root },
    strip: { type: "choices", rows: rows.filter(({ step }) => step.chosenQ !== undefined) },
  };
  return [guess, ...tables, choices];
}
