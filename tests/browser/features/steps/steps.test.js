import { expect, test } from "vitest";
import { mandl } from "../../../../web/src/networks/cities/mandl.ts";
import { metro } from "../../../../web/src/networks/metro.ts";
import { axeViolations, eventually, fragmentOf, useSite } from "../../harness.js";

const site = useSite();
const worstThree = (model) => ({ ...metro, objective: { type: "k-centrum", k: 3 }, model });
const open = (instance, view, options) => site.open(`${fragmentOf(instance)}&${view}`, options);
const frameType = (page) => page.getByTestId("step").getAttribute("data-type");
const press = (page, name) => page.getByRole("button", { name }).click();

test("buttons, the clicker and play move through an LP's repair, and the link follows", async () => {
  const page = await open(worstThree({ type: "tactical", budget: 10 }), "steps=paper-lp&frame=2");
  expect(await page.getByTestId("step-sentence").textContent()).toMatch(/leaves gaps/);
  await page.locator('[data-testid="step-strip"] math').waitFor();
  await eventually(() => page.getByTestId("facility").count()).toBe(0);
  expect(await axeViolations(page)).toEqual([]);

  await page.keyboard.press("PageDown");
  await eventually(() => frameType(page)).toBe("repair");
  await eventually(() => page.getByTestId("facility").count()).toBe(1);
  await eventually(() => page.url()).toMatch(/frame=3/);
  await press(page, "Play the steps");
  await eventually(() => frameType(page)).toBe("result");
  await press(page, "Step back");
  await eventually(() => frameType(page)).toBe("repair");
});

test("a refusal leads to a problem that the method takes, on which the methods agree", async () => {
  const page = await open(metro, "steps=paper-dp", { colorScheme: "dark" });
  expect(await page.getByTestId("step-refusal").textContent()).toMatch(/price on length/);
  await press(page, "Switch to paying for whole edges");
  await page.getByRole("slider", { name: "Step", exact: true }).fill("12");
  await eventually(() => frameType(page)).toBe("table");

  await press(page, "Run all methods");
  await page.getByText("3 methods proved the same optimum.").waitFor();
  expect(await page.getByTestId("all-methods").locator("[data-value]").count()).toBe(3);
  expect(await axeViolations(page)).toEqual([]);
});

test("a frame past the end shows the whole search tree, and closing restores the page", async () => {
  const instance = worstThree({ type: "tactical", budget: 10, discrete: true });
  const page = await open(instance, "steps=auto&frame=9999");
  expect(await frameType(page)).toBe("result");
  await page.locator('.search-tree [data-fate="pruned"]').first().waitFor();
  expect(await page.locator('.search-tree [data-fate="waiting"]').count()).toBe(0);
  await press(page, "Close");
  await eventually(() => page.getByTestId("step-strip").count()).toBe(0);
  await eventually(() => page.url()).not.toMatch(/steps=|frame=/);
});

test("a trace that was cut short says so, and a phone shows its drawing beside the step", async () => {
  const nodes = Array.from({ length: 2600 }, (_, id) => ({ id }));
  const edges = nodes.slice(1).map(({ id }) => ({ from: 0, to: id, length: 1 }));
  const model = { type: "tactical", budget: 2, discrete: true };
  const star = { version: 1, nodes, edges, objective: { type: "median" }, model };
  const page = await open(star, "steps=auto&frame=3", { viewport: { width: 390, height: 844 } });
  expect(await page.getByTestId("step-truncated").textContent()).toMatch(/too long to record/);
  expect(await page.getByTestId("step").locator(".search-tree").count()).toBe(1);
});

test("on cycles the search crosses out avoided nodes, and the paper's methods say why not", async () => {
  const page = await open({ ...mandl, model: { ...mandl.model, budget: 40 } }, "steps=auto");
  expect(await frameType(page)).toBe("annealing");
  while (!/avoid node/.test(await page.getByTestId("step-sentence").textContent())) {
    expect(await frameType(page)).not.toBe("result");
    await page.keyboard.press("PageDown");
  }
  await eventually(() => page.locator(".step-marks__crosses").getAttribute("d")).toMatch(/^M/);
  expect(await axeViolations(page)).toEqual([]);
  await page.getByRole("radio", { name: /LPs/ }).check();
  expect(await page.getByTestId("step-refusal").textContent()).toMatch(/need a tree/);
});

test("a picked entry shows its arithmetic, and leads down to a base case", async () => {
  const road = {
    version: 1,
    nodes: [{ id: "a" }, { id: "b", weight: 3 }, { id: "c" }],
    edges: [
      { from: "a", to: "b", length: 4 },
      { from: "b", to: "c", length: 2 },
    ],
    objective: { type: "center" },
    model: { type: "strategic", discrete: true, alpha: 2, root: "a" },
  };
  const page = await open(road, "steps=paper-dp&frame=4");
  const arithmetic = () => page.getByLabel("The arithmetic of the entry").textContent();
  await eventually(arithmetic).toMatch(/min\{∞, 2 × 4 \+ 2\}10.*b pays 3 × 4 = 12.*every B is ∞/);
  expect(await page.getByTestId("recursion").isVisible()).toBe(true);
  await press(page, "G(1) at b = 2");
  await eventually(arithmetic).toMatch(/min\{2, 2 × 2 \+ ∞\}2.*c pays 1 × 2 = 2 \(counted\)/);
  await page.getByRole("row", { name: /^G c/ }).getByRole("button").first().click();
  await eventually(arithmetic).toMatch(/^The guess is that c pays r = 2/);
});
