import type { Assessment } from "trunkline";
import { formatNumber } from "../../../basics/format.ts";
import { areEqual } from "../../../problem/sameness.ts";

/** Each is undefined until it exists; union and intersection exist only if A and B meet. */
export interface Subtrees {
  readonly a: Assessment | undefined;
  readonly b: Assessment | undefined;
  readonly union: Assessment | undefined;
  readonly intersection: Assessment | undefined;
}

const SIDES = [
  [
    ["union", "A ∪ B"],
    ["intersection", "A ∩ B"],
  ],
  [
    ["a", "A"],
    ["b", "B"],
  ],
] as const;

function meaningOf({ a, b, union, intersection }: Subtrees): string {
  if (!a) return "Draw A: click edges or nodes of the tree.";
  if (!b) return "Now choose B, and draw it so that it meets A.";
  if (!union || !intersection) {
    return "A and B do not meet: their intersection is empty and their union is in two parts, so neither is a subtree and the inequality says nothing. Extend one until they share a point.";
  }
  const left = union.transportCost + intersection.transportCost;
  const right = a.transportCost + b.transportCost;
  if (areEqual(left, right)) return "The two sides are equal here.";
  const saving = (before: Assessment, after: Assessment) =>
    formatNumber(
      areEqual(before.transportCost, after.transportCost)
        ? 0
        : before.transportCost - after.transportCost,
    );
  return `The left side is less by ${formatNumber(right - left)}. Added to A ∩ B, the rest of B saves ${saving(intersection, b)}. Added to all of A, it saves more: ${saving(a, union)}.`;
}

/** Section 4.3 of Puerto and Tamir (2005), with the solver's numbers. */
export function Inequality({ subtrees }: { subtrees: Subtrees }) {
  const [left, right] = SIDES.map((terms) => {
    const costs = terms.map(([name]) => subtrees[name]?.transportCost);
    const [first, second] = costs;
    const total = first === undefined || second === undefined ? undefined : first + second;
    const term = (index: 0 | 1) => (
      <span class="inequality__term" data-ink={terms[index][0]}>
        <span>
          <i>f</i>({terms[index][1]})
        </span>{" "}
        <b data-testid={`cost-${terms[index][0]}`} data-value={costs[index]}>
          {costs[index] === undefined ? "–" : formatNumber(costs[index])}
        </b>
      </span>
    );
    const sum = (
      <span class="inequality__side">
        {term(0)} + {term(1)}
      </span>
    );
    return { sum, total };
  });
  return (
    <div class="sketch-card">
      <p class="inequality">
        {left?.sum} <span>≤</span> {right?.sum}
        {left?.total !== undefined && right?.total !== undefined && (
          <>
            <strong class="sketch-panel__figure">{formatNumber(left.total)}</strong>
            <span class="sketch-panel__figure" data-testid="relation">
              {areEqual(left.total, right.total) ? "=" : left.total < right.total ? "<" : ">"}
            </span>
            <strong class="sketch-panel__figure">{formatNumber(right.total)}</strong>
          </>
        )}
      </p>
      <p class="sketch-panel__note" role="status" data-testid="inequality-meaning">
        {meaningOf(subtrees)}
      </p>
    </div>
  );
}
