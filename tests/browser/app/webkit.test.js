import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { VALLEY } from "../files.js";
import { eventually, fragmentOf, SINGLE_FILE, serve } from "../harness.js";
import { road } from "../instances.js";
import { useWebKit } from "../webkit.js";

const END_KEY = "\uE010";
const button = (name) => `//button[contains(., "${name}")]`;

function watchFaults() {
  window.faults = [];
  addEventListener("error", ({ message }) => window.faults.push(message));
  addEventListener("unhandledrejection", ({ reason }) => window.faults.push(`${reason}`));
}

function drop(files) {
  const dataTransfer = new DataTransfer();
  for (const [name, text] of Object.entries(files)) dataTransfer.items.add(new File([text], name));
  const event = new Event("drop", { bubbles: true, cancelable: true });
  document.body.dispatchEvent(Object.assign(event, { dataTransfer }));
}

describe.runIf(process.platform === "linux")("in WebKit", () => {
  const page = useWebKit();
  let server;
  beforeAll(async () => {
    server = await serve();
  });
  afterAll(() => server?.close());

  const count = (selector) => page.evaluate((it) => document.querySelectorAll(it).length, selector);
  const value = () =>
    page.evaluate(() => document.querySelector('[data-testid="objective-value"]')?.dataset.value);

  test.each([
    ["site", () => server.resolvedUrls.local[0]],
    ["single file", () => SINGLE_FILE],
  ])("the %s solves, draws, works its menus and dialogs, and imports", async (_, address) => {
    await page.open(address() + fragmentOf(road()));
    await page.evaluate(watchFaults);
    await eventually(async () => Number.parseFloat(await value())).toBeCloseTo(5, 9);
    await eventually(() =>
      page.evaluate(() => document.querySelector(".facility__line")?.getBBox().width ?? 0),
    ).toBeGreaterThan(100);
    await page.type('.amount input[type="range"]', END_KEY);
    await eventually(value).toBe("0");

    await page.click(button("Export"));
    await page.find("[role=menuitem]:focus");
    await page.clickAt(5, 5);
    await eventually(() => count("[role=menu]")).toBe(0);

    await page.click(button("Learn"));
    await page.find("dialog[open]");
    await page.clickAt(5, 5);
    await eventually(() => count("dialog")).toBe(0);

    await page.evaluate(drop, VALLEY);
    await page.find('.import[aria-busy="false"] .preview__totals');
    await page.click(button("Open network"));
    await page.find('//*[local-name() = "text"][contains(., "Quay")]');
    expect(await page.evaluate(() => window.faults)).toEqual([]);
  });
});
