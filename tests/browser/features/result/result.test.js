import { expect, test } from "vitest";
import {
  axeViolations,
  eventually,
  fragmentOf,
  instanceIn,
  settled,
  solvedValue,
  useSite,
} from "../../harness.js";
import { path, road } from "../../instances.js";
import { inSolver, stopClock } from "../../solver-worker.js";

const site = useSite();
const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

const curveOf = (page) => page.getByRole("slider", { name: "Trade-off curve" });
const press = (page, name) => page.getByRole("button", { name }).press("Enter");
const tagsOf = (page, side) => page.locator(`.proof .proof__tag--${side}`).allTextContents();
const rowsOf = (page) =>
  page
    .getByRole("table", { name: "Comparison" })
    .locator("tbody tr")
    .evaluateAll((rows) =>
      rows.map((row) => [...row.cells].slice(1).map((cell) => cell.textContent)),
    );

/** Counts the curves that the page asks its workers for. */
const countCurves = (page) =>
  page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    window.curves = 0;
    Worker.prototype.postMessage = function (message) {
      if (message.call === "curve") window.curves += 1;
      postMessage.call(this, message);
    };
  });

test("dragging along the curve sets the budget, without recomputing it", async () => {
  const page = await site.open(fragmentOf(road()), { prepare: countCurves });
  await settled(page);
  const { x, y, width } = await curveOf(page).boundingBox();
  const curves = await page.evaluate(() => window.curves);
  await page.mouse.move(x + width / 2, y + 20);
  await page.mouse.down();
  await page.mouse.move(x + width / 5, y + 20, { steps: 5 });
  await page.mouse.up();
  await eventually(() => solvedValue(page)).toBe(10);
  await page.getByText("tangent α = 2").waitFor();
  expect(await page.getByTestId("curve-error").innerText()).toBe("exact");
  expect(await page.evaluate(() => window.curves)).toBe(curves);

  const before = await page.getByTestId("curve").getAttribute("d");
  await page.getByRole("radio", { name: /center/ }).press("Space");
  await eventually(() => page.getByTestId("curve").getAttribute("d")).not.toBe(before);
  const overflow = () => document.documentElement.scrollHeight - innerHeight;
  expect(await page.evaluate(overflow)).toBe(0);
});

test.each([
  [{ type: "tactical", discrete: true, budget: 0 }, [6, 0]],
  [{ type: "strategic", discrete: true, alpha: 9 }, [6 + 4 * 1.5, 10 * 0.5]],
])("keys go from point to point of a discrete curve: %o", async (model, values) => {
  const page = await site.open(fragmentOf(road({ model })));
  await settled(page);
  for (const value of values) {
    await curveOf(page).press("ArrowRight");
    await eventually(() => solvedValue(page)).toBe(value);
  }
  await curveOf(page).press("Home");
  await eventually(() => solvedValue(page)).toBe(14);
});

test("on a phone a tap sets the budget, while the tree and the value stay in view", async () => {
  const page = await site.open(fragmentOf(road()), PHONE);
  await settled(page);
  const { width } = await curveOf(page).boundingBox();
  await curveOf(page).tap({ position: { x: width * 0.8, y: 30 } });
  await eventually(() => instanceIn(page.url()).model.budget).toBe(8);
  for (const part of [page.locator(".network-map"), page.getByTestId("objective-value")]) {
    const { y, height } = await part.boundingBox();
    expect(y).toBeGreaterThan(0);
    expect(y + height).toBeLessThan(PHONE.viewport.height);
  }
});

test("bars are read by rank, names stay text, and many customers share bars", async () => {
  const instance = road({ model: { type: "tactical", budget: 0 } });
  instance.nodes[2].label = "<img onerror=x>";
  const page = await site.open(fragmentOf(instance));
  const bars = page.getByRole("slider", { name: "Costs from" });
  await settled(page);
  await bars.press("Home");
  await page.getByText("1. <img onerror=x> pays 10, with λ = 1").waitFor();
  await bars.press("ArrowRight");
  await page.getByText("2. middle pays 4, with λ = 1").waitFor();
  expect(await page.getByTestId("formula").textContent()).toBe(
    "= 1×10 <img onerror=x> + 1×4 middle ",
  );
  expect(await page.getByTestId("cost-bar").count()).toBe(3);

  const large = await site.open(fragmentOf(path(2000)));
  await large.getByText("2,000 customers").waitFor();
  const barCount = () =>
    large
      .getByTestId("cost-bar")
      .evaluateAll((paths) => paths.flatMap((path) => path.getAttribute("d").match(/M/g)).length);
  await eventually(barCount).toBeGreaterThan(50);
  expect(await barCount()).toBeLessThan(200);
});

test("the proof sets each edge's demand against α, or prices the nodes left out", async () => {
  // Pricing a node has a short time limit.
  const page = await site.open(fragmentOf(road()), { prepare: inSolver(stopClock) });
  await press(page, "Proven optimal");
  await eventually(() => tagsOf(page, "above")).toEqual(["2"]);
  expect(await tagsOf(page, "level")).toEqual(["1"]);
  await eventually(() => page.url()).toContain("&proof=1");

  // West to middle costs 6. Within the budget, a line through the east is the east alone: 36.
  await page
    .getByRole("radio", { name: /Whole edges/ })
    .first()
    .press("Space");
  await eventually(() => tagsOf(page, "below")).toEqual(["+30"]);
  expect(await page.getByTestId("proof-text").innerText()).toMatch(/beats 6\s+This one costs 6/);
  await press(page, "Proven optimal");
  await eventually(() => page.getByTestId("proof").count()).toBe(0);
});

test("a pin prices each line under both problems, and travels in the link", async () => {
  const page = await site.open(fragmentOf(road({ model: { type: "tactical", budget: 0 } })));
  await solvedValue(page);
  await press(page, "Pin to compare");
  await page.getByRole("radio", { name: /center/ }).press("Space");
  // The median is the west, and the center lies 2.5 from it.
  const rows = [
    ["14", "16.5"],
    ["10", "7.5"],
    ["0", "0"],
    ["2.8", "3.3"],
    ["10", "7.5"],
  ];
  await eventually(() => rowsOf(page)).toEqual(rows);
  await eventually(() => instanceIn(page.url()).objective.type).toBe("center");

  const visitor = await site.open(page.url());
  await eventually(() => rowsOf(visitor)).toEqual(rows);
  expect(await visitor.getByTestId("pinned-line").count()).toBe(1);
  await settled(visitor);
  await curveOf(visitor).press("End");
  await eventually(async () => (await rowsOf(visitor))[0]).toEqual(["14", "0*"]);
  await press(visitor, "Unpin");
  await eventually(() => visitor.url()).not.toContain("pin=");
});

test.each(["%7B%22obj", "%7B%7D"])("a damaged pin is explained: %s", async (pin) => {
  const page = await site.open(`${fragmentOf(road())}&pin=${pin}`);
  await page.getByText("The pinned problem has no answer here.").waitFor();
  expect(await solvedValue(page)).toBe(5);
});

test.each(["light", "dark"])("axe passes a comparison and a proof in %s", async (colorScheme) => {
  const page = await site.open(fragmentOf(road()), { colorScheme, reducedMotion: "reduce" });
  await curveOf(page).waitFor();
  for (const [button, shown] of [
    ["Pin to compare", page.getByRole("table", { name: "Comparison" })],
    ["Proven optimal", page.getByTestId("proof-key")],
  ]) {
    await press(page, button);
    await shown.waitFor();
    expect(await axeViolations(page, ".app__result, .map-panel__keys")).toEqual([]);
  }
});

test("the bars leave out a large network's weightless nodes, and the formula keeps to one line", async () => {
  const instance = { ...path(200), model: { type: "tactical", budget: 0.123 } };
  instance.nodes = instance.nodes.map((node, at) => ({
    ...node,
    label: `Rhodopirellula ${at}`,
    weight: at % 20 === 0 ? 1 : 0,
  }));
  const page = await site.open(fragmentOf(instance));
  await page.getByText("10 with weight").waitFor();
  await settled(page);
  expect(await page.getByTestId("cost-bar").count()).toBe(10);
  const tops = await page.$$eval(".formula__term", (terms) => terms.map((term) => term.offsetTop));
  expect(tops.length).toBeGreaterThan(1);
  expect(new Set(tops).size).toBe(1);
});
