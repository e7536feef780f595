import type { BranchStep, NodeId, Result } from "trunkline";
import { item } from "../../basics/arrays.ts";
import { formatNumber } from "../../basics/format.ts";
import { areEqual } from "../../problem/sameness.ts";
import { describeBranch, fateOf } from "./branching.ts";
import type { Frame } from "./frame.ts";
import { atNode, type Names } from "./words.ts";

const BOUND =
  "A family's bound comes from a linear relaxation, in which each customer pays for every ring around it that the line does not enter.";

/** The nodes that each family must visit and avoid, by its own branch and those above it. */
function decisionsOf(steps: readonly BranchStep[]) {
  type Decisions = Record<"visit" | "avoid", readonly NodeId[]>;
  const decided = new Map<number | undefined, Decisions>();
  return steps.map(({ id, parent, branch }) => {
    let own: Decisions = decided.get(parent) ?? { visit: [], avoid: [] };
    if (branch.type === "visit" || branch.type === "avoid") {
      own = { ...own, [branch.type]: [...own[branch.type], branch.node] };
    }
    decided.set(id, own);
    return own;
  });
}

/** The search on a network with cycles: a good line first, and then the families of lines. */
export function cycleFrames(steps: readonly BranchStep[], result: Result, names: Names): Frame[] {
  const decisions = decisionsOf(steps);
  let known = { facility: result.facility, value: result.value };
  const frames = steps.map((step, at): Frame => {
    if (step.found) known = { facility: step.found, value: step.bestValue };
    // The trace has the value of every best line, but not each line that annealing found.
    const best = [known, result].find(({ value }) => areEqual(value, step.bestValue));
    const { lines, why } = describeBranch(step, names);
    const { visit, avoid } = item(decisions, at);
    return {
      type: "branch",
      title: "Branch and cut",
      sentence: `${lines} ${fateOf(step)}.`,
      why: `${why} ${BOUND}`,
      line: best && { facility: best.facility, label: "Best so far" },
      marks: { rings: visit.map(atNode), crosses: avoid },
      strip: { type: "search", steps, at },
    };
  });
  const start: Frame = {
    type: "annealing",
    title: "Find a good line first",
    sentence: `Before anything is split, trial and error finds a line that costs ${formatNumber(item(steps, 0).bestValue)}.`,
    why: "The lines come from annealing, which changes one bit by bit, and from rounding a relaxation. That proves nothing, but a good line lets the search drop whole families unseen.",
    line: item(frames, 0).line,
  };
  return [start, ...frames];
}
