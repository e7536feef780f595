import { expect, test } from "vitest";
import { eventually, fragmentOf, instanceIn, solvedValue, useSite } from "../../harness.js";
import { road } from "../../instances.js";

const site = useSite();

const button = (page, name) => page.getByRole("button", { name, exact: true });
const field = (page, name) => page.getByRole("textbox", { name, exact: true });
const countInSight = (page) =>
  page.$eval(".network-map", (map) => {
    const { width, height } = map.viewBox.baseVal;
    const isWithin = (at, side) => at.baseVal.value >= 0 && at.baseVal.value <= side;
    const discs = [...map.querySelectorAll(".stations circle")];
    return discs.filter(({ cx, cy }) => isWithin(cx, width) && isWithin(cy, height)).length;
  });

test("New explains itself, keeps all nodes in sight as they are added, and is undone", async () => {
  const page = await site.open(fragmentOf(road()));
  await solvedValue(page);
  await button(page, "New").click();
  await page.getByText("Press the plus to add a node").waitFor();
  await page.getByRole("button", { name: "Undo: back to" }).click();
  await eventually(() => countInSight(page)).toBe(road().nodes.length);

  await button(page, "New").click();
  for (let count = 2; count <= 10; count += 1) {
    await page.locator('[data-grip="sprout"]').click();
    await eventually(() => countInSight(page)).toBe(count);
  }
});

test("typing replaces a clicked number, and a second click sets the caret", async () => {
  const page = await site.open();
  await button(page, "New").click();
  await field(page, "Weight").click();
  await page.keyboard.type("8");
  expect(await field(page, "Weight").inputValue()).toBe("8");

  await button(page, "Table").click();
  const cell = field(page, "Weight, row 1");
  await cell.click();
  await page.keyboard.type("5");
  expect(await cell.inputValue()).toBe("5");
  await cell.click({ position: { x: 4, y: 8 } });
  await page.keyboard.type("1\n");
  await eventually(() => page.url().includes("#") && instanceIn(page.url()).nodes[0].weight).toBe(
    15,
  );
});

test("the generator opens nothing while its size is refused", async () => {
  const page = await site.open();
  await button(page, "Examples").click();
  await page.getByRole("button", { name: "A random network" }).click();
  const size = field(page, "Nodes, exact value");
  await size.fill("1");
  await button(page, "Open this network").click();
  expect(await size.evaluate((input) => input === document.activeElement)).toBe(true);
  await size.fill("12");
  await button(page, "Open this network").click();
  await eventually(() => countInSight(page)).toBe(12);
});
