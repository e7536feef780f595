// Trees with a limit on ends or a λ that rises.

import {
  type Branch,
  type BranchStep,
  type Instance,
  lambdaRises,
  type NodeId,
  type Result,
} from "trunkline";
import { item } from "../../basics/arrays.ts";
import { counted } from "../../basics/format.ts";
import { bestLines, describeBranch, fateOf, inherited } from "./branching.ts";
import type { Frame } from "./frame.ts";
import { atNode, endsRule, type Names } from "./words.ts";

function openingFrame({ model, objective }: Instance): Frame {
  const [isLimited, rises] = [model.maxEnds !== undefined, lambdaRises(objective)];
  const causes = [isLimited && `the line ${endsRule(model)}`, rises && "λ rises"];
  const reasons = [
    rises
      ? "A line that no small change improves need not be the best."
      : "The best tree of any shape would be the answer if it had few enough ends. Here it gives only a lower bound.",
    model.root === undefined &&
      "The best line need not hold the best point, so no single root will do.",
    "There is no certificate: the search itself is the proof.",
  ];
  return {
    type: "opening",
    title: "Not convex",
    sentence: `As ${causes.filter(Boolean).join(" and ")}, the lines are split into families, and each is searched or ruled out.`,
    why: reasons.filter(Boolean).join(" "),
  };
}

function boundOf({ model }: Instance): string {
  const limit = model.maxEnds === undefined ? "" : " within the limit on ends";
  return `For a bound, the sorted cost gives way to a plain sum that is no larger, which a pass over the tree minimises${limit}.`;
}

/** Where the customer is that a branch is about. */
function placesOf(branch: Branch, { nodes, customers }: Instance): readonly NodeId[] {
  if (!("customer" in branch)) return [];
  return customers ? item(customers, branch.customer).nodes : [item(nodes, branch.customer).id];
}

export function tipFrames(
  steps: readonly BranchStep[],
  instance: Instance,
  result: Result,
  names: Names,
): Frame[] {
  // The lines within an edge hang under a root in the search, but do not hold it.
  const roots = inherited<NodeId | undefined>(steps, undefined, (above, branch) =>
    branch.type === "root" ? branch.node : branch.type === "inside" ? undefined : above,
  );
  const best = bestLines(steps, result);
  const frames = steps.map((step, at): Frame => {
    const { lines, why, marks } = describeBranch(step, names);
    const root = roots[at];
    return {
      type: "branch",
      title: "Search over the tips",
      sentence: `${lines} ${fateOf(step)}.`,
      why: at === 0 ? `${why} ${boundOf(instance)}` : why,
      line: best[at],
      marks: {
        rings: placesOf(step.branch, instance).map(atNode),
        ...marks,
        root: root === undefined ? undefined : atNode(root),
      },
      strip: { type: "search", steps, at },
    };
  });
  return [openingFrame(instance), ...frames];
}

/** The frames of a solve without the limit on ends, whose optimum turned out to keep it. */
export function withLimitLifted(frames: Frame[], { model }: Instance, result: Result): Frame[] {
  const before: Frame = {
    type: "opening",
    title: "Lift the limit first",
    sentence: `The line ${endsRule(model)}, but the next steps look for the best tree of any shape.`,
    why: "That problem is easier, and if its optimum has few enough ends, nothing more is needed. What the steps say of best lines is about that problem.",
  };
  const after: Frame = {
    type: "ends",
    title: "Count the ends",
    sentence: `The best tree ${result.ends ? `has ${counted(result.ends, "end")}` : "is a single point"}, so it keeps the limit.`,
    why: "No line of any shape costs less, so none with few ends does. The proof carries over.",
    line: { facility: result.facility, label: "The best tree" },
  };
  return [before, ...frames, after];
}
