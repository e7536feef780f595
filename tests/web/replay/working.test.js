import { createSolver } from "trunkline";
import { expect, test } from "vitest";
import { entriesOf, explainTables } from "../../../web/src/replay/working.ts";

const solver = await createSolver();

function explained(instance) {
  const { lambda, trace } = solver.solve(instance, { method: "paper-dp", trace: true });
  const steps = trace.steps.filter(({ type }) => type === "table");
  return { steps, ...explainTables(instance, lambda, steps) };
}

/** With ties, zero weights, zero lengths, and lengths that add up only after rounding. */
function seeded(seed, discrete) {
  let state = seed * 7919;
  const below = (count) => {
    state = (state * 48271) % 2147483647;
    return state % count;
  };
  const size = 1 + below(discrete ? 12 : 6);
  const unit = [1, 0.1][below(2)];
  const nodes = Array.from({ length: size }, (_, id) => ({ id, weight: below(5) }));
  const edges = nodes.slice(1).map(({ id }) => {
    const [from, to] = below(2) ? [id, below(id)] : [below(id), id];
    return { from, to, length: below(5) * unit };
  });
  const [k, low] = [1 + below(size), below(2) / 2];
  const lambda = nodes.map((_, rank) => (rank < k ? 2 : low));
  const model = { type: "strategic", discrete, alpha: below(12), ...(below(3) || { root: 0 }) };
  return { version: 1, nodes, edges, objective: { type: "custom", lambda }, model };
}

test.each([true, false])("the arithmetic gives every entry of the core (discrete: %s)", (whole) => {
  const seen = new Set();
  const wrong = [];
  for (let seed = 1; seed <= 300; seed++) {
    const { steps, workingOf, alpha, high, low } = explained(seeded(seed, whole));
    // From the numbers that are printed, and from no total.
    const cost = ({ branch, q, below }) => {
      const paid = branch.walkers.map(
        ({ weight, distance }, rank) => (rank < q ? high : low) * weight * distance,
      );
      const mayWalk = branch.fitsGuess && branch.counted === q;
      const walking = mayWalk ? paid.reduce((a, b) => a + b, 0) : Infinity;
      return Math.min(walking, alpha * branch.length + below);
    };
    for (const step of steps) {
      const { splits, own, breaksGuess, branches } = workingOf(step);
      seen.add(breaksGuess ? "broken" : `${branches.length} children, ${own} counted`);
      for (const [q, entry] of entriesOf(step).entries()) {
        const sums = splits[q].map(({ terms }) => terms.reduce((sum, t) => sum + cost(t), 0));
        const marked = splits[q].find(({ terms }) => (terms[0]?.q ?? 0) === step.firstShares[q]);
        for (const shown of [Math.min(...sums), marked?.total ?? Infinity]) {
          const isRight = shown === entry || Math.abs(shown / entry - 1) <= 1e-9;
          if (!isRight) wrong.push({ seed, vertex: step.vertex, q, entry, shown });
        }
      }
    }
  }
  expect(wrong.slice(0, 5)).toEqual([]);
  expect(seen.size).toBe(7);
});

test("an entry is told as it is worked out by hand", () => {
  // From a, building to b costs 2·4 and leaves c paying 1·2. Walking, b pays 12 and c pays 6.
  const { steps, workingOf, r, critical } = explained({
    version: 1,
    nodes: [{ id: "a" }, { id: "b", weight: 3 }, { id: "c" }],
    edges: [
      { from: "a", to: "b", length: 4 },
      { from: "b", to: "c", length: 2 },
    ],
    objective: { type: "center" },
    model: { type: "strategic", discrete: true, alpha: 2, root: "a" },
  });
  const [c, b, a] = steps.map(workingOf);
  expect([r, critical, c.breaksGuess]).toEqual([2, "c", true]);
  expect(b.splits[1][0].terms).toMatchObject([{ walking: 2, building: Infinity }]);
  expect(a.branches[0]).toMatchObject({ fitsGuess: false, walkers: [{ cost: 12 }, { cost: 6 }] });
  expect(a.splits[1][0].terms).toMatchObject([{ walking: Infinity, below: 2, building: 10 }]);
});
