import puppeteer from "puppeteer-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { eventually, findBrowser, fragmentOf, SINGLE_FILE, serve } from "../harness.js";
import { road } from "../instances.js";

let server;
let browser;

beforeAll(async () => {
  server = await serve();
  browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: findBrowser("FIREFOX"),
    // The hook has a limit already, and a first start on a busy machine is slow.
    timeout: 0,
    // Older releases of Firefox lack a command that emulating a viewport needs.
    defaultViewport: null,
    args: ["--width=1280", "--height=800"],
  });
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
});

test.each([
  ["the site", () => server.resolvedUrls.local[0]],
  ["the single file", () => SINGLE_FILE],
])("in Firefox %s opens a link, solves, draws and shares", async (_, address) => {
  const page = await browser.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  const value = () =>
    page.evaluate(() =>
      Number(document.querySelector('[data-testid="objective-value"]')?.dataset.value),
    );
  await page.goto(address() + fragmentOf(road()));
  await eventually(value).toBeCloseTo(5, 9);
  const lineWidth = () => page.$eval(".facility__line", (line) => line.getBBox().width);
  await eventually(lineWidth).toBeGreaterThan(100);

  await page.focus('.amount input[type="range"]');
  await page.keyboard.press("End");
  await eventually(value).toBe(0);

  await page.click("button ::-p-text(Share)");
  await page.waitForSelector('dialog[open] [aria-label^="QR code"]');
  expect(faults).toEqual([]);
  await page.close();
});
