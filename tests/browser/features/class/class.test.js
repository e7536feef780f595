import { readFile } from "node:fs/promises";
import { expect, test } from "vitest";
import { workbook } from "../../../package/files/workbooks.js";
import { handInLink } from "../../../web/features/class/invented.js";
import { dropFiles } from "../../files.js";
import {
  addressOf,
  axeViolations,
  eventually,
  instanceIn,
  settled,
  solvedValue,
  useSite,
} from "../../harness.js";

const site = useSite();

const button = (page, name) => page.getByRole("button", { name, exact: true });
const field = (page, name) => page.getByRole("textbox", { name, exact: true });
const rows = (page) =>
  eventually(() =>
    page
      .getByTestId("class-row")
      .evaluateAll((all) =>
        all.map(({ dataset: row }) => [row.name, row.verdict, Number(row.cost)]),
      ),
  );

/** A road A–B–C–D with edges of length 2 and a budget of 2, as a challenge. */
async function makeExercise(page) {
  await button(page, "New").click();
  await button(page, "Table").click();
  await page.getByRole("radio", { name: /^Edges/ }).check();
  await field(page, "From, row 1").click();
  await page.evaluate(() => navigator.clipboard.writeText("A\tB\t2\nB\tC\t2\nC\tD\t2"));
  await page.keyboard.press("Control+v");
  await field(page, "From, row 4").waitFor();
  await page.getByRole("dialog").getByRole("button", { name: "Close" }).click();
  await field(page, "Budget, exact value").fill("2");
  await page.keyboard.press("Enter");
  await eventually(() => solvedValue(page)).toBe(4);
  await button(page, "Learn").click();
  await page.getByRole("button", { name: "Make an exercise" }).click();
  await page.getByLabel("Challenge: build a line").check();
  return page.getByLabel("Link to this exercise").inputValue();
}

async function handIn(link, name, nodes) {
  const page = await site.open(link);
  await page.getByLabel("Your name").fill(name);
  await settled(page);
  for (const node of nodes) {
    const { x, y, width, height } = await page.locator(".stations circle").nth(node).boundingBox();
    await page.mouse.click(x + width / 2, y + height / 2);
    await settled(page);
  }
  await button(page, "Copy to hand in").click();
  await button(page, "Copied").waitFor();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  await page.close();
  return copied;
}

test("a class runs from New to the grade list", async () => {
  const page = await site.open();
  const link = await makeExercise(page);
  const mail = (await handIn(link, "Student 1", [1, 2])).replace(/.{1,70}/g, "> $&\n");
  const road = instanceIn(link);
  const richer = { ...road, model: { ...road.model, budget: 6 } };
  const form = [
    ["Name", "Link"],
    ["=Student 2", handInLink(road, [0, 1])],
    ["Student 3", handInLink(richer, [0, 3])],
  ];

  await button(page, "Class view").click();
  await page.getByTestId("class-hand-ins").fill(`${mail}\nOnce more:\n${mail}`);
  await dropFiles(page, { "form.xlsx": workbook({ Form: form }) }, ".class-view__pictures");
  const marks = [
    ["Student 1", "optimal", 4],
    ["=Student 2", "feasible", 6],
    ["Student 3", "other-problem", 0],
  ];
  await rows(page).toEqual(marks);
  await page.reload();
  await rows(page).toEqual(marks);
  expect(new URL(await addressOf(page)).hash).toBe("#class");
  await button(page, "Cost").click();
  await rows(page).toEqual([marks[2], marks[0], marks[1]]);

  await eventually(() => page.locator(".class-map__count").allTextContents()).toEqual(["1", "1"]);
  expect(await page.getByTestId("class-optimum").count()).toBe(0);
  await page.getByLabel("Hide names").check();
  await button(page, "Hand-in 2").click();
  await button(page, "Reveal it").click();
  await page.getByText("50% above the optimum").waitFor();
  await page.getByTestId("class-optimum").waitFor({ state: "attached" });
  expect(await page.locator("body").innerText()).not.toContain("Student");
  expect(await axeViolations(page)).toEqual([]);

  const saving = page.waitForEvent("download");
  await button(page, "Grade list (CSV)").click();
  expect((await readFile(await (await saving).path(), "utf8")).split("\r\n").slice(1)).toEqual([
    '"Student 1",1,optimal,4,2,4,0,,',
    `"'=Student 2",1,feasible,6,2,4,50,,`,
    '"Student 3",1,other-problem,0,6,4,,,"It differs in the budget or price. Over the budget by 4."',
    "",
  ]);

  await button(page, "Back to the playground").click();
  await eventually(() => solvedValue(page)).toBe(4);
  await eventually(() => addressOf(page)).toContain("#v1=");
});
