import { counted, figure } from "../files/shared/wording.js";
import { edgesLeftOut } from "../instance/origin.js";
import { hasCycles } from "../instance/topology.js";
import type { Instance, Model, Objective, Segment } from "../instance/types.js";
import { relativeGap } from "../solver/gap.js";
import type { Curve, CurveProgress, Result } from "../solver/types.js";
import { printable } from "./terminal.js";

const MOST_LISTED = 20;

function shortened<Item>(items: Item[], describe: (item: Item) => string = String): string[] {
  const listed = items.slice(0, MOST_LISTED).map(describe);
  return items.length > MOST_LISTED
    ? [...listed, `… and ${items.length - MOST_LISTED} more`]
    : listed;
}

export function nameCustomer(index: number, { nodes, customers }: Instance): string {
  return customers ? (customers[index]?.label ?? `customers[${index}]`) : String(nodes[index]?.id);
}

function describeNetwork(instance: Instance): string {
  const { nodes, edges } = instance;
  const size = counted(nodes.length, "node");
  if (edgesLeftOut(instance) > 0) return `${size}, a spanning tree of a network with cycles`;
  if (!hasCycles(instance)) return size;
  const cycles = counted(edges.length - nodes.length + 1, "independent cycle");
  return `${size}, ${counted(edges.length, "edge")}, ${cycles}`;
}

/** No lines, unless the instance is a tree that was cut from a network with cycles. */
export function warnOfSpanningTree(instance: Instance): string[] {
  const count = edgesLeftOut(instance);
  if (count === 0) return [];
  return [
    `This holds for the spanning tree only, which leaves out ${counted(count, "edge")}. The whole`,
    "network may have a better facility: read its files with --keep-cycles.",
  ];
}

function describeObjective({ type, ...parameters }: Objective): string {
  const settings = Object.entries(parameters).map(
    ([name, value]) => `${name} = ${shortened([value].flat()).join(", ")}`,
  );
  return [type, ...settings].join(", ");
}

function describeModel(model: Model): string {
  return [
    `${model.discrete ? "discrete" : "continuous"} ${model.type}`,
    model.type === "tactical" ? `budget = ${model.budget}` : `alpha = ${model.alpha}`,
    ...(model.type === "strategic" && model.beta ? [`beta = ${model.beta}`] : []),
    ...(model.root === undefined ? [] : [`root = ${model.root}`]),
    ...(model.maxEnds === undefined ? [] : [`at most ${model.maxEnds} ends`]),
  ].join(", ");
}

function describeExtensions({ nodes, existing, customers, cost }: Instance): string[] {
  const ownCosts = (customers ?? nodes).filter((payer) => payer.cost).length;
  const some = (count: number | undefined, noun: string) => (count ? [counted(count, noun)] : []);
  return [
    ...some(existing?.nodes?.length, "existing node"),
    ...some(existing?.segments?.length, "existing segment"),
    ...some(customers?.length, "group customer"),
    ...(cost ? [`${cost.type} cost`] : []),
    ...some(ownCosts, "individual cost function"),
  ];
}

type Standing = Pick<Result, "value" | "lowerBound" | "statistics">;

const describeBound = (result: Standing) =>
  `lower bound ${figure(result.lowerBound)}, gap ${figure(100 * relativeGap(result), 3)}%`;

function describeStatus(result: Result): string {
  if (result.status === "optimal") return "optimal, proven";
  return `feasible, not proven optimal: ${describeBound(result)}`;
}

function describeWork({ statistics: { nodes, seconds } }: Standing): string {
  return `${nodes > 1 ? `${nodes} subproblems, ` : ""}${figure(seconds, 2)} s`;
}

export const describeOutcome = (result: Result) =>
  `Value ${figure(result.value)}, ${describeStatus(result)}.`;

/** One line on a solve that is still running. */
export function describeProgress(best: Standing): string {
  return `best ${figure(best.value)}, ${describeBound(best)} (${describeWork(best)})`;
}

const SHAPES = {
  convex: "straight between them",
  staircase: "level from each until the next",
  chain: "the optima as alpha falls",
  polyline: "straight between them, and level after the last",
};

export function describeCurve({ shape, points, error }: Curve): string {
  const accuracy = error === 0 ? "Exact." : `The true curve is at most ${figure(error)} lower.`;
  return `${counted(points.length, "point")}, ${SHAPES[shape]}. ${accuracy}`;
}

/** One line on a curve that is still being refined. */
export function describeCurveProgress({ solves, error, seconds }: CurveProgress): string {
  const state = error === Infinity ? "finding the ends" : `error at most ${figure(error, 3)}`;
  return `${state} (${counted(solves, "solve")}, ${figure(seconds, 2)} s)`;
}

function describeSegments(segments: Segment[], { edges }: Instance): string[] {
  const isWhole = ({ edge, start, end }: Segment) => end - start === edges[edge]?.length;
  // Partial edges first: they are what the list of nodes does not tell.
  const sorted = [...segments.filter((segment) => !isWhole(segment)), ...segments.filter(isWhole)];
  return shortened(sorted, (segment) => {
    const { edge, start, end } = segment;
    const { from, to, length } = edges[edge] ?? {};
    const place =
      start === end ? `the point at ${figure(start)}` : `${figure(start)} to ${figure(end)}`;
    const extent = isWhole(segment)
      ? `whole (${length})`
      : `${place} of ${length}, measured from ${from}`;
    return `${from} – ${to}: ${extent}`;
  });
}

/** Those who pay most and yet do not count, since λ starts with zeros. */
function describeLeftOut(instance: Instance, { lambda, customers }: Result): string {
  const firstCounted = lambda.findIndex((weight) => weight > 0);
  const leftOut = customers.order.slice(0, Math.max(firstCounted, 0));
  return shortened(leftOut, (customer) => nameCustomer(customer, instance)).join(", ");
}

function describeSize({ length, diameter, ends }: Result): string {
  const size = `length ${figure(length)}, diameter ${figure(diameter)}`;
  return ends ? `${size}, ${ends} ends` : size;
}

export function summarise(instance: Instance, result: Result): string {
  const row = (name: string, text: string) => `${name.padEnd(16)}${text}`;
  const { nodes, segments } = result.facility;
  const extensions = describeExtensions(instance).join(", ");
  const leftOut = describeLeftOut(instance, result);
  const lines = [
    ...(instance.title ? [instance.title, ""] : []),
    row("Network", describeNetwork(instance)),
    row("Objective", describeObjective(instance.objective)),
    row("Model", describeModel(instance.model)),
    ...(extensions ? [row("Extensions", extensions)] : []),
    "",
    row("Value", figure(result.value)),
    row("Status", describeStatus(result)),
    ...warnOfSpanningTree(instance).map((text) => row("", text)),
    row("Transport cost", figure(result.transportCost)),
    row("Mean distance", figure(result.meanDistance)),
    row("Worst distance", figure(result.worstDistance)),
    ...(leftOut ? [row("Left out", leftOut)] : []),
    row("Method", `${result.method}, ${describeWork(result)}`),
    "",
    row("Facility", describeSize(result)),
    row("Nodes", shortened(nodes).join(", ") || "none"),
    ...describeSegments(segments, instance).map((text, i) => row(i === 0 ? "Edges" : "", text)),
  ];
  if (Math.max(nodes.length, segments.length) > MOST_LISTED) {
    lines.push("", "--json lists the whole facility.");
  }
  return lines.map(printable).join("\n");
}
