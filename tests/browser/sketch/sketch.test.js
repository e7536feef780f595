// The point and the two subtrees, in the lessons that use them.

import { expect, test } from "vitest";
import { axeViolations, eventually, fragmentOf, settled, useSite } from "../harness.js";
import { road } from "../instances.js";

const site = useSite();

const text = (page, id) => eventually(() => page.getByTestId(id).textContent());

async function openStep(step, ready) {
  const page = await site.open(`${fragmentOf(road())}&lesson=${step}`);
  await page.getByTestId(ready).waitFor();
  return page;
}

async function centreOf(page, node) {
  await settled(page);
  const { x, y, width, height } = await page.locator(".stations circle").nth(node).boundingBox();
  return [x + width / 2, y + height / 2];
}

test("the point is priced while it is dragged, and Escape puts it back", async () => {
  const [town, peak] = [0, 6];
  const page = await openStep("ordered-median.1", "point-cost");
  await text(page, "point-cost").toBe("117");
  await page.mouse.move(...(await centreOf(page, peak)));
  await page.mouse.down();
  await page.mouse.move(...(await centreOf(page, town)), { steps: 4 });
  await text(page, "point-cost").toBe("51");
  await page.keyboard.press("Escape");
  await page.mouse.up();
  await text(page, "point-cost").toBe("117");

  await page.getByRole("button", { name: /^Point at Peak/ }).press("ArrowLeft");
  await text(page, "point-cost").toBe("113");
});

test("two subtrees show the inequality once they meet", async () => {
  const [hub, east, port, west, mill] = [0, 1, 2, 4, 5];
  const page = await openStep("submodularity.3", "inequality-meaning");
  const click = async (...nodes) => {
    for (const node of nodes) await page.mouse.click(...(await centreOf(page, node)));
  };
  await click(hub, port);
  await page.getByLabel("Draw B").check();
  await click(west, mill);
  await text(page, "inequality-meaning").toMatch(/^A and B do not meet/);
  await click(east);
  await text(page, "relation").toBe("<");
  await settled(page);
  const costs = await page.locator(".inequality b").allTextContents();
  expect(costs).toEqual(["10", "32", "32", "25"]);
  await text(page, "inequality-meaning").toMatch(/less by 15\..* saves 7\..* saves more: 22\./);
  expect(await axeViolations(page)).toEqual([]);
});
