import { createSolver } from "trunkline";
import { expect, test } from "vitest";
import { metro } from "../../../web/src/networks/metro.ts";
import {
  axeViolations,
  eventually,
  fragmentOf,
  settled,
  solvedValue,
  useSite,
} from "../harness.js";

const site = useSite();
const open = (view, options) => site.open(`${fragmentOf(metro)}&${view}`, options);
const button = (page, name) => page.getByRole("button", { name, exact: true });
const budget = async (page) => Number(await page.locator(".amount [type=range]").inputValue());

async function clickAt(page, selector) {
  await settled(page);
  const { x, y, width, height } = await page.locator(selector).boundingBox();
  await page.mouse.click(x + width * 0.8, y + height / 2);
}

test("a locked budget is seen, and holds against its slider and the curve", async () => {
  const page = await open("lock=amount&hide=model,bars,proof");
  await solvedValue(page);
  await clickAt(page, ".amount [type=range]");
  await clickAt(page, ".chart__surface--drags");
  expect(await budget(page)).toBe(metro.model.budget);
  await page.getByRole("img", { name: /locked .*budget 26/ }).waitFor();
  expect(await page.getByText(/Who pays what|Whole edges/).count()).toBe(0);
  expect(await page.getByTestId("status").innerText()).toBe("Proven optimal");
  expect(await button(page, "Proven optimal").count()).toBe(0);
  expect(await axeViolations(page)).toEqual([]);
});

test("a concealed optimum is neither on the page nor in the exports", async () => {
  const page = await open("conceal=1&proof=1");
  await page.getByText("Optimum hidden").waitFor();
  await settled(page);
  await button(page, "Export").click();
  for (const name of [/^SVG/, /^Nodes/, /^Trade-off curve/]) {
    expect(await page.getByRole("menuitem", { name }).getAttribute("aria-disabled")).toBe("true");
  }
  const giveaways = ".facility__line, [data-value], [data-testid=cost-bar], .chart__surface";
  expect(await page.locator(giveaways).count()).toBe(0);

  await page.evaluate(() => {
    location.hash = location.hash.replace("conceal=1", "conceal=0");
  });
  await solvedValue(page);
  await eventually(() => page.locator(giveaways).count()).toBeGreaterThan(3);
});

test("Learn starts presenter mode, which a clicker drives and Escape leaves", async () => {
  const page = await site.open();
  await button(page, "Learn").click();
  await page.getByRole("dialog").waitFor();
  expect(await axeViolations(page)).toEqual([]);
  await page.getByRole("button", { name: /^Present/ }).click();
  await button(page, "Leave presenter mode").waitFor();
  expect(await page.locator(".top-bar").count()).toBe(0);
  await eventually(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);

  for (const [key, expected] of [
    ["PageDown", 30],
    ["ArrowRight", 35],
    ["Space", 40],
    ["PageUp", 35],
  ]) {
    await page.keyboard.press(key);
    await eventually(() => budget(page)).toBe(expected);
  }
  const solver = await createSolver();
  const { value } = solver.solve({ ...metro, model: { ...metro.model, budget: 35 } });
  expect(await solvedValue(page)).toBe(value);

  await page.keyboard.press("b");
  const blank = page.getByRole("dialog", { name: /Blank screen/ });
  await blank.waitFor();
  await page.keyboard.press("PageDown");
  await blank.waitFor({ state: "detached" });
  expect(await budget(page)).toBe(35);

  await page.keyboard.press("Escape");
  await button(page, "Learn").waitFor();
  await eventually(() => page.evaluate(() => document.fullscreenElement)).toBe(null);
});

test("the presenter chooses controls, and cannot step a locked budget", async () => {
  const page = await open("present=1&lock=amount", { colorScheme: "dark" });
  await button(page, "Choose controls").click();
  await page.getByRole("checkbox", { name: "Objective" }).check();
  await page.getByRole("checkbox", { name: "Who pays what" }).uncheck();
  await page.getByText("Whose costs count?").waitFor();
  expect(await page.locator(".chart").count()).toBe(0);
  expect(await axeViolations(page)).toEqual([]);

  await page.keyboard.press("Escape");
  await page.keyboard.press("PageDown");
  expect(await budget(page)).toBe(metro.model.budget);
  await button(page, "Leave presenter mode").click();
  await page.getByRole("heading", { name: "Who pays what" }).waitFor();
});

test("an activity takes the clicker, and its substitute never passes for the optimum", async () => {
  const page = await open("present=1&steps=auto&show=amount,value");
  const label = page.getByTestId("substitute");
  await eventually(() => label.innerText()).toBe("The best point");
  expect(await page.locator('[data-value], [data-testid="status"]').count()).toBe(0);
  await page.keyboard.press("PageDown");
  await eventually(() => page.url()).toContain("frame=2");
  for (const _ of [1, 2, 3]) await page.keyboard.press("PageUp");
  await eventually(() => label.innerText()).toBe("The best point");
  expect(await budget(page)).toBe(metro.model.budget);
});
