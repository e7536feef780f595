import { expect, test } from "vitest";
import { eventually, fragmentOf, instanceIn, settled, solvedValue, useSite } from "../harness.js";
import { road } from "../instances.js";

const site = useSite();
const choose = (page, name) => page.getByRole("radio", { name }).check();
const type = (page, name, text) => page.getByRole("textbox", { name }).fill(text);
const pointProblem = fragmentOf(road({ model: { type: "tactical", budget: 0 } }));

test("every objective and its parameters reach the solver", async () => {
  const page = await site.open(pointProblem);
  const expectValue = async (value) => expect(await solvedValue(page)).toBeCloseTo(value, 7);
  await expectValue(14);
  await choose(page, "Worst center");
  await expectValue(7.5);
  await choose(page, "k-centrum");
  await type(page, "Number k", "3");
  await expectValue(14);
  await choose(page, "centdian");
  await type(page, "Share γ", "1");
  await expectValue(7.5);
  await choose(page, "two-level");
  await type(page, "Weight b", "4");
  await expectValue(4 * 14);
  await choose(page, "linear");
  // At 1 from the west, the costs are 9, 3 and 3.
  await expectValue(9 + (2 / 3) * 3 + (1 / 3) * 3);
  await choose(page, "custom");
  await type(page, "Weights λ", "2");
  await expectValue(15);
});

test("the model switch brings up the price, and remembers the budget", async () => {
  const page = await site.open(fragmentOf(road()));
  await choose(page, "strategic continuous");
  await type(page, "Price", "1.5");
  expect(await solvedValue(page)).toBeCloseTo(1.5 * 4 + 6, 9);
  await choose(page, "strategic discrete");
  await eventually(() => instanceIn(page.url()).model).toMatchObject({
    alpha: 1.5,
    discrete: true,
  });
  await choose(page, "tactical continuous");
  expect(await solvedValue(page)).toBeCloseTo(5, 9);
});

test("a refused entry is explained, stays to be mended, and changes nothing", async () => {
  const page = await site.open(pointProblem);
  await type(page, "Budget", "-2");
  expect(await page.getByRole("alert").innerText()).toMatch(/0 or more/);
  expect(await solvedValue(page)).toBeCloseTo(14, 9);
  await page.keyboard.press("Escape");

  await choose(page, "custom");
  await type(page, "Weights λ", "1, 2");
  await page.keyboard.press("Tab");
  expect(await page.getByRole("alert").innerText()).toMatch(/rises/);
  expect(await page.getByRole("textbox", { name: "Weights λ" }).inputValue()).toBe("1, 2");
});

test("the old value is withdrawn as soon as the problem changes", async () => {
  const page = await site.open(fragmentOf(road()));
  await solvedValue(page);
  await settled(page);
  // The solver hears of the change only when the test lets it.
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (request) {
      window.release = () => postMessage.call(this, request);
    };
  });
  const value = page.getByTestId("objective-value");
  const atOnce = await page.getByRole("slider", { name: "Budget" }).evaluate(async (slider) => {
    slider.value = 8;
    slider.dispatchEvent(new Event("input"));
    // Rendering is a microtask.
    await Promise.resolve();
    return document.querySelector('[data-testid="objective-value"]').dataset.value;
  });
  expect(atOnce).toBeUndefined();
  await eventually(() => value.getAttribute("data-stale")).toBe("true");
  await page.evaluate(() => window.release());
  expect(await solvedValue(page)).toBeCloseTo(2, 9);
});

test("a solver that failed to load is replaced on request", async () => {
  const prepare = (page) => page.context().route("**/*.wasm", (route) => route.abort());
  const page = await site.open("", { prepare });
  expect(await page.getByRole("alert").innerText()).toMatch(/could not be loaded/);
  await page.context().unrouteAll();
  await page.getByRole("button", { name: "Try again" }).click();
  expect(await solvedValue(page)).toBeGreaterThan(0);
});

test("the number field keeps what is being typed, until the slider moves", async () => {
  const page = await site.open(fragmentOf(road()));
  const field = page.getByRole("textbox", { name: "Budget" });
  await field.clear();
  await field.pressSequentially("06,50");
  expect(await solvedValue(page)).toBeCloseTo(3.5, 9);
  expect(await field.inputValue()).toBe("06,50");
  // A touch moves a slider without taking the focus from the field.
  await page.getByRole("slider", { name: "Budget" }).evaluate((slider) => {
    slider.value = 8;
    slider.dispatchEvent(new Event("input"));
  });
  await eventually(() => field.inputValue()).toBe("8");
});
