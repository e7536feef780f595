import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { preview } from "vite";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { holdBack, LAG_MS } from "./lag.js";

const WEB = fileURLToPath(new URL("../../web", import.meta.url));
/** The built page. `TRUNKLINE_SITE` names another build of it. */
export const SITE = process.env.TRUNKLINE_SITE ?? join(WEB, "dist");
export const SINGLE_FILE = pathToFileURL(join(SITE, "trunkline.html")).href;
const SUB_PATH = "/courses/location/";
const BROWSERS = {
  // The shell is the same engine without the browser's own windows, which every visitor would pay for.
  CHROMIUM: ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"],
  FIREFOX: ["firefox-esr", "firefox"],
};
const OFFLINE_FLAGS = ["--disable-quic", "--disable-background-networking", "--disable-sync"];
const UNWANTED_FEATURES = [
  // Each new visitor would start two processes more, which doubles the cost of a test.
  "WebUIOmniboxPopup,WebUIOmniboxAimPopup,SpareRendererForSitePerProcess",
  // Playwright turns these off, but Chromium heeds only the last such list.
  "AimEnabled,AvoidCorsURLLoaderRestartOnRedirect,AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose,HttpsFirstBalancedModeAutoEnable,HttpsUpgrades,LensOverlay",
  "MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,PaintHolding,PreconnectToSearch",
  "SuppressFullscreenFromUnfocusedView,ThirdPartyStoragePartitioning",
];
const TIMEOUT_MS = 30_000;

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

export function findBrowser(variable) {
  const folders = process.env.PATH.split(delimiter);
  const found =
    process.env[variable] ??
    BROWSERS[variable]
      .flatMap((name) => folders.map((folder) => join(folder, name)))
      .find(isExecutable);
  if (!found)
    throw new Error(
      `No ${BROWSERS[variable][0]} on PATH. Install it, or set ${variable} to its path.`,
    );
  return found;
}

export const launchChromium = (...flags) =>
  chromium.launch({
    executablePath: findBrowser("CHROMIUM"),
    args: [...OFFLINE_FLAGS, `--disable-features=${UNWANTED_FEATURES.join()}`, ...flags],
  });

/** Vite would compress every file anew for every visitor. */
const uncompressed = {
  name: "uncompressed",
  configurePreviewServer({ middlewares }) {
    middlewares.use((request, _, next) => {
      delete request.headers["accept-encoding"];
      next();
    });
  },
};

export function serve(folder = SITE, base = SUB_PATH) {
  return preview({
    configFile: false,
    root: WEB,
    build: { outDir: folder },
    base,
    appType: "mpa",
    logLevel: "silent",
    plugins: [uncompressed],
    preview: { host: "127.0.0.1", port: 0 },
  });
}

/** Keeps the set of the workers that owe the page an answer. */
function watchWorkers() {
  window.busyWorkers = new Set();
  window.Worker = class extends Worker {
    constructor(...values) {
      super(...values);
      this.addEventListener("message", ({ data }) => {
        if (data.type === "done" || data.type === "failed") window.busyWorkers.delete(this);
      });
    }
    postMessage(request) {
      window.busyWorkers.add(this);
      super.postMessage(request);
    }
    terminate() {
      window.busyWorkers.delete(this);
      super.terminate();
    }
  };
}

/**
 * Serves the built page under a sub-path for the calling test file. Each `open` is a new visitor.
 * An uncaught error, a breach of the security policy or a request to elsewhere fails the test.
 */
export function useSite(folder = SITE) {
  let server;
  let browser;
  let faults = [];

  beforeAll(async () => {
    server = await serve(folder);
    browser = await launchChromium();
  });

  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    const found = faults;
    faults = [];
    expect(found).toEqual([]);
  });

  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });

  return {
    /** Opens a fragment or a whole link. `prepare` gets the page before it loads. */
    async open(link = "", { prepare, lag = LAG_MS, ...contextOptions } = {}) {
      const [home] = server.resolvedUrls.local;
      const context = await browser.newContext({
        viewport: { width: 1280, height: 720 },
        permissions: ["clipboard-read", "clipboard-write"],
        // Routes do not see what a service worker answers.
        serviceWorkers: "block",
        // Otherwise each click is followed by frames that are drawn in software.
        reducedMotion: "reduce",
        ...contextOptions,
      });
      context.setDefaultTimeout(TIMEOUT_MS);
      if (lag > 0) await holdBack(context, lag);
      await context.addInitScript(watchWorkers);
      context.on("request", (request) => {
        const url = request.url();
        const own = link.startsWith("file:") ? link.replace(/#.*/, "") : home;
        if (!url.startsWith(own) && !/^(blob|data):/.test(url)) faults.push(`Request for ${url}`);
      });
      const page = await context.newPage();
      page.on("pageerror", (error) => faults.push(error.message));
      page.on("console", (message) => {
        if (message.text().includes("Content Security Policy")) faults.push(message.text());
      });
      await prepare?.(page);
      await page.goto(new URL(link, home).href);
      return page;
    },
  };
}

/** Makes a link as a teacher would, without the package, so JSON text may also be invalid. */
export function fragmentOf(instance) {
  const json = typeof instance === "string" ? instance : JSON.stringify(instance);
  return `#v1=${deflateRawSync(json).toString("base64url")}`;
}

export function instanceIn(link) {
  const [, data] = /#v1=([\w-]+)/.exec(link);
  return JSON.parse(inflateRawSync(Buffer.from(data, "base64url")));
}

/** Waits for the current problem's finished value. */
export async function solvedValue(page) {
  const value = await page.waitForFunction(
    () => document.querySelector('[data-testid="objective-value"]')?.dataset.value,
  );
  return Number(await value.jsonValue());
}

/**
 * Waits until the workers have answered and all is drawn at its final size. Until then the tree may
 * be missing or move, as it is measured a frame after each change around it.
 */
export function settled(page) {
  return page.evaluate(async () => {
    for (let calmFrames = 0; calmFrames < 2; ) {
      const isCalm = window.busyWorkers.size === 0 && document.fonts.status === "loaded";
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      calmFrames = isCalm && window.busyWorkers.size === 0 ? calmFrames + 1 : 0;
    }
  });
}

/** The address as the page has it. `page.url()` hears of a change a moment later. */
export const addressOf = (page) => page.evaluate(() => location.href);

/** Changes the fragment as pasting a link does, and returns once the page has reacted. */
export function followLink(page, fragment) {
  return page.evaluate(
    (hash) =>
      new Promise((resolve) => {
        if (location.hash === hash) return resolve();
        // The page listened first, and renders before the next listener is called.
        addEventListener("hashchange", () => resolve(), { once: true });
        location.hash = hash;
      }),
    fragment,
  );
}

/** Each rule that axe finds broken, with where. Whatever is stale or fading would lack contrast. */
export async function axeViolations(page, within = "html") {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  await settled(page);
  return page.evaluate(async (selector) => {
    for (const animation of document.getAnimations()) animation.finish();
    const options = { resultTypes: ["violations"], preload: false };
    const { violations } = await window.axe.run(selector, options);
    return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
  }, within);
}

export const eventually = (read) => expect.poll(read, { timeout: TIMEOUT_MS });

/** Drags a slider's thumb with the mouse to a share of its travel. */
export async function dragSlider(page, name, share) {
  const slider = page.getByRole("slider", { name });
  await settled(page);
  const { x, y, width, height } = await slider.boundingBox();
  const start = await slider.evaluate(
    (input) => (input.value - input.min) / (input.max - input.min),
  );
  await page.mouse.move(x + width * start, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width * share, y + height / 2, { steps: 20 });
  await page.mouse.up();
}
