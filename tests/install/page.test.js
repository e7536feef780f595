// The page in the installed package: `open`, `link` and `site`.

import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import jsQR from "jsqr";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { ownAddresses } from "../../wasm/dist/cli/page/room.js";
import { instanceIn, launchChromium, serve, solvedValue } from "../browser/harness.js";
import { ask, commandLineIn } from "./command-line.js";
import { useInstalledPackage } from "./outside.js";

const { folder } = useInstalledPackage();
const { trunkline, open, opened } = commandLineIn(folder);
const read = (path) => readFileSync(join(folder, path), "utf8");
const write = (path, text) => writeFileSync(join(folder, path), text);
const digestOf = (text) => createHash("sha256").update(text).digest("hex");

const ROADS = ["roads.csv", "--objective", "median", "--budget", "3"];
const ANY_PORT = ["--port", "0"];
const PATIENCE = { timeout: 30_000 };
/** An invented name, so that a page from 127.0.0.1 is no secure context. */
const ROOM = "room.test";

const pair = (title, more) => ({
  title,
  nodes: [
    { id: "a", weight: 1 },
    { id: "b", weight: 1 },
  ],
  edges: [{ from: "a", to: "b", length: 10 }],
  objective: { type: "median" },
  model: { type: "tactical", budget: 1 },
  ...more,
});
const TITLE = "</script><!-- $& Ünï";

let browser;
beforeAll(async () => {
  write("roads.csv", "from,to,length\na,b,2\nb,c,1\nb,d,4\n");
  write("pair.json", JSON.stringify(pair(TITLE)));
  // Noise does not compress, so few nodes are too large for a link and still quick to draw.
  const noise = Array.from({ length: 25_000 }, (_, at) => digestOf(`${at}`)).join("");
  write("large.json", JSON.stringify(pair("Large", { meta: { noise } })));
  browser = await launchChromium(
    `--host-resolver-rules=MAP ${ROOM} 127.0.0.1`,
    "--no-proxy-server",
  );
});
afterAll(() => browser?.close());

async function visit(address, context) {
  const page = await (context ?? browser).newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  await page.goto(address);
  return page;
}

async function newVisitor() {
  const context = await browser.newContext();
  onTestFinished(() => context.close());
  return context;
}

const button = (within, name) => within.getByRole("button", { name, exact: true });

/** What Ctrl+V gives, as plain HTTP cannot read the clipboard. */
async function pasted(context) {
  const page = await context.newPage();
  await page.setContent("<textarea></textarea>");
  await page.locator("textarea").press("ControlOrMeta+V");
  const text = await page.locator("textarea").inputValue();
  await page.close();
  return text;
}

/** Each character is two modules, of which the drawn ones are light. */
function scan(output) {
  const scale = 4;
  const lines = output.split("\n").filter((line) => /^[█▀▄ ]+$/.test(line));
  const rows = lines.flatMap((line) =>
    ["█▀", "█▄"].map((light) => [...line].map((block) => (light.includes(block) ? 255 : 0))),
  );
  const pixels = rows.flatMap((row) =>
    Array(scale)
      .fill(row.flatMap((level) => Array(4 * scale).fill(level)))
      .flat(),
  );
  return jsQR(Uint8ClampedArray.from(pixels), rows[0].length * scale, rows.length * scale)?.data;
}

describe("open", () => {
  test("shows each file in turn on one port, also one too large for a link", async () => {
    const visitor = await newVisitor();
    const first = await open([...ROADS, ...ANY_PORT]);
    expect(first.address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    await expect.poll(opened, PATIENCE).toBe(first.address);
    const page = await visit(first.address, visitor);
    expect(await solvedValue(page)).toBe(4);
    await page.waitForURL(/#v1=/);
    const linked = await visit(page.url(), visitor);
    expect(await first.stop()).toEqual([0, null]);

    for (const [file, title] of [
      ["large.json", "Large"],
      ["pair.json", TITLE],
    ]) {
      const { address, stop } = await open([file, "--port", first.port, "--no-open"]);
      for (const arrive of [() => page.reload(), () => page.reload(), () => page.goto(address)]) {
        await arrive();
        expect(await solvedValue(page)).toBe(9);
        expect(await page.title()).toBe(`${title} · Trunkline`);
      }
      await linked.reload();
      expect(await solvedValue(linked)).toBe(4);
      expect(opened).toThrow(/ENOENT/);
      await stop();
    }
  });

  test("replaces the offline copy that a static host left at its address", async () => {
    const host = await serve(join(folder, "node_modules/trunkline/web/dist"), "/");
    const [home] = host.resolvedUrls.local;
    const page = await visit(home, await newVisitor());
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await page.goto("about:blank");
    await host.close();
    await open(["pair.json", "--port", new URL(home).port]);
    await page.goto(home);
    await expect.poll(() => page.title(), PATIENCE).toBe(`${TITLE} · Trunkline`);
  });

  test("serves the page with its licences, and nothing else", async () => {
    const { port } = await open([...ROADS, ...ANY_PORT]);
    const statusOf = async (path, options) => (await ask(port, path, options)).status;
    expect((await ask(port, "/third-party-licences.txt")).body).toContain("## preact");
    expect(await ask(port, "/?from=slide", { method: "HEAD" })).toMatchObject({
      status: 200,
      body: "",
      headers: { "cache-control": "no-store", "content-type": "text/html; charset=utf-8" },
    });
    for (const path of ["/roads.csv", "/assets/", "/../../package.json", "/%2e%2e/x", "/%", "//"]) {
      expect(await statusOf(path), path).toBe(404);
    }
    expect(await statusOf("/", { method: "POST" })).toBe(405);
    expect(await statusOf("/", { headers: { host: `localhost:${port}` } })).toBe(200);
    for (const host of [ROOM, `localhost.${ROOM}`, `127.0.0.1.${ROOM}:${port}`]) {
      expect(await statusOf("/", { headers: { host } }), host).toBe(403);
    }
  });

  test("needs no file and no browser, and steps past a busy port unless it was chosen", async () => {
    const first = await open([], { BROWSER: join(folder, "missing") });
    await expect.poll(() => first.output.stderr, PATIENCE).toContain("Open the address yourself");
    expect((await ask(first.port, "/")).status).toBe(200);
    expect((await open([])).port).not.toBe(first.port);
    expect(trunkline("open", "--port", first.port)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("the port is in use"),
    });
  });

  test("--host gives the room a code, and links that copy without HTTPS", async () => {
    const { address, port, output } = await open([`--host=${ROOM}`, ...ROADS, ...ANY_PORT]);
    expect(address).toBe(`http://${ROOM}:${port}/`);
    expect(scan(output.stdout)).toBe(address);

    const student = await newVisitor();
    const page = await visit(address, student);
    expect(await page.evaluate(() => isSecureContext)).toBe(false);
    expect(await solvedValue(page)).toBe(4);
    await button(page, "Copy link").click();
    const link = await pasted(student);
    expect(link.split("#")[0]).toBe(address);
    expect(instanceIn(link).model.budget).toBe(3);
    await button(page, "Share").click();
    await button(page.getByRole("dialog"), "Copy HTML").click();
    expect(await pasted(student)).toContain(`<iframe src="${address}#v1=`);

    const lecturer = await visit(`http://127.0.0.1:${port}/`);
    await lecturer.waitForURL(/127\.0\.0\.1.*#v1=/);
    await button(lecturer, "Share").click();
    expect(await lecturer.getByRole("textbox", { name: "Link", exact: true }).inputValue()).toBe(
      link,
    );
  });

  test("--host may stand before a file, and Share has a code for a network too large for a link", async () => {
    const { port } = await open(["--host", "large.json", ...ANY_PORT]);
    expect((await ask(port, "/")).body).toContain('"title":"Large"');
    const { address } = await open([`--host=${ROOM}`, "large.json", ...ANY_PORT]);
    const page = await visit(address);
    await button(page, "Share").click();
    expect(await page.getByRole("dialog").getByRole("figure").innerText()).toContain("is served");
    expect(await page.getByRole("textbox", { name: "Address", exact: true }).inputValue()).toBe(
      address,
    );
  });

  test("the room's address is that of a real adapter", () => {
    const adapter = (address, internal = false) => [{ address, family: "IPv4", internal }];
    const adapters = {
      lo: adapter("127.0.0.1", true),
      docker0: adapter("198.51.100.1"),
      wlan0: [{ address: "2001:db8::1", family: "IPv6" }, ...adapter("192.0.2.7")],
    };
    expect(ownAddresses(adapters)).toEqual(["192.0.2.7", "198.51.100.1"]);
  });
});

describe("link and site", () => {
  test("a link opens the package's own page, or a copy of the site", async () => {
    const local = trunkline("link", ...ROADS);
    expect(local.stderr).toContain("only on this computer");
    expect(await solvedValue(await visit(local.stdout.trim()))).toBe(4);

    expect(trunkline("site", "public/course").status).toBe(0);
    const host = await serve(join(folder, "public/course"));
    onTestFinished(() => host.close());
    const { stdout } = trunkline("link", "pair.json", "--base", host.resolvedUrls.local[0]);
    expect(instanceIn(stdout)).toMatchObject(pair(TITLE));
    expect(await solvedValue(await visit(stdout.trim()))).toBe(9);
  });

  test("site replaces and removes only its own unchanged files", () => {
    mkdirSync(join(folder, "home"));
    write("home/index.html", "mine");
    expect(trunkline("site", "home")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("index.html"),
    });
    expect(readdirSync(join(folder, "home"))).toEqual(["index.html"]);
    expect(read("home/index.html")).toBe("mine");

    const earlier = ["index.html", "stale.js", "edited.js", "../outside.txt"];
    for (const path of earlier) write(`home/${path}`, "old");
    const sha256 = Object.fromEntries(earlier.map((path) => [path, digestOf("old")]));
    write("home/.trunkline-site.json", JSON.stringify({ sha256 }));
    write("home/edited.js", "mine");
    write("home/notes.txt", "mine");
    expect(trunkline("site", "home").status).toBe(0);
    expect(read("home/index.html")).toContain("<title>Trunkline");
    expect(readdirSync(join(folder, "home"))).not.toContain("stale.js");
    expect(["home/edited.js", "home/notes.txt", "outside.txt"].map(read)).toEqual([
      "mine",
      "mine",
      "old",
    ]);
  });
});

test.each([
  ["link large.json", /too long.*trunkline open/],
  ["link roads.csv --base ftp://example.org", /--base needs a web address/],
  ["open --port 65536", /--port needs a whole number/],
  ["open --host=a/b", /--host needs a name/],
  ["open --budget 3", /--budget needs a file/],
  ["open missing.csv", /no such file/],
  ["site", /Name one folder/],
  ["site roads.csv", /a file stands where a folder is needed/],
])("%s is refused", (line, message) => {
  expect(trunkline(...line.split(" "))).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});
