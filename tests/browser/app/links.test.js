import { createSolver } from "trunkline";
import { describe, expect, test } from "vitest";
import {
  addressOf,
  dragSlider,
  eventually,
  followLink,
  fragmentOf,
  instanceIn,
  settled,
  solvedValue,
  useSite,
} from "../harness.js";
import { path, road } from "../instances.js";

const site = useSite();
const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

async function drawnLine(page) {
  await settled(page);
  return page.locator(".facility__line").getAttribute("d");
}

test("a dragged budget reaches another visitor through the copied link", async () => {
  const page = await site.open();
  const before = await solvedValue(page);
  await dragSlider(page, "Budget", 0.6);
  const after = await solvedValue(page);
  expect(after).toBeLessThan(before);

  // The confirmation is brief, so the page itself looks out for it.
  await page.getByRole("banner").evaluate((bar) => {
    new MutationObserver(() => {
      window.wasConfirmed ||= bar.textContent.includes("Copied");
    }).observe(bar, { subtree: true, childList: true, characterData: true });
  });
  await page.getByRole("button", { name: "Copy link" }).click();
  await page.waitForFunction(() => window.wasConfirmed);
  const link = await clipboard(page);
  expect(link.length).toBeLessThan(1000);
  await eventually(() => page.url()).toBe(link);
  expect(after).toBe((await createSolver()).solve(instanceIn(link)).value);

  const visitor = await site.open(link);
  expect(await solvedValue(visitor)).toBe(after);
  expect(await visitor.getByTestId("status").innerText()).toBe("Proven optimal");
  expect(await drawnLine(visitor)).toBe(await drawnLine(page));
});

test("a link pasted into an open page is opened, and keeps its view state", async () => {
  const page = await site.open();
  await followLink(page, `${fragmentOf(road())}&future=yes`);
  expect(await solvedValue(page)).toBeCloseTo(5, 9);
  await page.getByRole("textbox", { name: "Budget" }).fill("6");
  await eventually(() => instanceIn(page.url()).model.budget).toBe(6);
  expect(page.url()).toMatch(/&future=yes$/);
});

test("a long drag stays within Safari's limit on rewriting the address", async () => {
  const page = await site.open();
  await solvedValue(page);
  await page.evaluate(() => {
    const replaceState = history.replaceState.bind(history);
    window.writes = [];
    history.replaceState = (...values) => {
      window.writes.push(performance.now());
      replaceState(...values);
    };
  });
  for (let drags = 0; (await page.evaluate(() => window.writes.length)) < 4; drags += 1) {
    await dragSlider(page, "Budget", drags % 2 === 0 ? 0.9 : 0.1);
  }
  const writes = await page.evaluate(() => window.writes);
  const gaps = writes.slice(1).map((time, index) => time - writes[index]);
  expect(Math.min(...gaps)).toBeGreaterThan(30_000 / 100);
});

test("a copied link whose data has changed into another instance is refused", async () => {
  const page = await site.open(fragmentOf(road()));
  await eventually(() => page.url()).toContain("&check=");
  const check = /&check=.*/.exec(page.url())[0];
  const whole = new URL(page.url()).hash;
  await followLink(page, fragmentOf(road({ title: "A toad" })) + check);
  expect(await page.getByRole("alert").innerText()).toContain("damaged");
  expect(await page.title()).toContain("A road");

  await followLink(page, whole.slice(0, -3));
  expect(await page.locator(".app__notice").innerText()).toMatch(/cut off.*are whole/s);
});

describe("a bad link", () => {
  const { nodes, edges } = road();
  const edge = (from, to, length = 1) => ({ from, to, length });
  const bad = (changes) => fragmentOf(road(changes));
  const cases = [
    ["a cycle", bad({ edges: [...edges, edge("east", "west")] }), /cycle/, /east/],
    ["a disconnected tree", bad({ nodes: [...nodes, { id: "isle" }] }), /connect/, /isle/],
    [
      "an unknown id",
      bad({ edges: [edges[0], edge("middle", "nowhere")] }),
      /nowhere/,
      /edges\[1\]/,
    ],
    ["a repeated id", bad({ nodes: [...nodes, { id: "east" }] }), /east/, /nodes\[3\]/],
    [
      "a negative number",
      bad({ edges: [edges[0], edge("east", "middle", -6)] }),
      /-6/,
      /edges\[1\]\.length/,
    ],
    [
      "a non-finite number",
      fragmentOf(JSON.stringify(road()).replace('"weight":3', '"weight":1e999')),
      /finite/,
      /west/,
    ],
    [
      "an increasing λ",
      bad({ objective: { type: "custom", lambda: [2, 1, 3] } }),
      /increas/,
      /lambda\[2\]/,
    ],
    ["a newer format", bad({ version: 2 }), /newer/, /version 2/],
    ["a cut-off end", bad({}).slice(0, -20), /incomplete/, /end/],
  ];

  test("of any kind is explained, and the work stays", async () => {
    const page = await site.open(fragmentOf(road()));
    for (const [kind, link, cause, place] of cases) {
      await page.getByRole("textbox", { name: "Budget" }).fill("7");
      await followLink(page, link);

      const message = await page.getByRole("alert").innerText();
      expect(message, kind).toMatch(cause);
      expect(message, kind).toMatch(place);
      expect(await solvedValue(page), kind).toBeCloseTo(3, 9);
      await eventually(() => addressOf(page)).not.toContain(link);
      expect(instanceIn(await addressOf(page)).model.budget, kind).toBe(7);

      await page.getByRole("textbox", { name: "Budget" }).fill("8");
      expect(await solvedValue(page), kind).toBeCloseTo(2, 9);
    }
  });

  test("on arrival leaves the example to play with, and can still be copied", async () => {
    const link = bad({ version: 2 });
    const page = await site.open(link);
    expect(await solvedValue(page)).toBeGreaterThan(0);
    await page.getByRole("button", { name: "Copy the faulty link" }).click();
    await eventually(() => clipboard(page)).toContain(link);
    await page.getByRole("button", { name: "Dismiss" }).click();
    expect(await page.getByRole("alert").count()).toBe(0);
  });
});

test("a large tree's address is made by a worker, or by the page if that does not load", async () => {
  for (const isBlocked of [false, true]) {
    let wasAsked = false;
    const prepare = (blank) =>
      blank.context().route("**/files-worker*.js", (route) => {
        wasAsked = true;
        return isBlocked ? route.abort() : route.fallback();
      });
    const page = await site.open(`${fragmentOf(path(501))}&hide=curve`, { prepare });
    await page.getByRole("textbox", { name: /^Budget/ }).fill("7");
    await eventually(() => instanceIn(page.url()).model.budget).toBe(7);
    expect(page.url()).toMatch(/&check=\w+&hide=curve$/);
    expect(wasAsked).toBe(true);
  }
});
