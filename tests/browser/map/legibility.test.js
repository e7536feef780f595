import { expect, test } from "vitest";
import { overlap } from "../../../web/src/drawing/geometry.ts";
import { EXAMPLES } from "../../../web/src/features/examples/catalogue.ts";
import { eventually, followLink, fragmentOf, settled, solvedValue, useSite } from "../harness.js";
import { path } from "../instances.js";

const site = useSite();
const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

const boxesOf = (page, selector) =>
  page.$$eval(selector, (found) => found.map((each) => each.getBoundingClientRect().toJSON()));
const isClipped = (locator) =>
  locator.evaluate(
    (each) => each.scrollWidth > each.clientWidth || each.scrollHeight > each.clientHeight,
  );

test("lengths give way to a proof's tags, and come back", async () => {
  const page = await site.open(`${fragmentOf(EXAMPLES.metro)}&numbers=1`);
  const why = page.getByRole("button", { name: "Proven optimal" });
  const lengths = page.locator(".lengths text");
  await why.click();
  await eventually(() => page.locator(".proof__tag").count()).toBe(EXAMPLES.metro.edges.length);
  expect(await lengths.count()).toBe(0);
  await why.click();
  await eventually(() => lengths.count()).toBeGreaterThan(0);
});

test("on a phone the root is marked, and the caption guides without covering anything", async () => {
  const instance = EXAMPLES["heating-main"];
  const page = await site.open(fragmentOf(instance), PHONE);
  await solvedValue(page);
  await settled(page);
  const [root] = await boxesOf(page, '[data-testid="root"]');
  const stations = await boxesOf(page, ".stations circle");
  const marked = instance.nodes.filter((_, node) => overlap(root, stations[node]));
  expect(marked.map(({ id }) => id)).toEqual([instance.model.root]);
  expect(await page.getByRole("list", { name: "Legend" }).innerText()).toContain("Must include");

  const sentence = page.getByText(instance.description);
  expect([await sentence.isVisible(), await isClipped(sentence)]).toEqual([true, false]);

  const [frame] = await boxesOf(page, ".map-panel__frame");
  await page.getByRole("button", { name: "Edit", exact: true }).tap();
  const guide = await page.locator(".edit-guide").boundingBox();
  expect(guide.y + guide.height).toBeLessThanOrEqual(frame.y);
  expect(await sentence.isVisible()).toBe(false);
  expect(await boxesOf(page, ".map-panel__frame")).toEqual([frame]);
});

test("a k in the thousands fits its field", async () => {
  const objective = { type: "k-centrum", k: 2888 };
  const page = await site.open(fragmentOf({ ...EXAMPLES.region, objective }), PHONE);
  await page.evaluate(() => document.fonts.load("1em Inter"));
  expect(await isClipped(page.getByRole("textbox", { name: "Number k" }))).toBe(false);
});

test.each([
  ["metro", "on a phone", "", PHONE],
  ["knapsack", "on a phone", "", PHONE],
  ["metro", "in presenter mode", "&present=1", {}],
])("every node of the %s is named %s", async (id, _, view, device) => {
  const page = await site.open(fragmentOf(EXAMPLES[id]) + view, device);
  await solvedValue(page);
  await settled(page);
  await eventually(() => page.locator(".labels text").count()).toBe(EXAMPLES[id].nodes.length);
});

test("with the optimum hidden, the nodes of a large tree stand out from the canvas", async () => {
  const page = await site.open(`${fragmentOf(path(500))}&conceal=1`);
  const fill = await page
    .locator('[data-look="unsolved"]')
    .evaluate((nodes) => getComputedStyle(nodes).fill);
  expect(Math.max(...fill.match(/\d+/g).map(Number))).toBeLessThan(128);
});

test.each([
  ["a step's ring", `${fragmentOf(EXAMPLES.knapsack)}&steps=auto&frame=4`, ".step-marks__rings"],
  ["a point's halo", "#lesson=rising.2", ".facility__halo"],
])("%s keeps clear of its node's name", async (_, link, selector) => {
  const page = await site.open(link);
  await page.locator(`${selector}[d^="M"]`).waitFor();
  await settled(page);
  const [ring] = await boxesOf(page, selector);
  const names = await boxesOf(page, ".labels text");
  // A text's box is a fifth higher than its letters on either side.
  const letters = names.map((box) => ({
    ...box,
    y: box.y + box.height / 5,
    height: box.height * 0.6,
  }));
  expect(letters.filter((box) => overlap(box, ring))).toEqual([]);
});

test.each(["What changes?", "Learn"])("all of the dialog “%s” is in sight", async (name) => {
  const model = { ...EXAMPLES.metro.model, maxEnds: 2 };
  const page = await site.open(fragmentOf({ ...EXAMPLES.metro, model }));
  await page.getByRole("button", { name }).click();
  expect(await isClipped(page.getByRole("dialog"))).toBe(false);
});

test("the whole font is fetched only for letters beyond the page's own", async () => {
  const page = await site.open();
  const faces = () =>
    page.evaluate(() => [...document.fonts].filter(({ status }) => status === "loaded").length);
  await solvedValue(page);
  await settled(page);
  expect(await faces()).toBe(1);
  await followLink(page, fragmentOf({ ...EXAMPLES.metro, title: "Málaga" }));
  await eventually(faces).toBe(2);
});
