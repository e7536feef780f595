import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeEach, expect, test } from "vitest";
import { acceptImport, dropFiles, exported, VALLEY } from "../files.js";
import {
  eventually,
  fragmentOf,
  instanceIn,
  SINGLE_FILE,
  SITE,
  solvedValue,
  useSite,
} from "../harness.js";
import { road } from "../instances.js";

const host = mkdtempSync(join(tmpdir(), "trunkline-"));
const site = useSite(host);
const emptyHost = () => {
  for (const name of readdirSync(host)) rmSync(join(host, name), { recursive: true });
};
beforeEach(() => {
  emptyHost();
  cpSync(SITE, host, { recursive: true });
});
afterAll(() => rmSync(host, { recursive: true }));

async function visit() {
  const page = await site.open(fragmentOf(road()), { serviceWorkers: "allow" });
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  // The page's own look for an update must be over before the test changes the site.
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  return page;
}

/** Replaces the site with a release in which every script has another name. */
function publishNextRelease() {
  const renamed = (text) => text.replace(/(-[\w-]{8})\.js\b/g, "$1-next.js");
  for (const name of readdirSync(host, { recursive: true })) {
    if (!/\.js$|^index\.html$/.test(name)) continue;
    const text = renamed(readFileSync(join(host, name), "utf8"));
    rmSync(join(host, name));
    writeFileSync(join(host, renamed(name)), text.replace('RELEASE = {"id":"', "$&next"));
  }
}

async function useOnDemandParts(page) {
  expect((await exported(page, "SVG")).text).toContain("A road");
  await dropFiles(page, VALLEY);
  await acceptImport(page);
  await solvedValue(page);
  expect((await exported(page, "Nodes")).text).toContain("Quay");
  await page.getByRole("button", { name: "Share", exact: true }).click();
  await page.getByRole("img", { name: "QR code" }).waitFor();
}

test("after one visit everything works without the network", async () => {
  const page = await visit();
  emptyHost();
  await page.context().setOffline(true);
  await page.reload();
  expect(await solvedValue(page)).toBeCloseTo(5, 9);
  await useOnDemandParts(page);
});

test("an update is picked up, and an open tab keeps its own release", async () => {
  const old = await visit();
  const script = (page) => page.locator('script[src*="/index-"]').getAttribute("src");
  publishNextRelease();
  const fresh = await old.context().newPage();
  await fresh.goto(old.url());
  await fresh.getByText("A new version is ready").waitFor();
  await fresh.reload();
  expect(await script(fresh)).toContain("-next.js");
  expect(await solvedValue(fresh)).toBeCloseTo(5, 9);

  expect(await script(old)).not.toContain("-next.js");
  await old.bringToFront();
  await useOnDemandParts(old);
  await old.close();
  await fresh.reload();
  await eventually(() => fresh.evaluate(() => caches.keys())).toEqual([
    expect.stringContaining("next"),
  ]);
});

const share = (page) => page.getByRole("button", { name: "Share", exact: true }).click();
const says = (page, text) => page.locator(".share__offline").getByText(text).waitFor();

const LOSSES = {
  "the cache": async () => caches.delete((await caches.keys())[0]),
  "a part of the cache": async () => {
    const cache = await caches.open((await caches.keys())[0]);
    await cache.delete((await cache.keys()).find(({ url }) => url.endsWith(".wasm")));
  },
  "the worker and the cache": async () => {
    await (await navigator.serviceWorker.ready).unregister();
    await caches.delete((await caches.keys())[0]);
  },
};

test.each(Object.keys(LOSSES))("the loss of %s is admitted, and mended", async (loss) => {
  const page = await visit();
  await page.evaluate(async () =>
    (await caches.open("neighbour")).put("/next-door", new Response()),
  );
  const assets = join(host, "assets");
  const binary = join(
    assets,
    readdirSync(assets).find((name) => name.endsWith(".wasm")),
  );
  const bytes = readFileSync(binary);
  rmSync(binary);
  await (await page.context().newCDPSession(page)).send("Network.clearBrowserCache");
  await page.evaluate(LOSSES[loss]);
  await share(page);
  await says(page, "has not kept the whole page");

  writeFileSync(binary, bytes);
  await eventually(() =>
    page.evaluate(() => {
      const text = document.querySelector(".share__offline").textContent;
      if (text.includes("has not kept")) dispatchEvent(new Event("online"));
      return text;
    }),
  ).toContain("has kept the page");
  emptyHost();
  await page.context().setOffline(true);
  await page.reload();
  expect(await solvedValue(page)).toBeCloseTo(5, 9);
  expect(await page.evaluate(() => caches.keys())).toContain("neighbour");
});

test("what a server adds to the page, or serves beside it, is not kept", async () => {
  const built = readFileSync(join(host, "index.html"), "utf8");
  writeFileSync(join(host, "index.html"), built.replace("</head>", '<meta name="added">$&'));
  writeFileSync(join(host, "added.txt"), "first");
  const page = await visit();
  const read = (file) =>
    page.evaluate(async (url) => (await fetch(url, { cache: "no-store" })).text(), file);
  expect(await read("./")).toBe(built);
  expect(await read("added.txt")).toBe("first");
  writeFileSync(join(host, "added.txt"), "second");
  expect(await read("added.txt")).toBe("second");
});

test("without service workers, Share says that the page cannot be kept", async () => {
  const prepare = (page) => page.addInitScript(() => delete Navigator.prototype.serviceWorker);
  const page = await site.open(fragmentOf(road()), { prepare, serviceWorkers: "allow" });
  await share(page);
  await says(page, "cannot keep the page");
});

test("the single file works from the disk, under a policy of hashes", async () => {
  const page = await site.open(SINGLE_FILE + fragmentOf(road()), { offline: true });
  expect(await solvedValue(page)).toBeCloseTo(5, 9);
  const policy = await page.locator("meta[http-equiv]").getAttribute("content");
  expect(policy).toMatch(/default-src 'none'.*script-src 'sha256-/);
  expect(policy).not.toMatch(/'self'|'unsafe-|http/);
  await page.getByRole("textbox", { name: "Budget" }).fill("7");
  await eventually(() => instanceIn(page.url()).model.budget).toBe(7);
  await page.reload();
  expect(await solvedValue(page)).toBeCloseTo(3, 9);
  expect((await exported(page, "PNG")).name).toBe("a-road.png");
  await useOnDemandParts(page);
});
