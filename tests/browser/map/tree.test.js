import { expect, test } from "vitest";
import {
  axeViolations,
  eventually,
  followLink,
  fragmentOf,
  settled,
  solvedValue,
  useSite,
} from "../harness.js";
import { path, road } from "../instances.js";

const site = useSite();

async function open(instance, options) {
  const page = await site.open(fragmentOf(instance), { reducedMotion: "reduce", ...options });
  await solvedValue(page);
  await settled(page);
  return page;
}

const station = (page, node) => page.locator(".stations circle").nth(node);
const cardText = async (page) =>
  (await page.getByTestId("customer-card").innerText()).replace(/\s+/g, " ");
const boxOf = (page, selector) =>
  page.locator(`.network-map ${selector}`).evaluate((shape) => {
    const { x, y, width } = shape.getBoundingClientRect();
    return { x, y, width };
  });
const roadBox = (page) => boxOf(page, ".network-map__tracks");

async function spanOnRoad(page, selector) {
  const [whole, { x, width }] = [await roadBox(page), await boxOf(page, selector)];
  return [x, x + width].map((end) => Math.round((100 * (end - whole.x)) / whole.width) / 10);
}

test("pointing shows a node's way and payment, or an edge's length", async () => {
  const page = await open(road({ objective: { type: "center" } }));
  expect(await page.locator(".lengths text").allTextContents()).toEqual(["4", "6"]);
  expect(await page.getByLabel("Legend").innerText()).toContain("Counts");
  await station(page, 2).hover();
  expect(await cardText(page)).toBe(
    "east weight 1 × distance 3.75 = pays 3.75 Rank 1 to 2 of 3 · λ = 1 to 0",
  );
  const [start, end] = await spanOnRoad(page, ".attention__way");
  expect([Math.abs(start - 6.25) < 0.1, end]).toEqual([true, 10]);

  const { x, y, width } = await roadBox(page);
  await page.mouse.move(x + 0.8 * width, y);
  expect(await page.locator(".attention text").textContent()).toBe("length 6");
  await page.mouse.move(0, 0);
  expect(await page.locator(".attention").count()).toBe(0);
});

test("the way leads to an existing facility where that is nearer", async () => {
  const model = { type: "tactical", discrete: true, budget: 0, root: "east" };
  const page = await open(road({ model, existing: { nodes: ["west"] } }));
  await station(page, 1).hover();
  expect(await cardText(page)).toContain("to existing 4");
  expect(await spanOnRoad(page, ".attention__way")).toEqual([0, 4]);
});

test("keys move between nodes, zoom and fit, and the map is one tab stop", async () => {
  const page = await open(road());
  const fitted = await roadBox(page);
  await page.getByRole("button", { name: "Zoom in" }).focus();
  await page.keyboard.press("Shift+Tab");
  expect(await cardText(page)).toMatch(/^east/);
  await page.keyboard.press("ArrowLeft");
  expect(await cardText(page)).toMatch(/^middle/);

  expect(await axeViolations(page, ".map-panel")).toEqual([]);

  for (const key of ["+", "+", "ArrowRight"]) await page.keyboard.press(key);
  const zoomed = await roadBox(page);
  expect(zoomed.width / fitted.width).toBeCloseTo(1.8 ** 2, 2);
  expect(zoomed.x + zoomed.width).toBeLessThan(1280);
  await page.keyboard.press("0");
  expect(await roadBox(page)).toEqual(fitted);
  await page.keyboard.press("Tab");
  expect(await page.getByTestId("customer-card").count()).toBe(0);
});

test("the wheel zooms about the pointer, a drag pans, and only opening refits", async () => {
  const page = await open(road(), { reducedMotion: "no-preference" });
  const fitted = await roadBox(page);
  await page.mouse.move(Math.round(fitted.x), fitted.y - 50);
  await page.mouse.wheel(0, -500);
  await eventually(async () => (await roadBox(page)).width).toBeCloseTo(2 * fitted.width, 0);
  expect(Math.abs((await roadBox(page)).x - fitted.x)).toBeLessThan(1);
  await page.mouse.down();
  await page.mouse.move(Math.round(fitted.x) + 100, fitted.y - 50, { steps: 4 });
  await page.mouse.up();
  await page.getByRole("slider", { name: "Budget" }).press("ArrowRight");
  await solvedValue(page);
  await settled(page);
  expect(Math.abs((await roadBox(page)).x - fitted.x - 100)).toBeLessThan(1);

  await followLink(page, fragmentOf(road({ title: "Another road" })));
  await eventually(async () => (await roadBox(page)).x).toBe(fitted.x);
  await page.getByRole("button", { name: "Zoom out" }).click();
  await eventually(async () => (await roadBox(page)).width).toBeCloseTo(fitted.width / 1.8, 0);
});

test("a tap shows a card inside the screen, and two fingers zoom", async () => {
  const page = await open(road(), { viewport: { width: 390, height: 844 }, hasTouch: true });
  await station(page, 2).tap();
  const card = await page.getByTestId("customer-card").boundingBox();
  expect([card.x >= 0, card.x + card.width <= 390]).toEqual([true, true]);

  const fitted = await roadBox(page);
  const screen = await page.context().newCDPSession(page);
  const touch = (type, ...xs) =>
    screen.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: xs.map((x, id) => ({ id, x, y: fitted.y - 30 })),
    });
  await touch("touchStart", 160, 220);
  await touch("touchMove", 100, 280);
  await touch("touchEnd");
  await eventually(async () => (await roadBox(page)).width).toBeCloseTo(3 * fitted.width, 0);
});

test("zooming in on a large tree brings back its nodes and their names", async () => {
  const page = await open(path(8000));
  expect(await page.getByText("Zoom in to see every node").isVisible()).toBe(true);
  expect(await page.locator(".labels text").count()).toBe(0);
  await page.locator(".network-map").focus();
  for (const key of ["Home", ..."+++++++"]) await page.keyboard.press(key);
  await eventually(() => page.locator(".labels text").count()).toBeGreaterThan(5);
  expect(await page.getByText("Zoom in to see every node").count()).toBe(0);
});
