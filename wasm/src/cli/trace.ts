// One line for each step of a trace.

import { counted, figure } from "../files/shared/wording.js";
import type { Branch, Facility, Instance, Step, Trace } from "../index.js";
import { nameCustomer } from "./summary.js";
import { printable } from "./terminal.js";

function describeEdge(edge: number, { edges }: Instance): string {
  return `${edges[edge]?.from} – ${edges[edge]?.to}`;
}

function describePoint(
  { nodes: [node], segments: [segment] }: Facility,
  instance: Instance,
): string {
  if (node !== undefined || !segment) return String(node);
  return `${figure(segment.start)} along ${describeEdge(segment.edge, instance)}`;
}

function describeBranch(branch: Branch, instance: Instance): string {
  switch (branch.type) {
    case "same":
      return "no new choice";
    case "part":
      return `around ${branch.node}`;
    case "root":
    case "visit":
      return `holding ${branch.node}`;
    case "avoid":
      return `avoiding ${branch.node}`;
    case "rank": {
      const upTo = branch.high === Infinity ? "or more" : `to ${figure(branch.high)}`;
      return `cost at rank ${branch.k} is ${figure(branch.low)} ${upTo}`;
    }
    case "build":
    case "omit":
      return `${branch.type} ${describeEdge(branch.edge, instance)}`;
    case "thresholds":
      return `threshold ${figure(branch.low)} to ${figure(branch.high)}`;
    case "counts":
      return `${branch.low} to ${branch.high} more edges`;
    case "reach":
      return `building ${figure(branch.low)} to ${figure(branch.high)} of ${describeEdge(branch.edge, instance)}`;
    case "inside":
      return `within ${describeEdge(branch.edge, instance)}`;
    case "dearer":
    case "cheaper": {
      const who = branch.k === 1 ? "the one who pays" : `among the ${branch.k} who pay`;
      return `${nameCustomer(branch.customer, instance)} is ${branch.type === "dearer" ? "" : "not "}${who} most`;
    }
  }
}

const listed = (values: number[]) =>
  values.map((value) => (value === Infinity ? "∞" : figure(value, 6))).join(" ");

function describeStep(step: Step, instance: Instance): string {
  switch (step.type) {
    case "point":
      return `${describePoint(step.facility, instance)}: ${figure(step.value)}`;
    case "root":
    case "subedge": {
      const place = step.type === "root" ? step.node : describeEdge(step.edge, instance);
      return `${place}: ${figure(step.value)}${step.isBest ? ", the best so far" : ""}`;
    }
    case "lp":
      return `rooted at ${describePoint(step.root, instance)}: ${figure(step.value)}, building on ${counted(step.pieces.length, "edge")}`;
    case "submodular":
      return `${step.node}: ${figure(step.value)}, lower bound ${figure(step.lowerBound)}`;
    case "dominating-set":
      return counted(step.points.length, "point");
    case "table": {
      const place = `${describePoint(step.place, instance)}${step.isCopy ? " (a copy)" : ""}`;
      const table = step.gPlus.length > 0 ? `G+ = ${listed(step.gPlus)}` : `G = ${listed(step.g)}`;
      return `${place}, r = ${figure(step.r)}: ${table}`;
    }
    case "branch": {
      const name = step.parent === undefined ? step.id : `${step.id} under ${step.parent}`;
      return `${name}, ${describeBranch(step.branch, instance)}: bound ${figure(step.bound)}, ${step.fate}`;
    }
    case "demand": {
      const above = step.demands.filter(
        (demand) => figure(demand) !== figure(step.alpha) && demand > step.alpha,
      );
      return `exceeds alpha = ${figure(step.alpha)} on ${counted(above.length, "edge")}`;
    }
  }
}

export function describeTrace({ steps, isTruncated }: Trace, instance: Instance): string {
  return [
    `Trace of ${counted(steps.length, "step")}${isTruncated ? "; the rest were left out" : ""}`,
    ...steps.map((step) => printable(step.type.padEnd(16) + describeStep(step, instance))),
  ].join("\n");
}
