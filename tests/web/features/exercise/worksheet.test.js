import { createSolver } from "trunkline";
import { expect, test } from "vitest";
import { networkOf } from "../../../../web/src/drawing/network.ts";
import { packSequence, unpackSequence } from "../../../../web/src/exercises/packing.ts";
import { EXAMPLES } from "../../../../web/src/features/examples/catalogue.ts";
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

test("a sheet states a limit on ends, and who is left out", () => {
  const { tram, farms } = EXAMPLES;
  const limited = (model) => problemInWords({ ...tram, model: { ...tram.model, ...model } });
  expect(limited()).toContain("It must be a path, with no branches.");
  expect(limited({ maxEnds: 4 })).toContain("It may have at most 4 ends.");
  expect(limited({ budget: 0 })).not.toContain("path");
  const aim = (skip, k) =>
    problemInWords({ ...farms, objective: { type: "trimmed", skip, k } }).split("Minimise ")[1];
  expect([aim(3, 1), aim(1, 15), aim(2, 4), aim(0, 2)]).toEqual([
    "the largest cost that remains once the 3 largest are left out.",
    "the sum of the costs that remain once the largest is left out.",
    "the sum of the 4 largest costs that remain once the 2 largest are left out.",
    "the sum of the 2 largest costs.",
  ]);
  expect(solutionInWords(farms, solver.solve(farms))).toMatch(/ Left out: Fell, Crag, Marsh\.$/);
});

test.each([undefined, "short"])("a sequence gains and loses a limit (form: %s)", (form) => {
  const { tram } = EXAMPLES;
  const free = { ...tram, model: { type: "tactical", budget: 24 } };
  const trimmed = { ...tram, objective: { type: "trimmed", skip: 1, k: 2 } };
  const scenes = [free, tram, trimmed, free].map((instance) => ({ instance, view: {} }));
  expect(unpackSequence(packSequence({ title: "", scenes }, form), free).scenes).toEqual(scenes);
});
