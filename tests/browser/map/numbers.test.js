import { readFile } from "node:fs/promises";
import { expect, test } from "vitest";
import { overlap } from "../../../web/src/drawing/geometry.ts";
import { EXAMPLES } from "../../../web/src/features/examples/catalogue.ts";
import { eventually, fragmentOf, settled, solvedValue, useSite } from "../harness.js";

const site = useSite();
const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

const textsOf = async (page, kind) =>
  (await page.locator(`.${kind} text`).allTextContents()).sort();
const weightsOf = ({ nodes }) => nodes.map(({ weight }) => String(weight)).sort();

test("the first screen has no numbers until the switch, which links and pictures keep", async () => {
  const page = await site.open();
  await solvedValue(page);
  expect(await page.locator(".weights text, .lengths text").count()).toBe(0);
  await page.getByRole("button", { name: "Numbers" }).click();
  await eventually(() => textsOf(page, "weights")).toEqual(weightsOf(EXAMPLES.metro));
  await eventually(() => page.url()).toContain("numbers=1");

  await page.getByRole("button", { name: "Export" }).click();
  const download = page.waitForEvent("download");
  await page.getByText(/^SVG/).click();
  const picture = await readFile(await (await download).path(), "utf8");
  expect(picture).toContain(">17</text>");
  expect(picture).not.toContain("Numbers");

  const shown = await site.open(`${page.url()}&present=1`);
  await eventually(() => textsOf(shown, "weights")).toEqual(weightsOf(EXAMPLES.metro));
});

test("on a short phone the zoom buttons hide no node", async () => {
  const page = await site.open("", { ...PHONE, viewport: { width: 390, height: 700 } });
  await solvedValue(page);
  await settled(page);
  const buttons = await page.locator(".zoom-buttons").boundingBox();
  const discs = await page.$$eval(".stations circle", (all) =>
    all.map((disc) => disc.getBoundingClientRect().toJSON()),
  );
  expect(discs).toHaveLength(EXAMPLES.metro.nodes.length);
  expect(discs.filter((disc) => overlap(disc, buttons))).toEqual([]);
});

test("a challenge on a phone shows every weight", async () => {
  const page = await site.open(`${fragmentOf(EXAMPLES.metro)}&challenge=1&conceal=1`, PHONE);
  await settled(page);
  await eventually(() => textsOf(page, "weights")).toEqual(weightsOf(EXAMPLES.metro));
});
