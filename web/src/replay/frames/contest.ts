import type { SubmodularStep } from "trunkline";
import { item } from "../../basics/arrays.ts";
import { formatNumber } from "../../basics/format.ts";
import { areEqual } from "../../problem/sameness.ts";
import type { Candidate, Frame } from "./frame.ts";
import { atNode, formatBound, type Names } from "./words.ts";

export const candidateName = (step: Candidate, names: Names) =>
  step.type === "root" ? names.node(step.node) : names.edge(step.edge);

/** The candidate that leads after the one at an index has been entered. */
export const leaderAt = (candidates: readonly Candidate[], at: number) =>
  candidates.findLast(({ isBest }, index) => isBest && index <= at);

function standing(step: Candidate, leader: Candidate | undefined, names: Names): string {
  if (!leader) return "the first to beat";
  const rival = `${formatNumber(leader.value)} from ${candidateName(leader, names)}`;
  if (step.isBest) return `which beats ${rival} and takes the lead`;
  return areEqual(step.value, leader.value)
    ? `which only ties ${rival}`
    : `which loses to ${rival}`;
}

export function candidateFrame(candidates: readonly Candidate[], at: number, names: Names): Frame {
  const step = item(candidates, at);
  const name = candidateName(step, names);
  const where = step.type === "root" ? `through ${name}` : `within the edge ${name}`;
  const shared = {
    type: step.type,
    sentence: `The best line ${where} costs ${formatNumber(step.value)}, ${standing(step, leaderAt(candidates, at - 1), names)}.`,
    line: {
      facility: step.facility,
      label: `Best for this ${step.type === "root" ? "root" : "edge"}`,
    },
    strip: { type: "contest", candidates, at },
  } as const;
  return step.type === "root"
    ? {
        ...shared,
        title: "Roots compete",
        why: "The problem is easier once one node of the line, its root, is fixed. So each root that might be needed is tried, and the cheapest wins.",
        marks: { rings: [atNode(step.node)] },
      }
    : {
        ...shared,
        title: "Subedges compete",
        why: "A short line can lie inside one edge and touch no node, so no root would find it. Each edge gets a small search of its own over the line's two ends.",
        section: "3.2 and 4.2",
        marks: { edge: step.edge },
      };
}

export function iterateFrame(iterates: readonly SubmodularStep[], at: number, names: Names): Frame {
  const { node, facility, value, lowerBound } = item(iterates, at);
  const root = names.node(node);
  const bound = formatBound(lowerBound);
  const proof =
    lowerBound >= value || areEqual(value, lowerBound)
      ? "the lower bound has met it, so this root is done"
      : lowerBound > 0
        ? `none can cost less than ${bound}`
        : `the lower bound, ${bound}, says nothing yet`;
  return {
    type: "submodular",
    title: "Close the gap from both sides",
    sentence: `After round ${at + 1}, the best line found through ${root} costs ${formatNumber(value)}, and ${proof}.`,
    why: "The cost is submodular: an edge saves at least as much when more is built already. So adding the edges one by one, in any order, gives prices that bound every line from below. Each round tries a new order and blends its prices with the earlier ones.",
    section: "4.3",
    line: { facility, label: "Best so far" },
    marks: { rings: [atNode(node)] },
    strip: { type: "bounds", iterates, at },
  };
}
