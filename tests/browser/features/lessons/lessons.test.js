import { expect, test } from "vitest";
import { LESSONS } from "../../../../web/src/features/lessons/catalogue.ts";
import {
  axeViolations,
  eventually,
  fragmentOf,
  instanceIn,
  settled,
  solvedValue,
  useSite,
} from "../../harness.js";

const site = useSite();

const OWN_WORK = {
  version: 1,
  title: "My own road",
  nodes: [{ id: "a" }, { id: "b" }],
  edges: [{ from: "a", to: "b", length: 4 }],
  objective: { type: "median" },
  model: { type: "tactical", budget: 1 },
};

const openStep = (name, options) => site.open(`${fragmentOf(OWN_WORK)}&lesson=${name}`, options);
const guide = (page) => page.locator(".guide");
const button = (page, name) => guide(page).getByRole("button", { name, exact: true });
const heading = (page, name) => guide(page).getByRole("heading", { name, exact: true }).waitFor();
const task = (page, isDone) => page.locator(`.lesson__task[data-done="${isDone}"]`).waitFor();
/** Quicker than a click, which waits for two still frames. */
const press = (locator) => locator.press("Enter");
const feedback = (page) => page.locator(".lesson__feedback").textContent();
const remark = (page) => page.locator(".lesson__remark").textContent();

test("every lesson plays to its end, and leads to the next", { timeout: 180_000 }, async () => {
  const page = await openStep(LESSONS[0].id);
  for (const lesson of LESSONS) {
    for (const step of lesson.steps) {
      await heading(page, step.title);
      await task(page, false);
      const right = step.task.choices?.findIndex(({ isRight }) => isRight);
      if (right === undefined) await press(button(page, "Show me"));
      else await press(page.locator(".lesson__choice").nth(right));
      await task(page, true);
      const prose = await page.locator(".lesson__text, .lesson__feedback").allTextContents();
      expect(await feedback(page), step.title).toMatch(
        right === undefined ? /^Like this/ : /^Right/,
      );
      expect(prose.join(" "), "a missing figure or a raw formula").not.toMatch(/ …|\$/);
      const values = await page.getByTestId("objective-value").count();
      expect(values > 0, step.title).toBe(step.scene.show.includes("value"));
      await press(button(page, "Next"));
    }
    await heading(page, "What to remember");
    await press(button(page, lesson === LESSONS.at(-1) ? "Finish" : "Next lesson"));
  }
  await page.getByRole("button", { name: "Examples" }).waitFor();
});

test("a wrong prediction is answered, reveals the optimum, and stays in the link", async () => {
  const page = await openStep("price.1");
  await task(page, false);
  expect(await page.locator('[data-testid="objective-value"][data-value]').count()).toBe(0);
  await button(page, "The line from Mill to Port").click();
  expect(await feedback(page)).toMatch(/^Not quite\. The edge to Port saves 5 a unit/);
  // The two middle edges at 6 a unit, and what the four ends still pay.
  expect(await solvedValue(page)).toBe(6 * 7 + 5 * (5 + 1 + 4 + 2));
  expect(await axeViolations(page)).toEqual([]);
  await eventually(() => page.url()).toMatch(/lesson=price\.1.*choice=3/);
  await page.reload();
  await eventually(() => feedback(page)).toMatch(/^Not quite\./);
});

test("a goal responds to the student's own tries", async () => {
  const page = await openStep("price.2", { colorScheme: "dark" });
  const setPrice = async (price) => {
    await page.getByRole("textbox", { name: /Price/ }).fill(price);
    await page.keyboard.press("Enter");
  };
  await button(page, "Hint").click();
  expect(await feedback(page)).toMatch(/^Hint\. Read the tags/);
  expect(await axeViolations(page)).toEqual([]);
  await setPrice("1.5");
  await eventually(() => remark(page)).toMatch(/^Too cheap/);
  await setPrice("2.5");
  await eventually(() => feedback(page)).toMatch(/^Done\. Any price between 2 and 4/);
});

test("a line drawn by hand meets a goal, and the lesson goes on to another tree", async () => {
  const page = await openStep("whole-edges.2");
  await task(page, false);
  const [hub, gold, silver, copper] = [0, 1, 2, 3];
  const click = async (...nodes) => {
    for (const node of nodes) {
      await settled(page);
      const box = await page.locator(".stations circle").nth(node).boundingBox();
      await page.mouse.click(box.x + box.width / 2, box.y + box.height / 2);
    }
  };
  await click(hub, gold);
  await eventually(() => remark(page)).toMatch(/^Gold leaves too little room/);
  await button(page, "Start again").click();
  await click(silver, copper);
  await eventually(() => feedback(page)).toMatch(/^Done\. Silver and Copper give 152/);
  await button(page, "Step 4: Even the best point can go").click();
  expect(await solvedValue(page)).toBe(5.5);
});

test("a clicker answers a step, moves on and goes back, in presenter mode", async () => {
  const page = await openStep("budget.2&present=1");
  for (const title of ["The slope is a shadow price", "Does the line keep the point?"]) {
    await task(page, false);
    await page.keyboard.press("PageDown");
    await task(page, true);
    await page.keyboard.press("PageDown");
    await heading(page, title);
  }
  await page.keyboard.press("PageUp");
  await eventually(() => page.url()).toMatch(/lesson=budget\.3.*present=1/);
});

test("Learn opens a lesson, and undo leads back from it to one's own work", async () => {
  const page = await site.open(fragmentOf(OWN_WORK));
  await page.getByRole("button", { name: "Learn" }).click();
  await page.getByRole("button", { name: /Growing on a budget/ }).click();
  await button(page, "Next").click();
  await heading(page, "Twice the budget");
  await button(page, "Close").click();
  for (const _step of ["second", "first"])
    await page.getByRole("button", { name: /^Undo/ }).click();
  await eventually(() => instanceIn(page.url())).toEqual(OWN_WORK);
});

test("a link to a step that does not exist offers the lessons", async () => {
  const page = await openStep("budget.12");
  await heading(page, "There is no such step");
  await button(page, "Submodularity").click();
  await heading(page, "Union and intersection");
});

test("a step opens from a short link, and another tree can be pasted over its drawing", async () => {
  const page = await site.open("#lesson=ordered-median.1");
  await task(page, false);
  await page.locator('[data-testid="facility"]').waitFor();
  await page.evaluate((hash) => {
    location.hash = hash;
  }, fragmentOf(OWN_WORK));
  await page.getByRole("heading", { name: OWN_WORK.title }).waitFor();
  await eventually(() => solvedValue(page)).toBe(3);
});

test("a formula stays in its sentence, and keeps its punctuation", async () => {
  const page = await openStep("dynamic-program.2");
  await eventually(() => remark(page)).toContain("At a price of");
  await settled(page);
  const [sentence, formula] = await Promise.all(
    [".lesson__remark", ".lesson__remark .tex"].map((part) => page.locator(part).boundingBox()),
  );
  expect(formula.x).toBeGreaterThan(sentence.x);
  expect(await page.locator(".guide__body > .lesson__text .tex").last().textContent()).toMatch(
    /\.$/,
  );
});

test("pulling a bar down splits the road's valley in two", async () => {
  const page = await openStep("rising.1");
  await page.locator('[data-testid="profile"][data-valleys="1"]').waitFor();
  await settled(page);
  const bars = page.getByRole("slider", { name: /^Bars of λ/ });
  const { height } = await bars.boundingBox();
  await bars.click({ position: { x: 10, y: height - 1 } });
  await task(page, true);
  expect(await page.getByTestId("profile").getAttribute("data-valleys")).toBe("2");
  expect(await feedback(page)).toMatch(/^Done/);
});
