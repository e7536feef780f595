import { expect, test } from "vitest";
import { county } from "../../../../web/src/features/lessons/content/trees.ts";
import { linesThrough } from "../../../../web/src/features/lessons/diagrams/lines-through.ts";

test("the lines through a node are all there, and closed under union and intersection", () => {
  const levels = linesThrough(county, "Hub");
  // Each of the two forks gives 1 + x + 2x² + x³, and these are the square's coefficients.
  expect(levels.map((level) => level.length)).toEqual([1, 2, 5, 6, 6, 4, 1]);
  const lines = levels.flat();
  for (const a of lines) {
    for (const b of lines) {
      expect(lines).toContainEqual([...new Set([...a, ...b])].sort());
      expect(lines).toContainEqual(a.filter((edge) => b.includes(edge)));
    }
  }
});
