import { createSolver, parseInstance } from "trunkline";
import { writeEdgeCsv, writeGeoJson, writeGraphml, writeNodeCsv } from "trunkline/files";
import { expect, test } from "vitest";
import { acceptImport, dropFiles, exported, exportedInstance } from "../../files.js";
import { fragmentOf, solvedValue, useSite } from "../../harness.js";
import { path, road } from "../../instances.js";

const site = useSite();
const solver = await createSolver();

test("each export is what the package gives, and the live solve goes on", async () => {
  const instance = parseInstance(road());
  const result = solver.solve(instance);
  const page = await site.open(fragmentOf(instance));
  await solvedValue(page);
  for (const [item, name, text] of [
    ["GraphML", "a-road.graphml", writeGraphml(instance, result)],
    ["GeoJSON", "a-road.geojson", writeGeoJson(instance, result)],
    ["Nodes", "a-road-nodes.csv", writeNodeCsv(instance, result)],
    ["Edges", "a-road-edges.csv", writeEdgeCsv(instance, result)],
    ["CPLEX LP", "a-road-cplex.lp", solver.model(instance, { format: "cplex" })],
    ["lp_solve LP", "a-road.lp", solver.model(instance, { format: "lp" })],
    [
      "Trade-off curve",
      "a-road-curve.csv",
      "length,cost,alpha,error\n0,14,2,0\n4,6,1,0\n10,0,0,0\n",
    ],
  ]) {
    expect(await exported(page, item)).toEqual({ name, text });
  }
  expect(await exportedInstance(page)).toEqual(instance);
  await page.getByRole("textbox", { name: "Budget" }).fill("7");
  expect(await solvedValue(page)).toBeCloseTo(3, 9);
});

test("an exported instance opens again with its problem", async () => {
  const page = await site.open();
  const value = await solvedValue(page);
  const { name, text } = await exported(page, "Instance");
  await page.getByRole("textbox", { name: "Budget" }).fill("0");
  await dropFiles(page, { [name]: text });
  await acceptImport(page);
  expect(await solvedValue(page)).toBe(value);
});

test("the menu works by keyboard, and says why an item is off", async () => {
  // No key may be lost while the menu opens.
  const page = await site.open(fragmentOf(path(3)), { lag: 200 });
  const focused = () => page.locator(":focus");
  await page.getByRole("button", { name: "Export" }).press("Enter");
  for (let step = 0; step < 5; step++) await page.keyboard.press("ArrowDown");
  expect(await focused().innerText()).toMatch(/GeoJSON[\s\S]*Needs coordinates/);
  expect(await focused().getAttribute("aria-disabled")).toBe("true");
  await page.keyboard.press("Escape");
  expect(await focused().innerText()).toBe("Export");
});

test("an export that the solver refuses is explained", async () => {
  const instance = road({ cost: { type: "power", exponent: 2 } });
  const page = await site.open(fragmentOf(instance));
  await page.getByRole("button", { name: "Export" }).click();
  await page.getByRole("menuitem", { name: "Trade-off curve" }).click();
  expect(await page.locator(".app__notice").innerText()).toMatch(/was not exported[\s\S]*discrete/);
});
