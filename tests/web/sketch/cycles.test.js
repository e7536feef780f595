import fc from "fast-check";
import { createSolver } from "trunkline";
import { expect, test } from "vitest";
import { digest } from "../../../web/src/basics/digest.ts";
import { networkOf } from "../../../web/src/drawing/network.ts";
import { readAttempt, writeAttempt } from "../../../web/src/sketch/attempt.ts";
import { sketchOf } from "../../../web/src/sketch/carrier.ts";
import { EMPTY, facilityOf, holds, isSame, lengthOf } from "../../../web/src/sketch/sketch.ts";
import { moved, rulesOf, toggled } from "../../../web/src/sketch/strokes.ts";
import { square } from "../../browser/instances.js";

const solver = await createSolver();
const index = fc.nat(1000);
const links = fc.array(fc.tuple(index, index, fc.constantFrom(0, 1, 1, 2, 2.5, 7)), {
  minLength: 1,
  maxLength: 8,
});

const instances = fc.tuple(links, links).map(([branches, shortcuts]) => {
  const count = branches.length + 1;
  return square({
    nodes: Array.from({ length: count }, (_, id) => ({ id })),
    edges: [
      ...branches.map(([pick, , length], place) => ({
        from: pick % (place + 1),
        to: place + 1,
        length,
      })),
      ...shortcuts.map(([a, b, length]) => ({
        from: a % count,
        to: (a + 1 + (b % (count - 1))) % count,
        length,
      })),
    ],
  });
});

/** Calls `check` after each of some random clicks and drags. */
function forStrokes(check) {
  const strokes = fc.array(
    fc.tuple(fc.constantFrom("node", "edge", "edge", "drag"), index, index),
    { minLength: 12, maxLength: 20 },
  );
  const property = fc.property(instances, strokes, (instance, steps) => {
    const network = networkOf(instance.nodes, instance.edges);
    const rules = rulesOf(instance.model, network);
    let before = EMPTY;
    for (const [kind, a, b] of steps) {
      const isDrag = kind === "drag" && before.ends.length > 0;
      const target =
        kind === "edge"
          ? { edge: a % instance.edges.length, at: 0 }
          : { node: a % instance.nodes.length };
      const after = isDrag
        ? moved(network, before, b % before.ends.length, target, rules)
        : toggled(network, before, target, rules);
      check({ instance, network, before, after, target, isClick: !isDrag });
      before = after;
    }
  });
  fc.assert(property, { seed: 13, numRuns: 120 });
}

test("among cycles a sketch stays a tree of whole edges, and comes back from its text", () => {
  forStrokes(({ instance, network, after: sketch }) => {
    expect(
      readAttempt(network, writeAttempt(network, { sketch, history: "blind" })).sketch,
    ).toEqual(sketch);
    if (sketch.ends.length === 0) return;
    expect(sketch.pieces.size).toBe(sketch.nodes.size - 1);
    expect(solver.evaluate(instance, facilityOf(sketch, instance)).fits.wholeEdges).toBe(true);
    if (sketch.pieces.size > 0)
      expect(isSame(sketchOf(network, [...sketch.pieces.values()]), sketch)).toBe(true);
  });
});

test("a click builds the very edge, or the shortest way to a node, and loses no node", () => {
  forStrokes(({ instance, before, after, target, isClick }) => {
    if (!isClick) return;
    expect(holds(after, target) && holds(before, target) && "edge" in target).toBe(false);
    if (holds(before, target)) return;
    expect(
      [target, ...[...before.nodes].map((node) => ({ node }))].every((spot) => holds(after, spot)),
    ).toBe(true);
    if ("edge" in target || before.ends.length === 0) return;
    const { distances } = solver.evaluate(instance, facilityOf(before, instance)).customers;
    expect(lengthOf(after) - lengthOf(before)).toBe(distances[target.node]);
  });
});

const { nodes, edges } = square();
const network = networkOf(nodes, edges);
const built = (...chosen) =>
  chosen.reduce((sketch, edge) => toggled(network, sketch, { edge, at: 1 }, {}), EMPTY);

test("an edge that would close a cycle replaces the longest on it", () => {
  expect([...built(3, 0, 1, 2).pieces.keys()].sort()).toEqual([0, 1, 2]);
});

test("two ways between the same ends are different lines", () => {
  expect(isSame(built(0, 1), built(3, 2))).toBe(false);
});

test.each(["n0_n2", "n0_n2_w0", "n0_w0_w1_w2_w3", "n0_n1_w0_w9", "n0_n4_w0", "n0_e0x1_w0"])(
  "an attempt written by hand as %s is no line, and is refused",
  (parts) => {
    const head = writeAttempt(network, { sketch: EMPTY, history: "blind" }).split("_", 3).join("_");
    const read = (line) => readAttempt(network, `${head}_${line}_${digest(`${head}_${line}`)}`);
    expect(read("n0_n2_w0_w1").fault).toBeUndefined();
    expect(read(parts).fault).toMatch(/changed/);
  },
);
