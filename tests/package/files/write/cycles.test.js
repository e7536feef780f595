import { createSolver } from "trunkline";
import {
  importNetwork,
  writeEdgeCsv,
  writeGeoJson,
  writeGraphml,
  writeInstance,
  writeNodeCsv,
} from "trunkline/files";
import { expect, test } from "vitest";
import { ring } from "../../instances.js";

const solver = await createSolver();

/** Three edges join a and b, and the last is the first turned round. */
const edges = [...ring().edges, { from: "b", to: "a", length: 1 }];
const instance = ring({
  edges: edges.map((edge, index) => ({ ...edge, road: `R${index}` })),
  existing: { segments: [{ edge: 4, start: 0, end: 1 }] },
});
const result = solver.solve(instance);

async function readBack(texts, options) {
  const files = texts.map((content, at) => ({ name: `file ${at}`, content }));
  return (await importNetwork(files, options)).instance;
}

test.each([writeInstance, writeGraphml, writeGeoJson])(
  "parallel edges read back each as itself: %o",
  async (write) => {
    for (const options of [{}, { keepCycles: true }]) {
      expect(await readBack([write(instance, result)], options)).toEqual(instance);
    }
  },
);

test("the two CSV files read back with their parallel edges", async () => {
  const texts = [writeNodeCsv(instance, result), writeEdgeCsv(instance, result)];
  expect(await readBack(texts, { keepCycles: true })).toMatchObject({
    cycles: true,
    nodes: instance.nodes,
    edges,
  });
});

test("parallel edges stay apart when a program reorders and turns them", async () => {
  const collection = JSON.parse(writeGeoJson(instance));
  for (const { properties } of collection.features.reverse()) {
    Object.assign(properties, { from: properties.to, to: properties.from });
  }
  const read = await readBack([JSON.stringify(collection)]);
  expect(read.edges.map(({ road }) => road)).toEqual(["R5", "R4", "R3", "R2", "R1", "R0"]);
  expect(read.existing.segments).toEqual([{ edge: 1, start: 2, end: 3 }]);
});
