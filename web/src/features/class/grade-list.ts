import type { History } from "../../sketch/attempt.ts";
import type { Judgement } from "./judging.ts";

/** A link can show that its maker compared, but never that they did not. */
export const COMPARISONS: Readonly<Record<History, string>> = {
  blind: "",
  compared: "Compared with the optimum after drawing.",
  revised: "Changed after comparing with the optimum.",
};

const HEADER = [
  "name",
  "scene",
  "verdict",
  "cost",
  "length",
  "optimum",
  "percent_above_optimum",
  "comparison",
  "reason",
];

/** A header, a row for each hand-in, and one for each name that came without a link. */
export function gradeList({ marks, bests }: Judgement, without: readonly string[]) {
  const rows = marks.map(({ name, scene, verdict, assessment, gap, line, reason }) => {
    const best = bests[scene];
    return [
      name,
      scene + 1,
      verdict,
      assessment?.value ?? null,
      assessment?.length ?? null,
      typeof best === "object" && best.status === "optimal" ? best.value : null,
      gap === undefined ? null : Number((100 * gap).toPrecision(6)),
      (line && COMPARISONS[line.history]) || null,
      reason || null,
    ];
  });
  const blanks = HEADER.slice(3, -1).map(() => null);
  const missing = without.map((name) => [name, null, "missing", ...blanks, "The row has no link."]);
  return [HEADER, ...rows, ...missing];
}
