import type { Branch, BranchStep, Result } from "trunkline";
import { formatBrief, formatNumber } from "../../basics/format.ts";
import { areEqual } from "../../problem/sameness.ts";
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

function describeReach({ edge, low, high }: Branch & { type: "reach" }, names: Names): Described {
  const name = names.edge(edge);
  const [from, to] = [formatNumber(low), formatNumber(high)];
  const [label, deed] = names.isWhole(edge, high)
    ? low > 0
      ? [`≥ ${formatBrief(low)} of`, `build at least ${from} of`]
      : ["into", "enter"]
    : low > 0
      ? [`${formatBrief(low)}–${formatBrief(high)} of`, `build from ${from} to ${to} of`]
      : [`≤ ${formatBrief(high)} of`, `build at most ${to} of`];
  return {
    label: `${label} ${name}`,
    lines: `Lines that ${deed} the edge ${name}`,
    why: "A line may end inside an edge, so a family is split by how far its lines go along it, from the root's side.",
    marks: { edge },
  };
}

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
      return describeReach(branch, names);
    case "inside":
      return {
        label: `within ${names.edge(branch.edge)}`,
        lines: `Lines within the edge ${names.edge(branch.edge)}`,
        why: "A line can lie inside one edge, where no root would find it. Such lines are a family of their own, which may be split again by where they end.",
        marks: { edge: branch.edge },
      };
    case "dearer":
    case "cheaper": {
      const { customer, k } = branch;
      const [name, not] = [names.customer(customer), branch.type === "dearer" ? "" : "not "];
      return {
        label: `${name} ${not}top ${k}`,
        lines: `Lines for which ${name} is ${not}${k === 1 ? "the one who pays" : `among the ${k} who pay`} most`,
        why: "Where λ rises, a family is split by who holds the ranks before the rise. Once that is decided, what is left is convex, and is solved exactly.",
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

/** What each family has from those above it, with its own branch applied. Parents come first. */
export function inherited<State>(
  steps: readonly BranchStep[],
  first: State,
  apply: (above: State, branch: Branch) => State,
): State[] {
  const states = new Map<number | undefined, State>();
  return steps.map(({ id, parent, branch }) => {
    const own = apply(states.get(parent) ?? first, branch);
    states.set(id, own);
    return own;
  });
}

/** The best line after each step. A trace has the value of every one, but not each that was guessed. */
export function bestLines(steps: readonly BranchStep[], result: Result): Frame["line"][] {
  let known = { facility: result.facility, value: result.value };
  return steps.map(({ found, bestValue }) => {
    if (found) known = { facility: found, value: bestValue };
    const best = [known, result].find(({ value }) => areEqual(value, bestValue));
    return best && { facility: best.facility, label: "Best so far" };
  });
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
