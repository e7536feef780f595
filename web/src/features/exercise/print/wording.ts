// A problem and its solution in sentences, complete enough to work from on paper.

import {
  type CostFunction,
  hasCycles,
  type Instance,
  type NodeId,
  type Objective,
  type Result,
  type Segment,
} from "trunkline";
import { item } from "../../../basics/arrays.ts";
import { formatCount, formatLowerBound, formatNumber } from "../../../basics/format.ts";
import { hasExisting, whoPays } from "../../../problem/extensions.ts";
import { customerName } from "../../../problem/formula.ts";
import { customersOf } from "../../../problem/objectives.ts";
import { leftOutBy } from "../../../sketch/verdict.ts";

const MOST_LISTED = 40;

/** Given data are not rounded, as the answer depends on them. Only binary noise goes. */
export const formatGiven = (value: number) => String(Number(value.toPrecision(12)));

export function listOf<T>(items: readonly T[], say: (item: T) => string, joint = ", "): string {
  const rest = items.length - MOST_LISTED;
  const shown = items.slice(0, MOST_LISTED).map(say).join(joint);
  return rest > 0 ? `${shown} and ${formatCount(rest)} more` : shown;
}

function namer({ nodes }: Instance): (id: NodeId) => string {
  const labels = new Map(nodes.map(({ id, label }) => [id, label]));
  return (id) => labels.get(id) ?? String(id);
}

function piecesOf(instance: Instance, segments: readonly Segment[], format: typeof formatGiven) {
  const name = namer(instance);
  function say({ edge, start, end }: Segment): string {
    const { from, to, length } = item(instance.edges, edge);
    const isParallel = instance.edges.some(
      (other, index) =>
        index !== edge && [other.from, other.to].every((id) => id === from || id === to),
    );
    const whole = `${name(from)}–${name(to)}${isParallel ? ` (length ${formatGiven(length)})` : ""}`;
    const part = (size: number, origin: NodeId) =>
      `${format(size)} of ${whole} from ${name(origin)}`;
    if (start === 0 && end === length) return whole;
    if (start === end) return `the point at ${part(start, from)}`;
    if (start === 0) return part(end, from);
    if (end === length) return part(length - start, to);
    return `${whole} between ${format(start)} and ${format(end)} from ${name(from)}`;
  }
  return listOf(segments, say);
}

function aimOf(objective: Objective, customers: number): string {
  const largest = (k: number) =>
    k === 1 ? "the largest cost" : `the sum of the ${k} largest costs`;
  const ordered = (lambda: string) =>
    `the sum of the costs, sorted from the largest down and multiplied in turn by λ = ${lambda}`;
  switch (objective.type) {
    case "median":
      return "the sum of all costs (median)";
    case "center":
      return "the largest cost (center)";
    case "k-centrum":
      return `${largest(objective.k)} (${objective.k}-centrum)`;
    case "centdian":
      return `${formatGiven(objective.gamma)} times the largest cost plus ${formatGiven(1 - objective.gamma)} times the sum of all costs (centdian)`;
    case "two-level":
      return `${formatGiven(objective.a)} times ${largest(objective.k)} plus ${formatGiven(objective.b)} times the sum of the others`;
    case "linear":
      return ordered(customers > 1 ? `1 down to 1/${customers} in steps of 1/${customers}` : "1");
    case "trimmed": {
      const { skip, k } = objective;
      if (skip === 0) return largest(k);
      const rest = k > 1 && skip + k === customers ? "the sum of the costs" : largest(k);
      const skipped = skip === 1 ? "the largest is" : `the ${skip} largest are`;
      return `${rest} that ${k === 1 ? "remains" : "remain"} once ${skipped} left out`;
    }
    case "custom":
    case "general": {
      const rest = objective.lambda.length < customers ? ", and 0 for the rest" : "";
      return ordered(listOf(objective.lambda, formatGiven) + rest);
    }
  }
}

function functionOf(cost: CostFunction): string {
  if (cost.type === "power") return `the distance to the power ${formatGiven(cost.exponent)}`;
  if (cost.type === "cover") return `1 beyond distance ${formatGiven(cost.radius)} and else 0`;
  const points = listOf(cost.points, (point) => `(${point.map(formatGiven).join(", ")})`);
  return `linear between the (distance, cost) points ${points}, and level outside them`;
}

function extensionsOf(instance: Instance): string[] {
  const { cost, existing } = instance;
  const sentences: string[] = [];
  if (instance.customers) sentences.push("A group is served at its nearest node.");
  if (cost?.type === "piecewise") sentences.push(`The function is ${functionOf(cost)}.`);
  const own = customersOf(instance).flatMap(({ cost }, index) =>
    cost ? `for ${customerName(instance, index)}, ${functionOf(cost)}` : [],
  );
  if (own.length > 0)
    sentences.push(`The cost per unit of weight is: ${listOf(own, String, "; ")}.`);
  if (hasExisting(instance)) {
    const parts = [
      listOf(existing?.nodes ?? [], namer(instance)),
      piecesOf(instance, existing?.segments ?? [], formatGiven),
    ];
    sentences.push(`Already there, at no cost: ${parts.filter(Boolean).join(", ")}.`);
  }
  return sentences;
}

function endsOf({ model: { maxEnds }, edges }: Instance): string[] {
  if (maxEnds === undefined) return [];
  return [
    maxEnds === 2 ? "It must be a path, with no branches." : `It may have at most ${maxEnds} ends.`,
    ...(edges.some(({ length }) => length === 0) ? ["An edge of length 0 makes no end."] : []),
  ];
}

export function problemInWords(instance: Instance): string {
  const { model, objective } = instance;
  const isPoint = model.type === "tactical" && model.budget === 0;
  const limit =
    model.type === "tactical" ? `, with a length of at most ${formatGiven(model.budget)}` : "";
  const shape = isPoint
    ? `It is a single ${model.discrete ? "node" : "point, at a node or inside an edge"}`
    : `It ${model.discrete ? "is one node or consists of whole edges" : "may end inside an edge"}`;
  const root = model.root === undefined ? "" : `, and must contain ${namer(instance)(model.root)}`;
  const ground = hasCycles(instance) ? "network that holds no cycle" : "tree";
  const aim = [aimOf(objective, customersOf(instance).length)];
  if (model.type === "strategic") {
    aim.push(`${formatGiven(model.alpha)} times the line’s length`);
    if (model.beta) aim.push(`${formatGiven(model.beta)} times the length of its longest path`);
  }
  return [
    `Choose a line: a connected part of the ${ground}${limit}. ${shape}${root}.`,
    ...(isPoint ? [] : endsOf(instance)),
    ...(hasCycles(instance) ? ["Distances are those of shortest paths, along any edges."] : []),
    whoPays(instance),
    ...extensionsOf(instance),
    `Minimise ${aim.join(", plus ")}.`,
  ].join(" ");
}

export function solutionInWords(instance: Instance, result: Result): string {
  const { facility, value, length, lowerBound, status } = result;
  const where =
    piecesOf(instance, facility.segments, formatNumber) ||
    `the node ${listOf(facility.nodes, namer(instance))}`;
  const figures = `has the value ${formatNumber(value)} and the length ${formatNumber(length)}`;
  const solution =
    status === "optimal"
      ? `An optimal line ${figures}: ${where}.`
      : `The best line found ${figures}: ${where}. It is not proven optimal; no line has a value below ${formatLowerBound(lowerBound)}.`;
  return `${solution} ${leftOutBy(result, instance)}`.trim();
}
