import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { axeViolations, fragmentOf, settled, solvedValue, useSite } from "../harness.js";
import { path, road } from "../instances.js";

const site = useSite();

/** Where a shape begins and ends, as positions on the road from 0 in the west to 10 in the east. */
function spanOnRoad(page, selector) {
  return page.locator(selector).evaluate((shape) => {
    const track = document.querySelector(".network-map__tracks").getBBox();
    const { x, width } = shape.getBBox();
    return [x, x + width].map((end) => (10 * (end - track.x)) / track.width);
  });
}

test.each([
  ["ends inside an edge", { type: "median" }, 5, [0, 5]],
  ["lies inside one edge", { type: "center" }, 1, [2.25, 3.25]],
])("a line that %s is drawn exactly", async (_, objective, budget, span) => {
  const page = await site.open(
    fragmentOf(road({ objective, model: { type: "tactical", budget } })),
  );
  await solvedValue(page);
  expect(await spanOnRoad(page, ".facility__line")).toEqual(
    span.map((end) => expect.closeTo(end, 3)),
  );
});

test.each([
  ["at a node", { type: "median" }, 0],
  ["inside an edge", { type: "center" }, 2.5],
])("a point %s is marked", async (_, objective, position) => {
  const page = await site.open(
    fragmentOf(road({ objective, model: { type: "tactical", budget: 0 } })),
  );
  await solvedValue(page);
  const [left, right] = await spanOnRoad(page, ".facility__halo");
  expect(right).toBeGreaterThan(left);
  expect((left + right) / 2).toBeCloseTo(position, 2);
});

test.each([
  [1, 0],
  [20_006, 10_000 * 10_001],
])("a path of %i nodes without coordinates is drawn and solved", async (nodeCount, value) => {
  const page = await site.open(fragmentOf(path(nodeCount)));
  expect(await solvedValue(page)).toBeCloseTo(value, 3);
  expect(await page.locator(".network-map").innerHTML()).not.toContain("NaN");
});

test("the tallest controls fit a projector without scrolling", async () => {
  const page = await site.open();
  await page.getByRole("radio", { name: "two-level" }).check();
  await solvedValue(page);
  await settled(page);
  for (const selector of ["html", ".app__side"]) {
    const hidden = await page.locator(selector).evaluate((e) => e.scrollHeight - e.clientHeight);
    expect(hidden).toBe(0);
  }
});

test("on a phone the tree stays in view while the controls scroll", async () => {
  const page = await site.open("", { viewport: { width: 390, height: 844 }, hasTouch: true });
  await solvedValue(page);
  await settled(page);
  const before = await page.locator(".network-map").boundingBox();
  await page.getByRole("radio", { name: "custom" }).tap();
  await solvedValue(page);
  await settled(page);
  expect(await page.locator(".network-map").boundingBox()).toEqual(before);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test("the chosen theme outlasts a reload", async () => {
  const page = await site.open("", { colorScheme: "light" });
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const light = await background();
  await page.getByRole("button", { name: "dark theme" }).click();
  const dark = await background();
  expect(dark).not.toBe(light);
  await page.reload();
  expect(await background()).toBe(dark);
});

test("the licences and lp_solve's source are in reach", async () => {
  const page = await site.open();
  await page.getByRole("button", { name: "About and licences" }).click();
  const dialog = page.getByRole("dialog");
  await dialog.getByText("Trunkline: MIT licence").click();
  await dialog.getByText("lp_solve: LGPL notice and source").click();
  expect(await dialog.innerText()).toMatch(
    /Permission is hereby granted[\s\S]*Lesser[\s\S]*https:/,
  );
  const linkedText = async (name) => {
    const url = await dialog.getByRole("link", { name }).evaluate((link) => link.href);
    return (await page.request.get(url)).text();
  };
  expect(await linkedText("Lesser General")).toContain("Version 2.1, February 1999");
  const libraries = await linkedText("JavaScript libraries");
  for (const name of ["preact", "uqr", "papaparse", "xmlchars", "read-excel-file", "flatqueue"]) {
    expect(libraries).toContain(`## ${name} `);
  }
});

test("the first load weighs under 600 kB gzipped", async () => {
  const requested = new Set();
  const page = await site.open("", {
    async prepare(blank) {
      blank.context().on("request", (request) => requested.add(request.url()));
      // The headless shell at times reports its resting pointer as a move, which the page would
      // take for a visitor, and fetch what printing needs.
      await blank.addInitScript(() =>
        addEventListener("pointermove", (event) => event.stopImmediatePropagation(), true),
      );
    },
  });
  await solvedValue(page);
  await settled(page);
  await page.waitForLoadState("networkidle");
  const urls = [...requested];
  for (const ending of [".wasm", ".woff2", ".css"]) expect(urls.join()).toContain(ending);
  const responses = await Promise.all(urls.map((url) => page.request.get(url)));
  let total = 0;
  for (const response of responses) total += gzipSync(await response.body()).length;
  console.info(`First load: ${total} bytes gzipped, in ${urls.length} files`);
  expect(total).toBeLessThan(600_000);
});

test("at any width the top bar has room to spare, and from a phone's on it has the name", async () => {
  const page = await site.open("", { hasTouch: true });
  const bar = page.getByRole("banner");
  for (const width of [320, 360, 390, 412, 561, 700, 961]) {
    await page.setViewportSize({ width, height: 700 });
    await settled(page);
    const { overflow, height, showsName } = await bar.evaluate((element) => {
      const [logo, name] = ["img", "h1"].map((tag) => element.querySelector(tag));
      const showsName = name.offsetTop < logo.offsetTop + logo.offsetHeight;
      const share = [...element.querySelectorAll("button")].find((b) => b.textContent === "Share");
      const spare = share.parentNode.appendChild(share.cloneNode(true));
      const overflow = element.scrollWidth - element.clientWidth;
      const height = element.offsetHeight;
      spare.remove();
      return { overflow, height, showsName };
    });
    expect({ width, overflow, showsName }).toEqual({ width, overflow: 0, showsName: width > 320 });
    expect(height).toBeLessThan(60);
  }
});

test("on a phone the rest of the top bar is in a menu", async () => {
  const page = await site.open("", { viewport: { width: 320, height: 640 }, hasTouch: true });
  await page.getByRole("button", { name: "More", exact: true }).tap();
  await page.getByRole("menuitem", { name: "About" }).tap();
  expect(await page.getByRole("dialog").innerText()).toContain("Puerto and Tamir");
});

test.each(["light", "dark"])("axe finds nothing in the %s theme", async (colorScheme) => {
  const page = await site.open("", { colorScheme });
  await solvedValue(page);
  expect(await axeViolations(page)).toEqual([]);
  for (const [name, role] of [
    ["Share", "dialog"],
    ["About and licences", "dialog"],
    ["Export", "menu"],
  ]) {
    await page.getByRole("button", { name, exact: true }).click();
    await page.getByRole(role).waitFor();
    expect(await axeViolations(page), name).toEqual([]);
    await page.keyboard.press("Escape");
  }
  const embed = await site.open(`${fragmentOf(road())}&embed=1`, { colorScheme });
  await solvedValue(embed);
  expect(await axeViolations(embed)).toEqual([]);
});
