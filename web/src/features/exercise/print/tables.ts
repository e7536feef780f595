import type { Instance, Result } from "trunkline";
import { item } from "../../../basics/arrays.ts";
import { formatNumber } from "../../../basics/format.ts";
import type { Network } from "../../../drawing/network.ts";
import { customerName } from "../../../problem/formula.ts";
import { formatGiven, listOf } from "./wording.ts";

interface Column {
  readonly heading: string;
  /** A `worked` column is filled in by the student, or by the solution. */
  readonly kind: "name" | "given" | "worked";
  cell(row: number): string;
}

export interface Table {
  readonly rows: number;
  readonly columns: readonly Column[];
}

function workedColumns(result: Result | undefined): Column[] {
  const column = (heading: string, values: readonly number[] | undefined): Column => ({
    heading,
    kind: "worked",
    cell: (row) => (values ? formatNumber(item(values, row)) : ""),
  });
  const lambda: number[] = [];
  for (const [rank, customer] of result?.customers.order.entries() ?? []) {
    lambda[customer] = result?.lambda[rank] ?? 0;
  }
  return [
    column("Dist.", result?.customers.distances),
    column("Cost", result?.customers.costs),
    column("λ", result && lambda),
  ];
}

/**
 * Each node's row holds its edge towards the first node, so one table gives a whole tree.
 * With cycles, the edges have a table of their own.
 */
export function tablesOf(
  instance: Instance,
  network: Network,
  result: Result | undefined,
): Table[] {
  const { parents, parentEdges } = network.topology.rootedAt(0);
  const name = (node: number) => item(network.nodes, node).name;
  const length = (edge: number) => formatGiven(item(network.edges, edge).length);
  const unlessFirst = (indices: Int32Array, say: typeof name) => (row: number) =>
    row === 0 ? "–" : say(item(indices, row));
  const customers = network.groups ?? network.nodes;
  const node: Column = { heading: "Node", kind: "name", cell: name };
  const weight: Column = {
    heading: "Weight",
    kind: "given",
    cell: (row) => formatGiven(item<{ weight: number }>(customers, row).weight),
  };
  const edge: Column[] = [
    { heading: "Edge to", kind: "name", cell: unlessFirst(parents, name) },
    { heading: "Length", kind: "given", cell: unlessFirst(parentEdges, length) },
  ];
  const worked = workedColumns(result);
  const { groups, nodes } = network;
  const end = (heading: string, side: "from" | "to"): Column => ({
    heading,
    kind: "name",
    cell: (row) => name(item(network.edges, row)[side]),
  });
  const layout: Table = network.hasCycles
    ? {
        rows: network.edges.length,
        columns: [
          end("Edge from", "from"),
          end("To", "to"),
          { heading: "Length", kind: "given", cell: length },
        ],
      }
    : { rows: nodes.length, columns: [node, ...edge] };
  if (!groups && network.hasCycles)
    return [{ rows: nodes.length, columns: [node, weight, ...worked] }, layout];
  if (!groups) return [{ rows: nodes.length, columns: [node, weight, ...edge, ...worked] }];
  const group: Column[] = [
    { heading: "Group", kind: "name", cell: (row) => customerName(instance, row) },
    { heading: "Nodes", kind: "name", cell: (row) => listOf([...item(groups, row).nodes], name) },
  ];
  return [layout, { rows: groups.length, columns: [...group, weight, ...worked] }];
}
