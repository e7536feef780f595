import { expect, test } from "vitest";
import { addressOf, eventually, fragmentOf, settled, useSite } from "../../harness.js";
import { road } from "../../instances.js";

const site = useSite();

const button = (page, name) => page.getByRole("button", { name, exact: true });
const text = (page, id) => eventually(() => page.getByTestId(id).textContent());

async function draw(page) {
  await page.getByTestId("feasibility").waitFor();
  await settled(page);
  await page.keyboard.press("Tab");
  await page.locator(".network-map").focus();
  for (const key of ["Enter", "ArrowRight", "Enter"]) await page.keyboard.press(key);
  await text(page, "attempt-length").toBe("4");
}

async function handIn(page) {
  await button(page, "Copy to hand in").click();
  await button(page, "Copied").waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}

async function learn(page, entry) {
  await button(page, "Learn").click();
  await page.getByRole("button", { name: entry }).click();
}

test("a hand-in for a changed problem says so, and is not called optimal", async () => {
  const page = await site.open(`${fragmentOf(road())}&challenge=1`);
  await draw(page);
  await page.getByRole("slider", { name: /Budget/ }).press("ArrowRight");
  await page.getByText("Not the problem that was set").waitFor();

  const marker = await site.open(await handIn(page));
  await marker.getByText("It differs in the budget or price.").waitFor();
  await button(marker, "Compare with the optimum").click();
  await text(marker, "verdict").toMatch(/^Not comparable/);
  // The marker's comparison is not the student's.
  await text(marker, "attempt-history").toMatch(/^No comparison/);
});

test("a comparison in one tab is recorded in the hand-in from another", async () => {
  const first = await site.open(fragmentOf(road()));
  await learn(first, /^Challenge/);
  await eventually(() => addressOf(first)).toMatch(/lock=amount/);
  const second = await first.context().newPage();
  await second.goto(await addressOf(first));
  await draw(second);
  await text(second, "attempt-history").toMatch(/^No comparison/);

  await draw(first);
  await button(first, "Compare with the optimum").click();
  await text(second, "attempt-history").toMatch(/^Drawn before/);
  expect(await handIn(second)).toMatch(/attempt=1_compared/);
  await second.reload();
  await button(second, "Start again").click();
  await draw(second);
  await text(second, "attempt-history").toMatch(/^Changed after/);
});

test("a challenge is locked, and can do without Compare and require a name", async () => {
  const lecturer = await site.open(fragmentOf(road()));
  await learn(lecturer, /^Make an exercise/);
  await lecturer.getByLabel("Challenge: build").check();
  await lecturer.getByLabel("Allow Compare").uncheck();
  await lecturer.getByLabel("Require a name").check();
  const link = await lecturer.getByLabel("Link to this exercise").inputValue();
  expect(new URLSearchParams(link).get("lock")).toBe(
    "amount,edit,extensions,library,model,objective",
  );

  const page = await site.open(`${link}&revealed=1`);
  await draw(page);
  expect(await page.getByTestId("line-best").count()).toBe(0);
  const ways = page.locator(".guide").getByRole("button", { name: /optimum|Close/ });
  expect(await ways.count()).toBe(0);
  await page.getByLabel("Your name (required)").fill(" ");
  expect(await button(page, "Copy to hand in").isDisabled()).toBe(true);
  await page.getByLabel("Your name (required)").fill("Group 4");
  expect(await handIn(page)).toMatch(/name=Group\+4/);
  await button(page, "Learn").click();
  for (const name of [/^Step through/, /^Challenge/, /^Make an exercise/, /^Class view/])
    expect(await page.getByRole("button", { name }).isDisabled()).toBe(true);
});
