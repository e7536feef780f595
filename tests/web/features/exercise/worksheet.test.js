import { createSolver } from "trunkline";
import { expect, test } from "vitest";
import { networkOf } from "../../../../web/src/drawing/network.ts";
import { packSequence, unpackSequence } from "../../../../web/src/exercises/packing.ts";
import { tablesOf } from "../../../../web/src/features/exercise/print/tables.ts";
import {
  problemInWords,
  solutionInWords,
} from "../../../../web/src/features/exercise/print/wording.ts";
import { road, square } from "../../../browser/instances.js";

const solver = await createSolver();
const twice = square({ edges: [...square().edges, { from: "a", to: "d", length: 3 }] });

test("a sheet with cycles lists every edge, and tells parallel ones apart", () => {
  const [, { rows, columns }] = tablesOf(twice, networkOf(twice.nodes, twice.edges), undefined);
  const lines = Array.from({ length: rows }, (_, row) =>
    columns.map(({ cell }) => cell(row)).join(" "),
  );
  expect(lines).toEqual(["a b 4", "b c 4", "c d 4", "d a 5", "a d 3"]);
  expect(problemInWords(twice)).toMatch(/network that holds no cycle.*shortest paths/);
  expect(solutionInWords(twice, solver.solve(twice))).toMatch(/: c–d, a–d \(length 3\)\.$/);
});

test.each([undefined, "short"])("a sequence goes between cycles and a tree (form: %s)", (form) => {
  const sequence = {
    title: "",
    scenes: [square(), road(), twice].map((instance) => ({ instance, view: {} })),
  };
  expect(unpackSequence(packSequence(sequence, form), square())).toEqual(sequence);
});
