import { parseInstance } from "trunkline";
import { expect, test } from "vitest";
import { generate, SIZES } from "../../../web/src/networks/generator/generate.ts";
import { SHAPES } from "../../../web/src/networks/generator/shapes.ts";

const side = (a, b, c) => Math.sign((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x));
const cross = ([a, b], [c, d]) =>
  side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;

test.each(Object.keys(SHAPES))("%s gives valid networks of the size asked, uncrossed", (shape) => {
  for (const size of [...Array.from({ length: 40 }, (_, more) => SIZES.min + more), 300]) {
    const instance = generate({ shape, size, weights: "skewed", seed: size });
    const { nodes, edges } = parseInstance(instance);
    expect(new Set(nodes.map(({ x, y }) => `${x} ${y}`)).size).toBe(size);
    expect(edges.every(({ length }) => length > 0)).toBe(true);
    const lines = edges.map(({ from, to }) => [nodes[from - 1], nodes[to - 1]]);
    expect(lines.filter((line) => lines.some((other) => cross(line, other)))).toEqual([]);
  }
});

test("only the street grid has cycles, and so a line of whole edges", () => {
  const made = Object.keys(SHAPES).map((shape) =>
    generate({ shape, size: 60, weights: "equal", seed: 1 }),
  );
  const [grid, ...others] = made.filter(({ nodes, edges }) => edges.length >= nodes.length);
  expect(others).toEqual([]);
  expect(grid).toMatchObject({
    title: expect.stringMatching(/^Street grid/),
    cycles: true,
    model: { discrete: true },
  });
  expect(new Set(grid.edges.map(({ from, to }) => String([from, to].sort()))).size).toBe(
    grid.edges.length,
  );
});

test("the largest size is made", () => {
  const largest = generate({ shape: "river", size: SIZES.max, weights: "equal", seed: 0 });
  expect(parseInstance(largest).nodes).toHaveLength(SIZES.max);
});

test.each(Object.keys(SHAPES))("%s depends on the seed, and not on the weights", (shape) => {
  const recipe = { shape, size: 40, weights: "varied", seed: 7 };
  expect(generate(recipe)).toEqual(generate(recipe));
  expect(generate({ ...recipe, seed: 8 }).edges).not.toEqual(generate(recipe).edges);
  expect(generate({ ...recipe, weights: "equal" }).edges).toEqual(generate(recipe).edges);
});
