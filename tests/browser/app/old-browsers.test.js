import { expect, test } from "vitest";
import { browserFaults, DISPENSABLE, readCode } from "../../../scripts/compat/faults.js";
import { geoPackage, STREETS, shapefile, zipped } from "../../package/files/gdal.js";
import { dragFiles, dropFiles, exportedInstance, previewTotals, VALLEY } from "../files.js";
import {
  axeViolations,
  eventually,
  fragmentOf,
  SINGLE_FILE,
  SITE,
  solvedValue,
  useSite,
} from "../harness.js";
import { road } from "../instances.js";
import { asOldSafari } from "../old-safari.js";

const site = useSite();
const PHONE = { viewport: { width: 390, height: 660 }, hasTouch: true, prepare: asOldSafari };
const button = (page, name) => page.getByRole("button", { name, exact: true });

/** Each was read in its library. */
const HARMLESS = [
  // Used only where they exist.
  ...["Error.captureStackTrace", ".moveBefore", ".resizable", ".touches", ".changedTouches"],
  // Where it is missing, signals set a property that nobody reads.
  ...["Symbol.dispose", ".dispose"],
  // Namesakes of something newer.
  ...[".createObjectURL", ".fence", ".grow", ".marginLeft", ".setStatus"],
  // A method of d3's own, in the handler for a double click that the page turns off.
  ".transition",
  // The build adds its prefixed twin.
  "user-select",
];

test("the built page, with its libraries and workers, needs nothing that the oldest browsers lack", () => {
  const code = readCode(SITE);
  expect(code.length).toBeGreaterThan(20);
  expect(browserFaults(code, [...DISPENSABLE, ...HARMLESS])).toEqual([]);
});

test("in the oldest Safari menus open, act, and close at a tap outside", async () => {
  const page = await site.open(fragmentOf(road()), PHONE);
  await solvedValue(page);
  for (const scope of [page, ...page.workers().slice(0, 1)]) {
    expect(await scope.evaluate(() => [URL.canParse, Object.groupBy])).toEqual([
      undefined,
      undefined,
    ]);
  }
  const menus = () => page.getByRole("menu").count();
  await button(page, "Export").tap();
  await page.getByRole("menu", { name: "Export" }).waitFor();
  await button(page, "More").tap();
  expect(await page.getByRole("menu").getAttribute("aria-label")).toBe("More");
  await button(page, "More").tap();
  expect(await menus()).toBe(0);
  await button(page, "More").tap();
  await page.getByRole("heading", { level: 1 }).tap();
  expect(await menus()).toBe(0);
  expect((await exportedInstance(page)).edges).toEqual(road().edges);

  await button(page, "Export").press("Enter");
  await page.keyboard.press("End");
  expect(await page.locator(".menu fieldset:last-child :last-child:focus").count()).toBe(1);
  await page.keyboard.press("Escape");
  expect([await menus(), await page.locator(":focus").textContent()]).toEqual([0, "Export"]);
});

test("a dialog dims the page, and closes at a tap outside but not at a drag to there", async () => {
  const page = await site.open("", PHONE);
  await button(page, "More").tap();
  await page.getByRole("menuitem", { name: "About" }).tap();
  const dialog = page.getByRole("dialog");
  const shade = await dialog.evaluate((it) => getComputedStyle(it, "::backdrop").backgroundColor);
  expect(shade).toBe("rgba(20, 26, 38, 0.4)");
  await dialog.tap({ position: { x: 8, y: 60 } });
  await dialog.getByRole("heading").first().hover();
  await page.mouse.down();
  await page.mouse.move(3, 300);
  await page.mouse.up();
  expect(await dialog.count()).toBe(1);
  await page.touchscreen.tap(3, 300);
  await dialog.waitFor({ state: "detached" });
});

test("the presenter's chooser waits to be opened, and holds the clicker only while it is", async () => {
  const page = await site.open(`${fragmentOf(road())}&present=1`, { prepare: asOldSafari });
  const before = await solvedValue(page);
  await button(page, "Choose controls").waitFor();
  expect(await page.getByText("On the screen").count()).toBe(0);
  await button(page, "Choose controls").click();
  await page.getByText("On the screen").waitFor();
  await page.keyboard.press("PageDown");
  expect(await solvedValue(page)).toBe(before);
  await page.keyboard.press("Escape");
  await page.keyboard.press("PageDown");
  await eventually(() => solvedValue(page)).toBeLessThan(before);
});

test("files are dropped on the page, and then above its dialog", async () => {
  const page = await site.open("", { prepare: asOldSafari });
  await solvedValue(page);
  await dropFiles(page, VALLEY);
  expect((await previewTotals(page)).Length).toBe("10");
  await dragFiles(page, VALLEY, "dialog");
  const box = await page.locator("dialog .drop-overlay").boundingBox();
  expect(box).toEqual({ x: 12, y: 12, width: 1256, height: 696 });
});

test.each([
  ["GeoPackage", () => geoPackage({ streets: STREETS })],
  ["zipped shapefile", () => zipped("streets.zip", shapefile("streets", STREETS))],
])("the libraries that read a %s do without the newer APIs", async (_, make) => {
  const page = await site.open("", { prepare: asOldSafari });
  await solvedValue(page);
  const { name, content } = make();
  await dropFiles(page, { [name]: new Uint8Array(content) });
  expect(Number((await previewTotals(page)).Edges)).toBeGreaterThan(1);
});

test.each([
  ["the site", "without SIMD", "", "WebAssembly.validate = () => false"],
  ["the site", "without :has()", "", "CSS.supports = (text) => !text.includes(':has')"],
  ["the single file", "without WebAssembly", SINGLE_FILE, "delete window.WebAssembly"],
])("%s tells a browser %s at once what it needs", async (_, __, link, script) => {
  function prepare(page) {
    page.removeAllListeners("pageerror");
    return page.addInitScript(script);
  }
  const page = await site.open(link, { prepare });
  const text = await page.locator("body").innerText();
  expect(text).toMatch(/^This browser is too old.*Safari 16\.4.*iOS 16\.4/s);
  await page.evaluate(() => window.busyWorkers.clear());
  expect(await axeViolations(page)).toEqual([]);
});
