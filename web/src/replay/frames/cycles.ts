import type { BranchStep, Instance, NodeId, Result } from "trunkline";
import { item } from "../../basics/arrays.ts";
import { formatNumber } from "../../basics/format.ts";
import { bestLines, describeBranch, fateOf, inherited } from "./branching.ts";
import type { Frame } from "./frame.ts";
import { atNode, endsRule, type Names } from "./words.ts";

const BOUND =
  "A family's bound comes from a linear relaxation, in which each customer pays for every ring around it that the line does not enter.";

const EDGE_SPLIT =
  "Where ends are limited, the nodes do not settle the edges. So an edge in doubt splits a family too: without it, and with it in either direction from the root.";

/** The nodes that a family must visit and avoid. */
type Decisions = Record<"visit" | "avoid", readonly NodeId[]>;

/** The search on a network with cycles: a good line first, and then the families of lines. */
export function cycleFrames(
  steps: readonly BranchStep[],
  { model }: Instance,
  result: Result,
  names: Names,
): Frame[] {
  const decisions = inherited<Decisions>(steps, { visit: [], avoid: [] }, (above, branch) =>
    branch.type === "visit" || branch.type === "avoid"
      ? { ...above, [branch.type]: [...above[branch.type], branch.node] }
      : above,
  );
  const best = bestLines(steps, result);
  const isLimited = model.maxEnds !== undefined;
  const frames = steps.map((step, at): Frame => {
    const { lines, why, marks } = describeBranch(step, names);
    const { visit, avoid } = item(decisions, at);
    return {
      type: "branch",
      title: "Branch and cut",
      sentence: `${lines} ${fateOf(step)}.`,
      why: `${isLimited && "edge" in step.branch ? EDGE_SPLIT : why} ${BOUND}`,
      line: best[at],
      marks: { ...marks, rings: visit.map(atNode), crosses: avoid },
      strip: { type: "search", steps, at },
    };
  });
  const limit = isLimited ? ` Here and in every family, lines ${endsRule(model)}.` : "";
  const start: Frame = {
    type: "annealing",
    title: "Find a good line first",
    sentence: `Before anything is split, trial and error finds a line that costs ${formatNumber(item(steps, 0).bestValue)}.`,
    why: `The lines come from annealing, which changes one bit by bit, and from rounding a relaxation. That proves nothing, but a good line lets the search drop whole families unseen.${limit}`,
    line: best[0],
  };
  return [start, ...frames];
}
