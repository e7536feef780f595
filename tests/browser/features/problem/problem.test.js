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
import { road } from "../../instances.js";

const site = useSite();
const pointProblem = fragmentOf(road({ model: { type: "tactical", budget: 0 } }));
const button = (page, name) => page.getByRole("button", { name, exact: typeof name === "string" });
const barsOf = (page) => page.getByRole("slider", { name: "Bars of λ" });
const expectLambda = (page, lambda) =>
  eventually(() => instanceIn(page.url()).objective).toEqual({ type: "custom", lambda });

async function expectAccessible(page) {
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    expect(await axeViolations(page)).toEqual([]);
  }
}

test("the panel fits 1280×720 with every objective and shape, and its slider plays and pauses", async () => {
  const page = await site.open();
  const panel = page.getByRole("region", { name: "Problem" });
  await settled(page);
  for (const objective of await panel.locator(".objectives input").all()) {
    await objective.check();
    for (const shape of ["At most 3 ends", "Any tree"]) {
      await page.getByRole("radio", { name: shape }).check();
      const hidden = await page
        .locator(".app__side")
        .evaluate((box) => box.scrollHeight - box.clientHeight);
      expect(hidden).toBe(0);
    }
  }

  const budget = () => page.getByRole("textbox", { name: "Budget" }).inputValue().then(Number);
  const first = await budget();
  // The test moves the clock, or the sweep could be past the first budget before it is seen.
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(3_600_000);
  await button(page, "Play").press("Enter");
  await eventually(async () => {
    await page.clock.fastForward(100);
    return budget();
  }).toBeGreaterThan(0);
  expect(await budget()).toBeLessThan(first);
  await page.keyboard.press("Enter");
  expect(await button(page, "Play").isVisible()).toBe(true);
});

test("λ is moved with the mouse, the keys and a finger, and never rises", async () => {
  const page = await site.open(pointProblem, { hasTouch: true });
  await settled(page);
  await barsOf(page).scrollIntoViewIfNeeded();
  const { x, y, width, height } = await barsOf(page).boundingBox();
  await page.mouse.move(x + width / 2, y + height / 5);
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y + height + 30, { steps: 4 });
  await page.mouse.up();
  await expectLambda(page, [1]);
  expect(await solvedValue(page)).toBeCloseTo(7.5, 7);

  await barsOf(page).press("End");
  await barsOf(page).press("PageUp");
  await expectLambda(page, [1, 0.25, 0.25]);

  await barsOf(page).tap({ position: { x: width / 2, y: height * 0.2 } });
  await expectLambda(page, [1, 1, 0.25]);
});

test("the method is kept in the link, and says why it does not apply", async () => {
  const page = await site.open(fragmentOf(road()));
  await button(page, /^Method/).click();
  const dynamic = page.getByRole("radio", { name: /paper-dp.*not a budget/ });
  expect(await dynamic.isDisabled()).toBe(true);
  await expectAccessible(page);
  await page.getByRole("radio", { name: "paper-lp" }).check();
  await page.keyboard.press("Escape");
  await eventually(() => page.url()).toContain("&method=paper-lp");
  expect(await solvedValue(page)).toBeCloseTo(5, 9);

  await page.getByRole("radio", { name: "tactical discrete" }).check();
  const row = button(page, /paper-lp does not apply, so auto is used/);
  expect(await row.getAttribute("title")).toMatch(/only continuous/);
  expect(await solvedValue(page)).toBeGreaterThanOrEqual(5);

  await button(page, "Explain the models").click();
  expect(await page.getByRole("dialog").innerText()).toContain("tactical");
});

test("an example and a random network are opened from the gallery", async () => {
  const page = await site.open();
  await button(page, "Examples").press("Enter");
  await button(page, /Four towns/).waitFor();
  await expectAccessible(page);
  await button(page, /Four towns/).press("Enter");
  expect(await solvedValue(page)).toBe(5.5);

  await page.keyboard.press("Enter");
  await button(page, /A random network/).click();
  await page.getByRole("radio", { name: "Star" }).check();
  await page.getByRole("textbox", { name: "Nodes" }).fill("12");
  await button(page, "Another").click();
  await expectAccessible(page);
  await button(page, "Open this network").click();
  await eventually(() => instanceIn(page.url()).title).toBe("Star, 12 random nodes, seed 2");
});

test("typing one tier's weight leaves the other, unless the whole number passes it", async () => {
  const page = await site.open(
    fragmentOf(road({ objective: { type: "two-level", k: 1, a: 4, b: 0.5 } })),
  );
  const field = page.getByRole("textbox", { name: /^Weight a/ });
  for (const [a, b] of [
    [0.8, 0.5],
    [0.25, 0.25],
  ]) {
    await field.clear();
    await field.pressSequentially(String(a));
    await eventually(() => instanceIn(page.url()).objective).toMatchObject({ a, b });
  }
});
