import type { BranchStep } from "trunkline";
import { formatBrief, formatNumber } from "../../basics/format.ts";
import type { Frame, Marks } from "./frame.ts";
import { atNode, formatBound, kthLargest, type Names } from "./words.ts";

interface Described {
  /** For the drawing. */
  readonly label: string;
  /** The subject of a sentence. */
  readonly lines: string;
  /** What this way of splitting means. */
  readonly why: string;
  readonly marks?: Marks;
}

const ALL_LINES: Described = {
  label: "all lines",
  lines: "All lines together",
  why: "The first family holds them all.",
};

export function describeBranch({ branch, parent }: BranchStep, names: Names): Described {
  if (branch.type === "same" && parent === undefined) return ALL_LINES;
  switch (branch.type) {
    case "same":
      return {
        label: "look closer",
        lines: "The same lines, looked at more closely,",
        why: "Before splitting, the search may sharpen its bound, or fix the edges or nodes that its prices have decided.",
      };
    case "root":
    case "part": {
      const [name, isRoot] = [names.node(branch.node), branch.type === "root"];
      return {
        label: `${isRoot ? "via" : "near"} ${name}`,
        lines: isRoot ? `Lines through ${name}` : `Lines in the part of the tree around ${name}`,
        why: "A line either holds a chosen node, or lies wholly in one of the parts that are left without it.",
        marks: { rings: [atNode(branch.node)] },
      };
    }
    case "build":
    case "omit": {
      const text = `${branch.type === "build" ? "with" : "without"} ${names.edge(branch.edge)}`;
      return {
        label: text,
        lines: `Lines ${text}`,
        why: "An edge in doubt splits a family in two: with it and without it.",
        marks: { edge: branch.edge },
      };
    }
    case "visit":
    case "avoid": {
      const [name, isVisit] = [names.node(branch.node), branch.type === "visit"];
      return {
        label: `${isVisit ? "via" : "not via"} ${name}`,
        lines: `Lines that ${isVisit ? "visit" : "avoid"} node ${name}`,
        why: "A node in doubt splits a family in two: the lines that visit it (ringed) and those that avoid it (crossed out). Customers may still pass through it.",
      };
    }
    case "reach":
    case "inside": {
      const text = `${branch.type === "reach" ? "into" : "within"} ${names.edge(branch.edge)}`;
      return {
        label: text,
        lines: `Lines ${text}`,
        why: "A family is split by how much of an edge its lines build.",
        marks: { edge: branch.edge },
      };
    }
    case "dearer":
    case "cheaper": {
      const text = `${branch.type === "dearer" ? "among" : "not among"} the ${branch.k} who pay most`;
      return {
        label: text,
        lines: `Lines with a chosen customer ${text}`,
        why: "Where λ rises, a family is split by who holds the ranks above the rise.",
      };
    }
    case "rank": {
      const { k, low, high } = branch;
      const cost = `${kthLargest(k)} cost`;
      const [short, range] =
        high === Infinity
          ? [`≥ ${formatBrief(low)}`, `at least ${formatNumber(low)}`]
          : low > 0
            ? [
                `${formatBrief(low)}–${formatBrief(high)}`,
                `from ${formatNumber(low)} to ${formatNumber(high)}`,
              ]
            : [`≤ ${formatBrief(high)}`, `at most ${formatNumber(high)}`];
      return {
        label: `#${k} ${short}`,
        lines: `Lines whose ${cost} is ${range}`,
        why: `The search narrows the range of the ${cost}, written #${k}. The narrower it is, the clearer it is which λ each customer gets, and the sharper the bound.`,
      };
    }
    case "thresholds":
      return {
        label: `t ${formatBrief(branch.low)}–${formatBrief(branch.high)}`,
        lines: `Lines with a threshold t from ${formatNumber(branch.low)} to ${formatNumber(branch.high)}`,
        why: "The threshold t is the k-th largest cost. Once it is known nothing needs sorting, so the search narrows its range.",
      };
    case "counts": {
      const range = branch.low === branch.high ? branch.low : `${branch.low} to ${branch.high}`;
      return {
        label: `${range} more`,
        lines: `Lines with ${range} of the undecided edges`,
        why: "The undecided edges form a star, so the search splits on how many of them are built.",
      };
    }
  }
}

export function fateOf({ fate, bound, bestValue, found }: BranchStep): string {
  const best = formatNumber(bestValue);
  const floor = bound > 0 ? `cost at least ${formatBound(bound)}` : "have no useful bound yet";
  const record = `a new best of ${best}`;
  switch (fate) {
    case "pruned":
      return `${floor}, so they cannot beat ${best} and are dropped unseen`;
    case "settled":
      return `${floor}; searching them to the end finds ${found ? record : `nothing below ${best}`}`;
    case "branched":
      return `${floor}; ${found ? `they yield ${record}, and may hide a better one` : "they may hide a better line"}, so the search goes deeper`;
    case "stopped":
      return `${floor}, and time ran out while searching them`;
  }
}

export function branchFrames(steps: readonly BranchStep[], names: Names): Frame[] {
  let line: Frame["line"];
  return steps.map((step, at): Frame => {
    if (step.found) line = { facility: step.found, label: "Best so far" };
    const { lines, why, marks = {} } = describeBranch(step, names);
    return {
      type: "branch",
      title: "Branch and bound",
      sentence: `${lines} ${fateOf(step)}.`,
      why: `The lines of whole edges are split into families, each with a lower bound on its cost. ${why}`,
      line,
      marks,
      strip: { type: "search", steps, at },
    };
  });
}
