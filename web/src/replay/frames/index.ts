import {
  hasCycles,
  type Instance,
  type PointStep,
  type Result,
  type Step,
  type SubmodularStep,
} from "trunkline";
import { formatLowerBound, formatNumber } from "../../basics/format.ts";
import { branchFrames } from "./branching.ts";
import { certificateFrames } from "./certificate.ts";
import { candidateFrame, iterateFrame } from "./contest.ts";
import { cycleFrames } from "./cycles.ts";
import type { Frame } from "./frame.ts";
import { lpFrames } from "./lp.ts";
import { dominatingSetFrame, tableFrames } from "./tables.ts";
import { tipFrames, withLimitLifted } from "./tips.ts";
import { type Names, namesOf } from "./words.ts";

function pointFrame({ facility, value }: PointStep, instance: Instance, names: Names): Frame {
  const isNested = !instance.model.discrete;
  return {
    type: "point",
    title: "Start from the best point",
    sentence: `With no length at all, the best site is ${names.point(facility)}, at a cost of ${formatNumber(value)}.`,
    why: isNested
      ? "Some best line holds this point: best lines are nested, and only grow outwards from it. So it can serve as the one root, and no other need be tried."
      : "With whole edges, the best line need not hold this very point. But the nearest nodes are the most promising roots, so the search starts there.",
    section: "5.1",
    line: { facility, label: "The best point" },
    marks: { rings: [facility] },
  };
}

function resultFrame({ model }: Instance, result: Result, last: Frame | undefined): Frame {
  const figures = `has length ${formatNumber(result.length)} and costs ${formatNumber(result.value)}`;
  const isProven = result.status === "optimal";
  const rivals = model.maxEnds === undefined ? "line" : `line with at most ${model.maxEnds} ends`;
  return {
    type: "result",
    title: isProven ? "The optimum" : "Out of time",
    sentence: isProven
      ? `The best line ${figures}, and no ${rivals} costs less.`
      : `The best line found ${figures}; the optimum may be as low as ${formatLowerBound(result.lowerBound)}.`,
    why: isProven
      ? `${last ? "" : "This problem needed no step worth replaying. "}The method's lower bound meets this cost, which is the proof. Another method may find another line, but never another cost.`
      : "The method was stopped before its lower bound met this cost, so the line is not proven optimal.",
    line: { facility: result.facility, label: isProven ? "The optimum" : "Best found" },
    strip: last?.strip?.type === "contest" || last?.type === "branch" ? last.strip : undefined,
  };
}

/** A traced result as the screens of a replay. There is always at least one. */
export function framesOf(instance: Instance, result: Result): Frame[] {
  const names = namesOf(instance);
  const steps = result.trace?.steps ?? [];
  const all = <Type extends Step["type"]>(...types: Type[]) =>
    steps.filter((step): step is Step & { type: Type } => types.some((type) => type === step.type));
  const [candidates, tables, branches] = [all("root", "subedge"), all("table"), all("branch")];
  const iterates = new Map<SubmodularStep["node"], SubmodularStep[]>();
  for (const step of all("submodular")) {
    if (!iterates.get(step.node)?.push(step)) iterates.set(step.node, [step]);
  }

  // The dynamic program records its roots before the winner's tables, which is the order to show.
  const frames = steps.flatMap((step): Frame | Frame[] => {
    switch (step.type) {
      case "point":
        return pointFrame(step, instance, names);
      case "root":
      case "subedge":
        // A lone candidate is the result itself.
        return candidates.length > 1
          ? candidateFrame(candidates, candidates.indexOf(step), names)
          : [];
      case "lp":
        return lpFrames(step, names);
      case "submodular": {
        const ofRoot = iterates.get(step.node) ?? [step];
        return iterateFrame(ofRoot, ofRoot.indexOf(step), names);
      }
      case "dominating-set":
        return dominatingSetFrame(step);
      case "table":
        return step === tables[0] ? tableFrames(tables, result, names) : [];
      case "branch":
        if (step !== branches[0]) return [];
        if (hasCycles(instance)) return cycleFrames(branches, instance, result, names);
        return result.method === "tip-search"
          ? tipFrames(branches, instance, result, names)
          : branchFrames(branches, names);
      default:
        return certificateFrames(step, instance, result);
    }
  });
  const isLifted =
    instance.model.maxEnds !== undefined && result.method !== "tip-search" && !hasCycles(instance);
  const told = [
    ...(isLifted ? withLimitLifted(frames, instance, result) : frames),
    resultFrame(instance, result, frames.at(-1)),
  ];
  if (tables.length === 0) return told;
  return told.map((frame) => ({ ...frame, strip: frame.strip ?? { type: "recursion" } }));
}
