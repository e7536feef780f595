import type { LpStep, Segment } from "trunkline";
import { sum } from "../../basics/arrays.ts";
import { counted, formatNumber } from "../../basics/format.ts";
import type { Frame } from "./frame.ts";
import type { Names } from "./words.ts";

/** Below this share of the length built, a difference is the simplex method's rounding. */
const NOISE = 1e-6;

const lengthOf = (segments: readonly Segment[]) => sum(segments.map((s) => s.end - s.start));

/** The length that the repair puts where the LP had none. */
function gapsFilled({ pieces, repaired }: LpStep): number {
  const shared = repaired.segments.flatMap((a) =>
    pieces
      .filter((b) => b.edge === a.edge)
      .map((b) => Math.max(Math.min(a.end, b.end) - Math.max(a.start, b.start), 0)),
  );
  return lengthOf(repaired.segments) - sum(shared);
}

/** The LP's solution and, if it has gaps, its repair. */
export function lpFrames(step: LpStep, names: Names): Frame[] {
  const { root, pieces, repaired } = step;
  const [length, moved] = [lengthOf(pieces), gapsFilled(step)];
  const hasGaps = pieces.length > 0 && moved > NOISE * length;
  const value = formatNumber(step.value);
  const edges = new Set(pieces.map(({ edge }) => edge)).size;
  const outcome =
    edges === 0
      ? `builds nothing, at a cost of ${value}`
      : `builds a length of ${formatNumber(length)} on ${counted(edges, "edge")} at a cost of ${value}, ${hasGaps ? "but leaves gaps between its orange pieces" : "all in one piece"}`;
  const shared = { section: "3.1 and 4.1", strip: { type: "lp", step } } as const;
  const solved: Frame = {
    ...shared,
    type: "lp",
    title: "Solve a linear program",
    sentence: `Rooted at ${names.point(root)}, the LP ${outcome}.`,
    why: "The root (ringed) is a place that the line must hold. The LP picks how much to build of each edge, and each customer pays for the unbuilt part of its way to the root. No constraint asks for the pieces to join up.",
    line: hasGaps ? undefined : { facility: repaired, label: "The LP's solution" },
    marks: hasGaps ? { rings: [root], pieces } : { rings: [root] },
  };
  if (!hasGaps) return [solved];
  return [
    solved,
    {
      ...shared,
      type: "repair",
      title: "Repair the gaps",
      sentence: `Moving a length of ${formatNumber(moved)} towards the root closes the gaps, and the connected line costs no more than the LP's ${value}.`,
      why: "Whoever passes a piece beyond a gap also walks that gap. So moving the piece into the gap hurts nobody and needs no more length: connectivity comes for free. Thin orange is where the LP had built.",
      line: { facility: repaired, label: "After repair" },
      marks: { rings: [root], pieces },
    },
  ];
}
