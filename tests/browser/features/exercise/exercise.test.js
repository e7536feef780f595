import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import {
  axeViolations,
  eventually,
  followLink,
  fragmentOf,
  solvedValue,
  useSite,
} from "../../harness.js";
import { road } from "../../instances.js";

const site = useSite();
const FROZEN = JSON.parse(
  readFileSync(
    new URL("../../../web/features/exercise/exercise-links-v1.json", import.meta.url),
    "utf8",
  ),
);

const button = (page, name) => page.getByRole("button", { name, exact: true });
const heading = (page, name) => page.getByRole("heading", { name, exact: true }).waitFor();
const titles = (page) =>
  page.getByRole("list", { name: "Scenes" }).locator("strong").allInnerTexts();

async function compose(page) {
  await button(page, "Learn").click();
  await page.getByRole("button", { name: "Make an exercise" }).click();
  await page.getByLabel("Prompt").waitFor();
}

/** Prints to PDF, and gives the number of pages and the text of each sheet. */
async function printed(page, format) {
  await page.evaluate(() => {
    addEventListener("beforeprint", () => {
      window.sheets = [...document.querySelectorAll(".sheet")].map((sheet) => sheet.textContent);
    });
  });
  const pdf = await page.pdf({ format });
  const pages = pdf.toString("latin1").match(/\/Type \/Page\b/g).length;
  return { pages, sheets: await page.evaluate(() => window.sheets) };
}

test("an exercise keeps its text as text and its optimum hidden, also on paper", async () => {
  const page = await site.open(FROZEN.exercise);
  await heading(page, "<i>Roads</i> & more");
  expect(await page.locator(".prompt math").count()).toBe(1);
  expect(await page.locator(".prompt p").last().innerText()).toBe("<img src=x> costs $5 or $6.");
  expect(await page.getByTestId("facility").count()).toBe(0);
  expect(await axeViolations(page)).toEqual([]);
  const { pages, sheets } = await printed(page, "Letter");
  expect(pages).toBe(1);
  expect(sheets[0]).toMatch(/at most 5\..*Your answer/);
  expect(sheets[0]).not.toContain("Solution");

  await button(page, "Close").click();
  expect(await page.getByTestId("facility").count()).toBe(0);
  await button(page, "Leave").click();
  expect(await solvedValue(page)).toBe(5);
  expect((await printed(page, "A4")).sheets[0]).toContain(
    "An optimal line has the value 5 and the length 5: west–middle, 1 of east–middle from middle.",
  );
});

test("a sequence plays by buttons and clicker, and each scene has a link", async () => {
  const page = await site.open(`${FROZEN.sequence}&present=1`);
  await heading(page, "Guess");
  await page.keyboard.press("ArrowRight");
  await heading(page, "Less");
  expect(await solvedValue(page)).toBe(10);
  await button(page, "Next").click();
  await button(page, "Compare with the optimum").waitFor();
  await eventually(() => page.url()).toMatch(/present=1.*scene=3/);
  await page.reload();
  await heading(page, "Build");
  await page.keyboard.press("PageUp");
  await heading(page, "Less");
  expect(await solvedValue(page)).toBe(10);

  await followLink(page, FROZEN.sequence.slice(0, -40));
  await page.getByRole("alert").getByText("its end was cut off").waitFor();
  expect(await page.getByTestId("facility").count()).toBe(0);
});

test("a lecturer composes, keeps, prints and reopens a sequence", async () => {
  const prepare = (page) =>
    page.addInitScript(() => {
      window.print = () => {};
    });
  const page = await site.open(fragmentOf(road()), { prepare, colorScheme: "dark" });
  await compose(page);
  await page.getByLabel("Title", { exact: true }).fill("Five");
  await page.getByRole("radiogroup", { name: "Model" }).getByLabel("Lock").check();
  const exercise = await page.getByLabel("Link to this exercise").inputValue();
  expect(exercise).toMatch(/&conceal=1&lock=model&task=Five$/);
  await button(page, "Add to the sequence").click();
  await page.keyboard.press("Escape");
  await page.getByRole("textbox", { name: "Budget" }).fill("2");
  await compose(page);
  await page.getByLabel("Title", { exact: true }).fill("Two");
  await button(page, "Add to the sequence").click();
  await button(page, "Earlier").click();
  await button(page, "Remove scene").click();
  expect(await titles(page)).toEqual(["1. Five"]);
  await page.getByRole("dialog").getByRole("button", { name: "Undo" }).click();
  expect(await axeViolations(page)).toEqual([]);

  await page.reload();
  await compose(page);
  expect(await titles(page)).toEqual(["1. Two", "2. Five"]);
  await page.getByRole("button", { name: "2. Five" }).click();
  await button(page, "Print with solution").click();
  await page.locator(".printout").waitFor({ state: "attached" });
  const { pages, sheets } = await printed(page, "A4");
  expect(pages).toBe(2);
  expect(sheets.map((text) => /the value (\d+)/.exec(text)[1])).toEqual(["10", "5"]);

  const link = await page.getByLabel("Link to the whole sequence").inputValue();
  const colleague = await site.open(link);
  await heading(colleague, "Two");
  await compose(colleague);
  await eventually(() => titles(colleague)).toEqual(["1. Two", "2. Five"]);
  expect(await axeViolations(colleague)).toEqual([]);
});

test("a draft that cannot be read is told of, and set aside", async () => {
  const newer = '{"version":2}';
  const prepare = (page) =>
    page.addInitScript((text) => localStorage.setItem("trunkline.draft", text), newer);
  const page = await site.open(fragmentOf(road()), { prepare });
  await compose(page);
  await page.getByRole("alert").getByText("Your last draft could not be read").waitFor();
  await page.getByLabel("Prompt").fill("Anew");
  const stored = (key) => page.evaluate((key) => localStorage.getItem(key), key);
  await eventually(() => stored("trunkline.draft")).toContain("Anew");
  expect(await stored("trunkline.draft.unread")).toBe(newer);
});

test("a draft is stored again when another tab clears the storage", async () => {
  const page = await site.open(fragmentOf(road()));
  await compose(page);
  await page.getByLabel("Prompt").fill("Mine");
  const stored = () => eventually(() => page.evaluate(() => localStorage["trunkline.draft"] ?? ""));
  await stored().toContain("Mine");
  const other = await page.context().newPage();
  await other.goto(new URL("third-party-licences.txt", page.url()).href);
  await other.evaluate(() => localStorage.clear());
  await other.close();
  await stored().toContain("Mine");
});

test("the plain playground prints as one sheet with its solution", async () => {
  const page = await site.open(fragmentOf(road()), { colorScheme: "dark" });
  await solvedValue(page);
  await page.keyboard.press("Control");
  await eventually(async () => (await printed(page, "A4")).sheets).toEqual([
    expect.stringMatching(/A road.*An optimal line has the value 5 /),
  ]);
  expect((await printed(page, "Letter")).pages).toBe(1);
});
