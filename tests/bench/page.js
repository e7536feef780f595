// Times the built page's main thread while a tree is opened and used, as a Markdown table.
// Arguments are node counts. `TRUNKLINE_SITE` and `CHROMIUM` name another build and browser.

import { cpus } from "node:os";
import { chromium } from "playwright-core";
import { createSolver } from "trunkline";
import { preview } from "vite";
import { dropFiles } from "../browser/files.js";
import { fragmentOf, SITE, solvedValue } from "../browser/harness.js";
import { instanceOf } from "./instances.js";

const solver = await createSolver();
const VIEWPORT = { width: 1280, height: 720 };
/** The trade-off curve is traced meanwhile, and the slider's stops are solved ahead. */
const SETTLE_MS = 3000;
const STEPS = 20;
/** Long enough for the link, which a large tree writes at rest, to count towards its action. */
const REST_MS = 1000;
/** Between two presses of a key, or two steps of a slow drag. */
const PAUSE_MS = 100;

/** Each action takes a number of steps, and returns it. */
const ACTIONS = {
  async open(page) {
    await page.getByRole("button", { name: "Open network" }).click();
    await page.getByRole("dialog").waitFor({ state: "detached" });
    await solvedValue(page);
    return 1;
  },
  async slider(page, size) {
    const steps = size > 50_000 ? 2 : STEPS;
    await page.getByRole("slider", { name: "Budget" }).focus();
    for (let step = 0; step < steps; step += 1) {
      await page.keyboard.press("ArrowRight");
      await solvedValue(page);
    }
    return steps;
  },
  async hover(page) {
    await page.mouse.move(900, 260, { steps: STEPS });
    return STEPS;
  },
  async zoom(page) {
    for (let step = 0; step < STEPS; step += 1) await page.mouse.wheel(0, -40);
    return STEPS;
  },
  async pan(page) {
    await page.mouse.down();
    await page.mouse.move(700, 300, { steps: STEPS });
    await page.mouse.up();
    return STEPS;
  },
};

/** Times are the thread's own, so other work on the machine does not count. */
async function measure(browser, page, action) {
  await browser.startTracing(page, { categories: ["toplevel"] });
  const steps = await action();
  await page.waitForTimeout(REST_MS);
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const mains = traceEvents.filter(({ args }) => args?.name === "CrRendererMain");
  const tasks = traceEvents
    .filter(({ name }) => name === "ThreadControllerImpl::RunTask")
    .filter(({ tid }) => mains.some((main) => main.tid === tid))
    .map(({ tdur = 0 }) => tdur / 1000);
  const total = tasks.reduce((sum, time) => sum + time, 0);
  return `${Math.round(total / steps)} (${Math.round(Math.max(...tasks))})`;
}

const median = (values) => Math.round(values.sort((a, b) => a - b)[Math.floor(values.length / 2)]);

/**
 * Runs in the page. Notes when the key or the mouse asked for each budget, and when each line had
 * been painted. A line's length tells the budget that it answers, as all of that is spent.
 */
function watchPaints() {
  const [moves, paints] = [[], []];
  Object.assign(window, { moves, paints });
  let time;
  function noteTime(event) {
    time = (event.getCoalescedEvents?.()[0] ?? event).timeStamp;
  }
  for (const type of ["keydown", "pointerdown", "pointermove"])
    addEventListener(type, noteTime, true);
  addEventListener(
    "input",
    ({ target }) => moves.push({ time, budget: Number(target.value) }),
    true,
  );
  let shown;
  new MutationObserver(() => {
    const text = document.querySelector(".figures dd")?.textContent;
    if (text === shown || !document.querySelector(".facility")) return;
    shown = text;
    const length = Number(text.replaceAll(",", ""));
    // A task that is queued during a frame runs once that frame has been drawn.
    requestAnimationFrame(() => setTimeout(() => paints.push({ time: performance.now(), length })));
  }).observe(document, { subtree: true, childList: true, characterData: true });
}

/** From navigation to the first solved picture, for a new visitor. */
async function openAndTime(browser, url) {
  const page = await browser.newPage({ viewport: VIEWPORT });
  await page.addInitScript(watchPaints);
  await page.goto(url);
  await page.waitForFunction(() => window.paints.length > 0);
  return { page, time: await page.evaluate(() => window.paints[0].time) };
}

/** How long each move waited for its line or, if it was overtaken, for a later one. */
async function waitsOf(page) {
  const isAnswered = () => window.paints.at(-1).length >= window.moves.at(-1).budget;
  await page.waitForFunction(isAnswered, undefined, { polling: 100 });
  const [moves, paints] = await page.evaluate(() => [window.moves, window.paints]);
  return moves.map(
    ({ time, budget }) =>
      paints.find((paint) => paint.time > time && paint.length >= budget).time - time,
  );
}

async function drag(page, slider, pause) {
  const { x, y, width, height } = await slider.boundingBox();
  const share = await slider.evaluate((input) => input.value / input.max);
  const start = x + height / 2 + (width - height) * share;
  await page.mouse.move(start, y + height / 2);
  await page.mouse.down();
  for (let step = 1; step <= 2 * STEPS; step += 1) {
    await page.mouse.move(start + 2 * step, y + height / 2);
    if (pause > 0) await page.waitForTimeout(pause);
  }
  await page.mouse.up();
}

/** Ways to raise the budget 2 × STEPS times. */
const MOVES = {
  async keys(page, slider) {
    await slider.focus();
    for (let step = 0; step < 2 * STEPS; step += 1) {
      await page.keyboard.press("ArrowRight");
      await page.waitForTimeout(PAUSE_MS);
    }
  },
  "slow drag": (page, slider) => drag(page, slider, PAUSE_MS),
  /** A move for each frame, which waits for no answer. */
  "fast drag": (page, slider) => drag(page, slider, 0),
};

async function printLatencies(browser, url) {
  const firsts = [];
  for (let visit = 0; visit < 5; visit += 1) {
    const { page, time } = await openAndTime(browser, url);
    firsts.push(time);
    await page.close();
  }
  console.log(`Navigation to the first solved picture: ${median(firsts)} ms.\n`);

  const instance = instanceOf(solver, {
    size: 1000,
    model: "continuous tactical",
    objective: "linear",
  });
  console.log("From a slider move to its repainted optimum on 1,000 nodes with linear λ, in ms.\n");
  console.log(
    `| By | median | slowest | main thread a move (longest task) |\n${"|---".repeat(4)}|`,
  );
  /** Hands `use` a fresh page, and the moves to make on it. */
  async function onFreshPage(move, settleMs, use) {
    const { page } = await openAndTime(browser, url + fragmentOf(instance));
    await page.waitForTimeout(settleMs);
    const outcome = await use(page, async () => {
      await move(page, page.getByRole("slider", { name: "Budget" }));
      return waitsOf(page);
    });
    await page.close();
    return outcome;
  }
  const rows = [
    ...Object.entries(MOVES),
    ["fast drag, before anything is solved ahead", MOVES["fast drag"], 0],
  ];
  for (const [name, move, settleMs = SETTLE_MS] of rows) {
    // Tracing takes time itself, so the waits come from a run without it.
    const waits = await onFreshPage(move, settleMs, (_, run) => run());
    const work = await onFreshPage(move, settleMs, (page, run) =>
      measure(browser, page, async () => (await run()).length),
    );
    console.log(`| ${name} | ${median(waits)} | ${Math.round(Math.max(...waits))} | ${work} |`);
  }
  console.log();
}

const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [1000, 5000, 250_000];
const server = await preview({
  configFile: false,
  build: { outDir: SITE },
  preview: { host: "127.0.0.1", port: 0 },
});
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
});
await printLatencies(browser, server.resolvedUrls.local[0]);
console.log(
  `Milliseconds a step (longest task); Chromium ${browser.version()}, ${cpus()[0].model}.`,
);
console.log(`\n| Nodes | ${Object.keys(ACTIONS).join(" | ")} |\n${"|---".repeat(6)}|`);
for (const size of sizes) {
  const page = await browser.newPage({ viewport: VIEWPORT });
  page.setDefaultTimeout(120_000);
  await page.goto(server.resolvedUrls.local[0]);
  await solvedValue(page);
  const instance = instanceOf(solver, { size, model: "continuous tactical", objective: "median" });
  await dropFiles(page, { "tree.json": JSON.stringify(instance) });
  await page.locator('.import[aria-busy="false"] .preview__totals').waitFor();
  const cells = [];
  for (const action of Object.values(ACTIONS)) {
    cells.push(await measure(browser, page, () => action(page, size)));
  }
  console.log(`| ${size.toLocaleString("en")} | ${cells.join(" | ")} |`);
  await page.close();
}
await browser.close();
await server.close();
