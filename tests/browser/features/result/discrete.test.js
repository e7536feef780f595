import { createSolver } from "trunkline";
import { expect, test } from "vitest";
import { hardStar } from "../../../package/trees.js";
import {
  eventually,
  followLink,
  fragmentOf,
  instanceIn,
  settled,
  solvedValue,
  useSite,
} from "../../harness.js";
import { road } from "../../instances.js";
import { inSolver, stallAtFirstReport } from "../../solver-worker.js";

const site = useSite();
const discrete = (budget) => ({ type: "tactical", discrete: true, budget });
const numberIn = async (page, id, name) => Number(await page.getByTestId(id).getAttribute(name));

test("the gap closes as reports come in", async () => {
  // The test plays the worker, so that it sets the pace. The page asks about its example first.
  const body = `onmessage = ({ data }) => {
    self.asked = data.args[0].title;
    if (self.asked !== "A road") postMessage({ type: "failed" });
  };`;
  const worker = { contentType: "text/javascript", body };
  const instance = road({ model: discrete(5) });
  const page = await site.open(fragmentOf(instance), {
    prepare: (blank) => blank.route(/worker.*\.js/, (route) => route.fulfill(worker)),
  });
  const result = { ...(await createSolver()).solve(instance), status: "feasible" };
  await eventually(() => page.workers()[0]?.evaluate(() => self.asked)).toBe("A road");
  const report = (message) => page.workers()[0].evaluate((data) => postMessage(data), message);
  for (const [lowerBound, gap, filled] of [
    [5.4, "10%", "11"],
    [5.994, "0.1%", "33"],
  ]) {
    await report({ type: "progress", value: { ...result, lowerBound } });
    await page.getByText(`Gap ${gap}`).waitFor();
    expect(await page.getByRole("progressbar").getAttribute("aria-valuenow")).toBe(filled);
    expect(await numberIn(page, "lower-bound", "data-value")).toBe(lowerBound);
  }
});

test("Stop leaves a long solve feasible, with its bound", async () => {
  const page = await site.open(fragmentOf(hardStar()), { prepare: inSolver(stallAtFirstReport) });
  const firstGap = await numberIn(page, "gap", "data-gap");
  const [solving] = page.workers();
  await page.getByRole("button", { name: "Stop" }).click();

  const value = await solvedValue(page);
  const bound = await numberIn(page, "lower-bound", "data-value");
  expect(bound).toBeLessThan(value);
  expect((value - bound) / value).toBeLessThanOrEqual(firstGap);
  const status = await page.getByTestId("status").innerText();
  expect(status).toMatch(/^Feasible/);
  expect(status).not.toMatch(/optimal/i);
  await eventually(() => page.workers().includes(solving)).toBe(false);

  await followLink(page, fragmentOf(road({ model: discrete(5) })));
  expect(await solvedValue(page)).toBe(6);
  expect(await page.getByTestId("status").innerText()).toBe("Proven optimal");
});

test("a continuous model refuses an extension, and one click solves it", async () => {
  const page = await site.open(fragmentOf(road({ existing: { nodes: ["east"] } })));
  expect(await page.getByRole("alert").innerText()).toMatch(/existing facilities/);
  await page.getByRole("button", { name: "Switch to discrete" }).click();
  expect(await solvedValue(page)).toBe(0);
  await eventually(() => instanceIn(page.url())).toMatchObject({
    model: discrete(5),
    existing: { nodes: ["east"] },
  });
});

test("existing facilities are drawn where they are", async () => {
  // The second edge runs from the east, so this is the stretch from x = 7 to x = 9.
  const existing = { nodes: ["west"], segments: [{ edge: 1, start: 1, end: 3 }] };
  const page = await site.open(fragmentOf(road({ existing, model: discrete(0) })));
  expect(await solvedValue(page)).toBe(1);
  await settled(page);
  const span = (selector) =>
    page.locator(`.network-map ${selector}`).evaluate((path) => {
      const { x, width } = path.getBBox();
      return [x, x + width];
    });
  const [west, east] = await span(".network-map__tracks");
  const onRoad = (x) => (10 * (x - west)) / (east - west);
  const [start, end] = (await span(".existing__line")).map(onRoad);
  const [left, right] = (await span(".existing__rings")).map(onRoad);
  expect([start, end, (left + right) / 2]).toEqual([7, 9, 0].map((x) => expect.closeTo(x, 2)));
});

test("groups replace the nodes' own weights, and costs follow the cost function", async () => {
  const customers = [{ nodes: ["middle", "east"], weight: 2, label: "<Coast>" }];
  const cost = { type: "power", exponent: 2 };
  const model = { ...discrete(0), root: "west" };
  const page = await site.open(fragmentOf(road({ customers, cost, model })));
  expect(await solvedValue(page)).toBe(32);
  await settled(page);
  expect(await page.getByTestId("group").count()).toBe(1);
  await page.locator(".stations circle").last().hover();
  expect(await page.getByTestId("customer-card").innerText()).toMatch(
    /east\s+In <Coast>\s+weight\s+2\s+×\s+power of distance\s+f\(4\)\s+=\s+pays\s+32/,
  );
  const [west, middle] = await page
    .locator(".stations circle")
    .evaluateAll((circles) => circles.map((circle) => circle.r.baseVal.value));
  expect(west).toBeLessThan(middle);
  expect(await page.getByLabel("Network", { exact: true }).innerText()).toMatch(/to the power 2/);
});

test("the value names beta, and its parts are shown", async () => {
  const model = { type: "strategic", discrete: true, alpha: 1, beta: 0.5 };
  const page = await site.open(fragmentOf(road({ model })));
  expect(await solvedValue(page)).toBe(6 + 4 + 0.5 * 4);
  const result = await page.getByLabel("Result").innerText();
  expect(result).toMatch(/1×6\s+east\s+\+\s+1×4\s+α × length\s+\+\s+0.5×4\s+β × diameter/);
  expect(result).toMatch(/Line length\s+4\s+Mean distance\s+1.2\s+Worst distance\s+6/);
});
