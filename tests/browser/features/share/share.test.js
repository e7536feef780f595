import { readFile } from "node:fs/promises";
import jsQR from "jsqr";
import { expect, test } from "vitest";
import { eventually, fragmentOf, instanceIn, solvedValue, useSite } from "../../harness.js";
import { path, road } from "../../instances.js";

const site = useSite();
const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());
const field = (page, name) => page.getByRole("textbox", { name, exact: true });

async function openShare(link, options) {
  const page = await site.open(link, options);
  await page.getByRole("button", { name: "Share", exact: true }).press("Enter");
  await page.getByRole("dialog").waitFor();
  return page;
}

/** Reads the code from a screenshot, as a camera would. */
async function scan(page) {
  return read(page, await page.getByRole("img", { name: "QR code" }).screenshot());
}

async function read(page, png) {
  const { grey, width, height } = await page.evaluate(async (base64) => {
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    const image = await createImageBitmap(new Blob([bytes]), { resizeWidth: 600 });
    const { width, height } = image;
    const context = new OffscreenCanvas(width, height).getContext("2d");
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, width, height);
    return { grey: data.filter((_, at) => at % 4 === 0).join(), width, height };
  }, png.toString("base64"));
  const pixels = grey.split(",").flatMap((level) => [level, level, level, 255]);
  return jsQR(Uint8ClampedArray.from(pixels), width, height)?.data;
}

test("the QR code holds the link and its view, and a local link can be sent elsewhere", async () => {
  const page = await openShare(`${fragmentOf(road())}&future=yes`, { colorScheme: "dark" });
  expect(await page.getByRole("dialog").innerText()).toContain("only on this computer");
  await field(page, "Published address").fill("example.org/course/");
  expect(await page.getByRole("dialog").innerText()).not.toContain("this computer");
  await page.getByRole("dialog").getByRole("button", { name: "Copy link" }).press("Enter");
  await page.getByRole("button", { name: "Copied" }).waitFor();
  const link = await clipboard(page);
  expect(link).toMatch(/^https:\/\/example\.org\/course\/#v1=.*&future=yes$/);
  expect(instanceIn(link).title).toBe("A road");
  expect(await scan(page)).toBe(link);
});

test("the code covers the whole page on request, and is saved as a picture", async () => {
  const page = await openShare(fragmentOf(road()));
  const link = await field(page, "Link").inputValue();
  await page.getByRole("button", { name: "Full screen" }).click();
  const full = page.getByRole("dialog", { name: "QR code for the room" });
  expect(await full.boundingBox()).toEqual({ x: 0, y: 0, ...page.viewportSize() });
  expect((await full.getByRole("img", { name: "QR code" }).boundingBox()).height).toBe(720);
  await full.getByRole("button", { name: "Close" }).click();
  await page.waitForFunction(() => !document.fullscreenElement);

  const saved = page.waitForEvent("download");
  await page.getByRole("button", { name: "Download", exact: true }).click();
  expect(await read(page, await readFile(await (await saved).path()))).toBe(link);
});

test("a link that no QR code holds is explained, and can still be copied", async () => {
  const page = await openShare(fragmentOf(path(1000)));
  expect(await page.getByRole("dialog").innerText()).toContain("Too long for a QR code");
  expect(await page.getByRole("img", { name: "QR code" }).count()).toBe(0);
  expect(instanceIn(await field(page, "Link").inputValue()).nodes).toHaveLength(1000);
});

test("the snippet embeds a working view that leads to the full page", async () => {
  const title = '"><img src=x onerror=f()>';
  const page = await openShare(fragmentOf(road({ title })), { hasTouch: true });
  await page.getByRole("button", { name: "Copy HTML" }).tap();
  await eventually(() => clipboard(page)).toContain("<iframe");
  const body = await clipboard(page);
  const host = new URL("lecture.html", page.url()).href;
  await page.route(host, (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto(host);
  expect(await page.locator("body > *").count()).toBe(1);
  expect(await page.locator("iframe").getAttribute("title")).toBe(title);

  const [, frame] = page.frames();
  expect(await solvedValue(frame)).toBeCloseTo(5, 9);
  expect(await frame.getByRole("banner").count()).toBe(0);
  expect(await frame.getByTestId("status").innerText()).toContain("Proven optimal");
  expect(await frame.getByRole("button", { name: /Pin|Proven/ }).count()).toBe(0);
  await frame.getByRole("textbox", { name: "Budget" }).fill("7");
  expect(await solvedValue(frame)).toBeCloseTo(3, 9);
  const [full] = await Promise.all([
    page.waitForEvent("popup"),
    frame.getByRole("link", { name: "full page" }).tap(),
  ]);
  expect(await solvedValue(full)).toBeCloseTo(3, 9);
  expect(await full.getByRole("banner").count()).toBe(1);
});

test("an embedded link that is faulty shows why, and no tree", async () => {
  const page = await site.open(`${fragmentOf(road({ version: 2 }))}&embed=1`);
  expect(await page.getByRole("alert").innerText()).toContain("newer");
  expect(await page.locator(".network-map").count()).toBe(0);
});
