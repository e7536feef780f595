import { expect, test } from "vitest";
import { trunkline } from "../command-line.js";
import { ring } from "../instances.js";
import { streetGrid } from "../trees.js";

const TRIANGLE = "from,to,length\na,b,2\nb,c,3\nc,a,4";

test("the question on cycles names the flag that keeps them", () => {
  const { status, stderr } = trunkline("solve -", TRIANGLE);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/--keep-cycles\n +Keep the cycles/)]);
});

test("--keep-cycles solves on the whole network", () => {
  const { stdout } = trunkline("solve - --keep-cycles --budget 2", TRIANGLE);
  expect(stdout).toMatch(/3 nodes, 3 edges, 1 independent cycle\n.*discrete.*Value +3\n/s);
  expect(stdout).not.toMatch(/spanning tree/);
});

test("a proof on a spanning tree is said to be for that tree, also after a conversion", () => {
  const tree = trunkline("convert - --spanning-tree minimum", TRIANGLE).stdout;
  const warning = /spanning tree only, which leaves out 1 edge\./;
  expect(trunkline("solve -", tree).stdout).toMatch(warning);
  expect(trunkline("solve - --json", tree).stderr).toMatch(warning);
  expect(trunkline("curve -", tree).stderr).toMatch(warning);
});

test("a model that the flags supply is discrete", () => {
  const network = JSON.stringify(ring({ model: undefined }));
  expect(JSON.parse(trunkline("solve - --budget 1.5 --json", network).stdout).value).toBe(2);
});

test.each([
  ["--continuous", /whole edges/],
  ["--spanning-tree minimum", /--keep-cycles and --spanning-tree exclude each other/],
])("--keep-cycles %s is a mistake", (flags, message) => {
  const { status, stderr } = trunkline(`solve - --keep-cycles ${flags}`, TRIANGLE);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});

test("a trace puts the ranges of ranks in words", () => {
  const grid = JSON.stringify(streetGrid(4));
  const { stdout } = trunkline("solve - --objective center --trace", grid);
  expect(stdout).toMatch(/cost at rank 1 is [\d.]+ to [\d.]+: bound/);
  expect(stdout).toMatch(/cost at rank 1 is [\d.]+ or more: bound/);
});

test("curve and model take the whole network too", () => {
  const { stdout } = trunkline("curve - --keep-cycles", TRIANGLE);
  expect(stdout).toBe("length,cost,alpha\n0,5,1\n2,3,1\n3,2,1\n5,0,0\n");
  expect(trunkline("model - --keep-cycles", TRIANGLE).stdout).toMatch(/min:/);
});
