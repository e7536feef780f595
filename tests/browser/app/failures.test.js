import { expect, test } from "vitest";
import {
  addressOf,
  eventually,
  followLink,
  fragmentOf,
  instanceIn,
  solvedValue,
  useSite,
} from "../harness.js";
import { path, road } from "../instances.js";
import { inSolver, starveMemory } from "../solver-worker.js";

const site = useSite();
const ROAD = fragmentOf(road());
const budget = (page) => page.getByRole("textbox", { name: /^Budget/ });
const alert = (page) => page.getByRole("alert").innerText();
const tryAgain = (page) => page.getByRole("button", { name: "Try again" }).click();
const blocking = (files) => (page) => page.context().route(files, (route) => route.abort());

test.each([
  ["does not hold yet", "never"],
  ["gets only once the reload has begun", "beforeunload"],
])("a reload keeps a change that the address %s", async (_, moment) => {
  const page = await site.open(ROAD);
  await eventually(() => page.url()).toContain("&check=");
  // Holds the moment in which the address trails.
  await page.evaluate((type) => {
    window.setTimeout = (run) => addEventListener(type, () => run());
  }, moment);
  await budget(page).fill("7");
  expect(instanceIn(await addressOf(page)).model.budget).toBe(5);
  await page.reload();
  expect(await solvedValue(page)).toBeCloseTo(3, 9);
});

test("back and forward lead to each link as it was left", async () => {
  const page = await site.open(ROAD);
  await budget(page).fill("7");
  await eventually(() => instanceIn(page.url()).model.budget).toBe(7);
  await followLink(page, fragmentOf(path(2)));
  await page.goBack();
  await eventually(() => budget(page).inputValue()).toBe("7");
  await page.goForward();
  await page.getByRole("heading", { name: "A path" }).waitFor();
});

test("a solver's failure shows where the value is hidden", async () => {
  const prepare = blocking("**/*.wasm");
  const page = await site.open(`${ROAD}&hide=value,curve`, { prepare });
  expect(await alert(page)).toMatch(/not solved.*could not be loaded/s);
  await page.context().unrouteAll();
  await tryAgain(page);
  await page.locator(".facility__line").waitFor({ state: "attached" });
  expect(await page.getByRole("alert").count()).toBe(0);
});

test("a solver that runs out of memory says so, and a smaller problem is solved", async () => {
  const prepare = inSolver(starveMemory);
  const large = { ...path(50000), objective: { type: "k-centrum", k: 9 } };
  const page = await site.open(`${fragmentOf(large)}&hide=curve,bars`, { prepare });
  expect(await alert(page)).toMatch(/not solved.*memory.*Try again/s);
  await followLink(page, ROAD);
  expect(await solvedValue(page)).toBeCloseTo(5, 9);
});

test.each([
  ["overlays", "&proof=1"],
  ["StepsPanel", "&steps=auto"],
])("when the part %s does not load, the page says what to do", async (part, view) => {
  const page = await site.open(ROAD + view, { prepare: blocking(`**/${part}*.js`) });
  expect(await alert(page)).toMatch(/did not load.*reload/s);
  await budget(page).fill("7");
  await eventually(() => instanceIn(page.url()).model.budget).toBe(7);
});

test("a fault in drawing the network leaves the other panels working", async () => {
  const page = await site.open();
  await solvedValue(page);
  page.removeAllListeners("pageerror");
  const reported = page.waitForEvent("pageerror");
  await page.evaluate(() => {
    const canvases = [CanvasRenderingContext2D, OffscreenCanvasRenderingContext2D];
    for (const { prototype } of canvases) {
      const { measureText } = prototype;
      prototype.measureText = function (text) {
        if (!window.isMended && text.includes("west")) throw new Error("Planted");
        return measureText.call(this, text);
      };
    }
  });
  await followLink(page, ROAD);
  expect((await reported).message).toBe("Planted");
  expect(await alert(page)).toMatch(/The network could not be shown.*Try again/s);
  await budget(page).fill("7");
  expect(await solvedValue(page)).toBeCloseTo(3, 9);
  // The change has tried again by itself, and failed as soon as the tree was measured.
  expect(await alert(page)).toMatch(/The network could not be shown/);
  await page.evaluate("window.isMended = true");
  await tryAgain(page);
  await page.locator(".network-map").waitFor();
});
