import fc from "fast-check";
import { createSolver } from "trunkline";
import { describe, expect, test } from "vitest";
import { networkOf } from "../../../web/src/drawing/network.ts";
import { readAttempt, writeAttempt } from "../../../web/src/sketch/attempt.ts";
import { budgetStop } from "../../../web/src/sketch/budget.ts";
import {
  EMPTY,
  facilityOf,
  holds,
  keyOf,
  lengthOf,
  spanning,
  spotOn,
} from "../../../web/src/sketch/sketch.ts";
import { moved, rulesOf, toggled } from "../../../web/src/sketch/strokes.ts";
import { verdictOn } from "../../../web/src/sketch/verdict.ts";
import { path, road } from "../../browser/instances.js";

const solver = await createSolver();
const RUNS = { seed: 7, numRuns: 250 };
const index = fc.nat(1000);
const lengths = fc.constantFrom(0, 0.1, 0.2, 1, 1, 2.5, 1000 / 3);
const places = fc.record({ index, share: fc.constantFrom(0, 0.1, 1 / 3, 0.5, 0.9, 1) });

const instances = fc
  .tuple(
    fc.array(fc.tuple(index, lengths, fc.boolean()), { maxLength: 12 }),
    fc.constantFrom(0, 0.3, 1, 2.7, 400),
    fc.boolean(),
  )
  .map(([links, budget, discrete]) =>
    road({
      nodes: Array.from({ length: links.length + 1 }, (_, id) => ({ id })),
      edges: links.map(([pick, length, isDown], place) => {
        const [parent, child] = [pick % (place + 1), place + 1];
        return isDown ? { from: parent, to: child, length } : { from: child, to: parent, length };
      }),
      model: { type: "tactical", budget, discrete },
    }),
  );

const treeOf = ({ nodes, edges }) => networkOf(nodes, edges);
const endsOf = (sketch) => sketch.ends.map(keyOf).sort();

function targetOf({ edges }, { index, share }) {
  if (edges.length === 0 || index % 3 === 0) return { node: index % (edges.length + 1) };
  const edge = index % edges.length;
  return { edge, at: share * edges[edge].length };
}

function spotOf(tree, place) {
  const target = targetOf(tree, place);
  return "node" in target ? target : spotOn(tree, target.edge, target.at);
}

function forSketches(check) {
  const sketches = fc.array(places, { minLength: 1, maxLength: 5 });
  const property = fc.property(instances, sketches, places, (instance, picked, place) => {
    const tree = treeOf(instance);
    const spots = picked.map((each) => spotOf(tree, each));
    check({ instance, tree, spots, place, sketch: spanning(tree, spots) });
  });
  fc.assert(property, RUNS);
}

const isWithin = (inner, outer) => inner.ends.every((end) => holds(outer, end));

describe("a sketch", () => {
  test("is the least subtree that holds its spots", () => {
    forSketches(({ instance, tree, spots, sketch }) => {
      const { facility } = solver.evaluate(instance, facilityOf(sketch, instance));
      expect(new Set(facility.nodes)).toEqual(sketch.nodes);
      expect(spots.every((spot) => holds(sketch, spot))).toBe(true);
      expect(spanning(tree, sketch.ends)).toEqual(sketch);
      for (const [place, end] of sketch.ends.entries()) {
        expect(holds(spanning(tree, sketch.ends.toSpliced(place, 1)), end)).toBe(false);
      }
    });
  });

  test("stays connected under any clicks and drags, and whole in a discrete model", () => {
    const strokes = fc.array(fc.tuple(fc.boolean(), places), { maxLength: 15, size: "max" });
    const property = fc.property(instances, strokes, (instance, steps) => {
      const tree = treeOf(instance);
      const rules = rulesOf(instance.model, tree);
      let sketch = EMPTY;
      for (const [isDrag, place] of steps) {
        const to = spotOf(tree, rules.isDiscrete ? { ...place, share: 1 } : place);
        sketch =
          isDrag && sketch.ends.length > 0
            ? moved(tree, sketch, place.index % sketch.ends.length, to, rules)
            : toggled(tree, sketch, targetOf(tree, place), rules);
        if (sketch.ends.length === 0) continue;
        const { fits, length } = solver.evaluate(instance, facilityOf(sketch, instance));
        expect(fits.wholeEdges).toBe(true);
        if (rules.isPoint) expect(length).toBe(0);
      }
    });
    fc.assert(property, RUNS);
  });

  test("only grows by a click beside it, and only shrinks by a click on it", () => {
    forSketches(({ tree, sketch, place }) => {
      const target = targetOf(tree, place);
      const after = toggled(tree, sketch, target, {});
      const [less, more] = holds(sketch, target) ? [after, sketch] : [sketch, after];
      expect([isWithin(less, more), isWithin(more, less)]).toEqual([true, false]);
    });
  });

  test("stops on the way to a goal exactly where the budget runs out", () => {
    let stops = 0;
    forSketches(({ instance, tree, sketch, place }) => {
      const goal = spotOf(tree, place);
      const whole = spanning(tree, [...sketch.ends, goal]);
      const budget = lengthOf(sketch) + 0.15;
      const stop = budgetStop(tree, sketch, goal, budget);
      if (!stop) return void expect(lengthOf(whole)).toBeLessThan(budget + 1e-9);
      stops += 1;
      const { length, fits } = solver.evaluate(
        { ...instance, model: { type: "tactical", budget } },
        facilityOf(spanning(tree, [...sketch.ends, stop]), instance),
      );
      expect([holds(whole, stop), fits.budget]).toEqual([true, true]);
      expect(length / budget).toBeCloseTo(1, 10);
    });
    expect(stops).toBeGreaterThan(30);
  });

  test("keeps the root's side of a cut, or else the longer", () => {
    const tree = treeOf(path(6));
    const whole = spanning(tree, [{ node: 0 }, { node: 5 }]);
    const cut = (target, root) => endsOf(toggled(tree, whole, target, { root }));
    expect(cut({ edge: 1, at: 0.5 })).toEqual(["n2", "n5"]);
    expect(cut({ edge: 1, at: 0.5 }, 0)).toEqual(["n0", "n1"]);
    expect(cut({ node: 2 })).toEqual(["n2", "n5"]);
    expect(cut({ node: 2 }, 0)).toEqual(["n0", "n2"]);
    expect(cut({ node: 5 })).toEqual(["n0", "n4"]);
  });

  test("takes lengths 0.1 and 0.2 whole on a budget of 0.3", () => {
    const { edges, ...rest } = path(4);
    const tree = treeOf({ ...rest, edges: edges.map((e, i) => ({ ...e, length: (i + 1) / 10 })) });
    const start = spanning(tree, [{ node: 0 }]);
    for (const node of [2, 3]) {
      expect(endsOf(toggled(tree, start, { node }, { budget: 0.3 }))).toEqual(["n0", "n2"]);
    }
  });
});

describe("an attempt", () => {
  test("comes back from its text exactly", () => {
    forSketches(({ tree, sketch }) => {
      const attempt = { sketch, history: "revised" };
      expect(readAttempt(tree, writeAttempt(tree, attempt))).toEqual(attempt);
    });
  });

  const tree = treeOf(road());
  const sketch = spanning(tree, [{ node: 0 }, { edge: 1, at: 5.5 }]);
  const text = writeAttempt(tree, { sketch, history: "compared" });

  test("is refused wherever it is cut or changed", () => {
    for (let place = 0; place < text.length; place += 1) {
      const changed = text.slice(0, place) + (text[place] === "0" ? 1 : 0) + text.slice(place + 1);
      for (const damaged of [text.slice(0, place), changed]) {
        expect(readAttempt(tree, damaged).fault).toMatch(/cut off or changed/);
      }
    }
    expect(readAttempt(tree, text.replace("compared", "blind")).fault).toMatch(/changed/);
  });

  test("tells another tree and a newer version from damage", () => {
    expect(readAttempt(treeOf(path(3)), text).fault).toMatch(/other edges/);
    expect(readAttempt(tree, `2${text.slice(1)}`).fault).toMatch(/newer version/);
  });
});

test.each([
  [10, true, "optimal", 10, "Optimal"],
  [0, true, "optimal", 0, "Optimal"],
  [10.000001, true, "optimal", 10, "0.00001% above the optimum"],
  [3, true, "optimal", 0, "3 above the optimum"],
  [8, false, "optimal", 10, "Not feasible"],
  [10, true, "feasible", 10, "As good as the best found"],
  [132, true, "optimal", 62, "113% above the optimum"],
  [1334, true, "optimal", 100, "1,234% above the optimum"],
  [9, true, "feasible", 10, "10% below the best found"],
])("%d (feasible: %s) against the %s %d is: %s", (value, isFeasible, status, best, title) => {
  expect(verdictOn({ value, isFeasible }, { status, value: best, lowerBound: 0 }).title).toBe(
    title,
  );
});
