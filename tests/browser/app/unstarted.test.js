// What a visitor sees when the page's script does not run.

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { axeViolations, SINGLE_FILE, solvedValue, useSite } from "../harness.js";

const site = useSite();
const ADVICE = /not started.*reload the page.*JavaScript.*up-to-date/s;
const blocking = (files) => (page) => page.route(files, (route) => route.abort());

/** Whether the advice shows so many milliseconds into the load. The test sets the time itself. */
const showsAfter = (page, time) =>
  page.locator(".unstarted").evaluate((advice, currentTime) => {
    // An animation that has ended is only found by starting it again.
    advice.parentNode.append(advice);
    for (const animation of advice.getAnimations())
      Object.assign(animation, { currentTime }).pause();
    return advice.checkVisibility({ visibilityProperty: true });
  }, time);

async function expectLateAdvice(page) {
  expect([await showsAfter(page, 2900), await showsAfter(page, 3100)]).toEqual([false, true]);
  expect(await page.locator("body").innerText()).toMatch(ADVICE);
}

test("without its script the page says what to do, but not before a slow load would end", async () => {
  const page = await site.open("", { prepare: blocking("**/index*.js") });
  await expectLateAdvice(page);
  expect(await axeViolations(page)).toEqual([]);

  await page.unrouteAll();
  await page.reload();
  await solvedValue(page);
  expect(await page.getByText("has not started").count()).toBe(0);
});

test("it does so without its stylesheet too", async () => {
  const page = await site.open("", { prepare: blocking("**/assets/*") });
  expect(await page.locator("body").innerText()).toMatch(ADVICE);
});

test("it does so in a browser that lacks what the script needs", async () => {
  function prepare(page) {
    page.removeAllListeners("pageerror");
    return page.addInitScript("delete window.AbortController");
  }
  await expectLateAdvice(await site.open("", { prepare }));
});

test.each([
  ["the site", ""],
  ["the single file", SINGLE_FILE],
])("with JavaScript off, %s says so at once", async (_, link) => {
  const page = await site.open(link, { javaScriptEnabled: false });
  expect(await showsAfter(page, 0)).toBe(true);
  expect(await page.locator("body").innerText()).toMatch(ADVICE);
});

test("a single file that is cut short says what to do", async () => {
  const folder = mkdtempSync(join(tmpdir(), "trunkline-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [whole, cut] = [readFileSync(new URL(SINGLE_FILE)), join(folder, "trunkline.html")];
  writeFileSync(cut, whole.subarray(0, whole.length / 2));
  await expectLateAdvice(await site.open(pathToFileURL(cut).href));
});
