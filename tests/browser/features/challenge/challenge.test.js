import { expect, test } from "vitest";
import { generate } from "../../../../web/src/networks/generator/generate.ts";
import { axeViolations, eventually, fragmentOf, settled, useSite } from "../../harness.js";
import { path, road, square } from "../../instances.js";

const site = useSite();

/** Handed in under format version 1. It must open in every later release. */
const FROZEN =
  "#v1=bc_BTsNADIThV0Fz9qERhYNvPAfisI2nqdEmi7JuSxXl3VEgiIA4-9M_8oQLx-plgDaC8MiE4uluLMkgGIqxQp8nuEFxZQ0IrvTuFNB7wTt0J7hBd7OsqHezzA1rPtn-D2P61fpCzXfsRUDr1u3jWPqf9SjbkcyhixN0v4RXuKb_h49Luxxe2YZfCJ0Qt7fl6Z7macAs6Isxby6R2vA2ZQjMazsyCD2mXCk4nK1jQB_m-QM&challenge=1&name=Group%204&revealed=1&attempt=1_compared_0cx5mb7_n0_e1x5.5_1lwkxul";

const start = (instance, options) => site.open(`${fragmentOf(instance)}&challenge=1`, options);
const button = (page, name) => page.getByRole("button", { name, exact: true });
const text = (page, id) => eventually(() => page.getByTestId(id).textContent());

/** Gives the window's point that lies so far east on the road, which is 10 long. */
async function ruler(page) {
  await text(page, "feasibility").toBeTruthy();
  await settled(page);
  const [west, east] = await page
    .locator(".stations circle")
    .evaluateAll((circles) =>
      [circles[0], circles[2]].map((each) => each.getBoundingClientRect().toJSON()),
    );
  const [from, to] = [west, east].map(({ x, width }) => x + width / 2);
  return (along) => [from + ((to - from) * along) / 10, west.y + west.height / 2];
}

async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
  await page.mouse.up();
}

test("a line is built by mouse, compared and handed in", async () => {
  const page = await start(road());
  const at = await ruler(page);
  expect(await page.getByTestId("facility").count()).toBe(0);

  await drag(page, at(6), at(8));
  await text(page, "attempt-length").toBe("2");
  await drag(page, at(8), at(10));
  await drag(page, at(6), at(2));
  await text(page, "feasibility").toBe("Over the budget by 3.");
  await drag(page, at(10), at(7.1));
  await text(page, "feasibility").toBe("Feasible. The budget is used up.");
  await text(page, "attempt-value").toBe("9");
  expect(await page.getByTestId("line-best").count()).toBe(0);

  await button(page, "Compare with the optimum").click();
  await text(page, "verdict").toBe("80% above the optimum Your line costs 4 more.");
  expect(await page.getByTestId("line-best").count()).toBe(1);
  await text(page, "attempt-history").toMatch(/^Drawn before/);
  expect(await axeViolations(page)).toEqual([]);

  await button(page, "Start again").click();
  await page.mouse.click(...at(2));
  await page.mouse.click(...at(8));
  await text(page, "verdict").toMatch(/^Optimal/);
  await page.keyboard.press("Control+z");
  await text(page, "attempt-length").toBe("4");

  const name = "<b>Zoë</b> & co";
  await page.getByLabel("Your name").fill(name);
  await button(page, "Hide the optimum").click();
  await button(page, "Copy to hand in").click();
  await button(page, "Copied").waitFor();
  const marker = await site.open(await page.evaluate(() => navigator.clipboard.readText()));
  await text(marker, "attempt-value").toBe("6");
  await text(marker, "attempt-history").toMatch(/^Changed after/);
  await text(marker, "sender").toBe(`Handed in by ${name}`);
  expect(await marker.locator(".guide").innerText()).not.toMatch(/Your|not the problem/i);
  await button(marker, "Continue this attempt").click();
  expect(await marker.getByLabel("Your name").inputValue()).toBe(name);
});

test("the keyboard alone builds, moves an end to the budget and types its place", async () => {
  // Keys can come faster than frames, and none may be lost or act on an earlier line.
  const page = await start(road({ model: { type: "tactical", budget: 4.7 } }), { lag: 200 });
  await ruler(page);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press("Tab");
  await page.locator(".network-map").focus();
  await press("Enter", "ArrowRight", "Enter");
  await text(page, "attempt-length").toBe("4");
  await press("Tab", "Tab", "ArrowRight", "ArrowRight");
  await text(page, "attempt-length").toBe("4.7");
  await page.getByText("Keyboard and exact distances").press("Enter");
  await page.getByRole("spinbutton", { name: "From east towards middle" }).fill("5.875");
  await press("Enter");
  await text(page, "attempt-length").toBe("4.125");
});

test("taps build whole edges, and a missed root is named", async () => {
  const model = { type: "strategic", discrete: true, alpha: 1.5, root: "east" };
  const phone = { viewport: { width: 390, height: 844 }, hasTouch: true, colorScheme: "dark" };
  const page = await start(road({ model }), phone);
  const at = await ruler(page);
  await page.touchscreen.tap(...at(2));
  await text(page, "feasibility").toBe("It must reach east.");
  await page.touchscreen.tap(...at(7));
  await text(page, "attempt-value").toBe("15");
  expect(await axeViolations(page)).toEqual([]);
});

test("a link of format version 1 opens, and a cut one is explained", async () => {
  const page = await site.open(FROZEN);
  await text(page, "verdict").toBe("10% above the optimum This line costs 0.5 more.");
  await text(page, "attempt-history").toMatch(/^Drawn before/);
  await text(page, "attempt-history").toMatch(/does not record the problem/);
  await text(page, "sender").toBe("Handed in by Group 4");

  const cut = await site.open(FROZEN.slice(0, -9));
  await eventually(() => cut.getByRole("alert").textContent()).toMatch(/cut off or changed/);
});

test("on a dense tree a click builds, and a drag on the tracks only pans", async () => {
  const page = await start(path(1000));
  await text(page, "feasibility").toBe("Nothing is built yet.");
  async function onTrack(share) {
    await settled(page);
    return page.locator(".sketch__reach").evaluate((reach, at) => {
      const tracks = reach.ownerSVGElement.querySelector(".network-map__tracks");
      const point = tracks.getPointAtLength(tracks.getTotalLength() * at);
      const { x, y } = point.matrixTransform(tracks.getScreenCTM());
      return [x, y];
    }, share);
  }
  await page.mouse.click(...(await onTrack(0.3)));
  await page.mouse.click(...(await onTrack(0.6)));
  await text(page, "attempt-length").toBe("5");
  await button(page, "Compare with the optimum").click();
  await eventually(() => page.getByTestId("line-best").getAttribute("d")).toMatch(/(L.*){5}/);
  await drag(page, await onTrack(0.8), await onTrack(0.7));
  // After a drag, clicks are swallowed until a timer has run.
  await settled(page);
  await button(page, "Step back").click();
  await text(page, "attempt-length").toBe("0");
});

test("the undo key takes back a stroke on any keyboard, but not from behind a dialog", async () => {
  const page = await start(road());
  const at = await ruler(page);
  await drag(page, at(6), at(8));
  await text(page, "attempt-length").toBe("2");
  await drag(page, at(8), at(10));
  await text(page, "attempt-length").toBe("4");
  await drag(page, at(6), at(2));
  await text(page, "attempt-length").toBe("8");

  await button(page, "Share").click();
  await page.getByRole("dialog", { name: "Share" }).waitFor();
  await page.keyboard.press("Control+z");
  await page.keyboard.press("Escape");
  await settled(page);
  await text(page, "attempt-length").toBe("8");

  // With Caps Lock, and on a Cyrillic keyboard.
  for (const [key, length] of Object.entries({ Z: "4", я: "2" })) {
    await page.locator("body").dispatchEvent("keydown", { key, code: "KeyZ", ctrlKey: true });
    await text(page, "attempt-length").toBe(length);
  }
});

/** Clicks half way between two nodes, or on one. */
async function clickBetween(page, ...nodes) {
  await settled(page);
  const boxes = await Promise.all(
    nodes.map((node) => page.locator(".stations circle").nth(node).boundingBox()),
  );
  const mean = (of) => boxes.reduce((total, box) => total + of(box), 0) / boxes.length;
  await page.mouse.click(
    mean(({ x, width }) => x + width / 2),
    mean(({ y, height }) => y + height / 2),
  );
}

test("among cycles the line stays a tree, and its way round is handed in", async () => {
  const [a, b, c, d] = [0, 1, 2, 3];
  const page = await start(square());
  await text(page, "feasibility").toBeTruthy();
  for (const edge of [
    [a, d],
    [d, c],
    [c, b],
  ])
    await clickBetween(page, ...edge);
  await text(page, "attempt-length").toBe("13");
  await clickBetween(page, a, b);
  await text(page, "attempt-length").toBe("12");
  await button(page, "Step back").click();
  await clickBetween(page, c, b);
  await button(page, "Compare with the optimum").click();
  await text(page, "verdict").toMatch(/^Optimal/);
  await button(page, "Copy to hand in").click();
  await button(page, "Copied").waitFor();
  // From a to c by d is the longer way, which its ends alone would not tell.
  const marker = await site.open(await page.evaluate(() => navigator.clipboard.readText()));
  await text(marker, "attempt-length").toBe("9");
  await text(marker, "attempt-value").toBe("4");
});

test("while there is no proof, the comparison is with the best found", async () => {
  const page = await start(generate({ shape: "grid", size: 390, weights: "varied", seed: 1 }));
  await page.locator(".sketch__reach").waitFor();
  await page.keyboard.press("Tab");
  await page.locator(".network-map").focus();
  await page.keyboard.press("Enter");
  await button(page, "Compare with the best found").click();
  await text(page, "verdict").toMatch(/above the best found.*not proven; it is at least/);
});

test("a third end is flagged as it is drawn, and who is left out is named", async () => {
  const page = await start({
    version: 1,
    nodes: [..."abcde"].map((id) => ({ id })),
    edges: [..."bcde"].map((to, index) => ({ from: "a", to, length: 2 + index })),
    objective: { type: "trimmed", skip: 1, k: 2 },
    model: { type: "tactical", discrete: true, budget: 9, maxEnds: 2 },
  });
  await text(page, "feasibility").toBeTruthy();
  await settled(page);
  async function clickNode(node) {
    const { x, y, width, height } = await page.locator(".stations circle").nth(node).boundingBox();
    await page.mouse.click(x + width / 2, y + height / 2);
    await settled(page);
  }
  for (const node of [1, 2, 3]) await clickNode(node);
  await text(page, "feasibility").toBe("It has 3 ends, and a path has only 2.");
  expect(await page.locator('[data-too-many-ends="true"] .sketch__end').count()).toBe(3);
  await text(page, "left-out-names").toBe("Left out: e.");
  await clickNode(1);
  await text(page, "attempt-ends").toBe("2");
  await text(page, "feasibility").toMatch(/^Feasible/);
});
