import { createHash } from "node:crypto";
import { createSolver, decodeLink } from "trunkline";
import { expect, test } from "vitest";
import { seededRandom } from "../../../web/src/networks/generator/random.ts";
import { eventually, settled, solvedValue, useSite } from "../harness.js";
import { ACTIONS } from "./random-actions.js";

const COUNT = Number(process.env.TRUNKLINE_ACTIONS ?? 100);
const SEED = Number(process.env.TRUNKLINE_SEED ?? 1);
/** Hurried actions race with the page, so that no two runs are alike. That is for finding faults. */
const IS_HURRIED = Boolean(process.env.TRUNKLINE_HURRY);
/** The address trails the screen, so comparing the two takes a pause. */
const ACTIONS_PER_COMPARISON = 20;

const timeout = 60_000 + 2000 * COUNT;

const site = useSite();
const solver = await createSolver();

function diceOf(seed) {
  const share = seededRandom(seed);
  const pick = (items) => items[Math.floor(share() * items.length)];
  const lots = ACTIONS.flatMap((action) => Array(Math.round(action[1] * 10)).fill(action));
  return { share, pick, action: () => pick(lots) };
}

/**
 * Stops the page's clock. The function returned lets the page finish what an action began, so that
 * a seed leads the same way on any machine.
 */
async function pace(page) {
  const downloads = new Set();
  page.on("request", (request) => {
    if (/assets\/(?!.*(worker|workbook)).*\.(js|css)$/.test(request.url())) downloads.add(request);
  });
  for (const end of ["requestfinished", "requestfailed"]) {
    page.on(end, (request) => downloads.delete(request));
  }
  page.on("load", () => downloads.clear());
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(3_600_000);

  // An observer reports after a real frame, which the stopped clock does not hold up.
  const isBusyAfterFrame = () =>
    new Promise((resolve) => {
      const observer = new IntersectionObserver(() => {
        observer.disconnect();
        resolve(window.busyWorkers.size > 0);
      });
      observer.observe(document.body);
    });
  async function finishWork() {
    // A hard problem is left to run.
    const deadline = Date.now() + 10_000;
    for (let isBusy = true; isBusy && Date.now() < deadline; ) {
      const wasLoading = downloads.size > 0;
      isBusy = (await page.evaluate(isBusyAfterFrame)) || wasLoading || downloads.size > 0;
    }
  }
  return async () => {
    await finishWork();
    await page.clock.runFor(20);
    await page.clock.fastForward(700);
    await finishWork();
  };
}

/** "agrees", "no value" or what is wrong. */
async function compare(page) {
  const { link, shown, status, isTooLarge } = await page.evaluate(() => ({
    link: location.hash,
    shown: document.querySelector('[data-testid="objective-value"]')?.dataset.value,
    status: document.querySelector('[data-testid="status"]')?.textContent,
    isTooLarge: document.body.textContent.includes("too large for a link"),
  }));
  if (isTooLarge || link === "#class") return "no value";
  const { instance } = decodeLink(link);
  if (shown === undefined || !status?.includes("Proven optimal")) return "no value";
  const { value, lowerBound } = solver.solve(instance, { timeLimit: 5 });
  const slack = 1e-6 * Math.abs(value);
  const agrees = Number(shown) >= lowerBound - slack && Number(shown) <= value + slack;
  return agrees ? "agrees" : `${shown} is shown, but ${link} gives ${value}`;
}

test(`${COUNT} random actions from seed ${SEED} break nothing`, { timeout }, async () => {
  const dice = diceOf(SEED);
  const log = [];
  const errors = [];
  let agreements = 0;
  const page = await site.open("", {
    reducedMotion: "no-preference",
    prepare(page) {
      page.on("pageerror", (error) => errors.push(error.stack));
      page.on("filechooser", () => "Listening keeps the chooser closed.");
      return page.addInitScript(() => {
        window.print = () => dispatchEvent(new Event("beforeprint"));
      });
    },
  });
  await solvedValue(page);
  await settled(page);
  const rest = IS_HURRIED ? () => {} : await pace(page);
  async function expectAgreement() {
    let verdict;
    await eventually(async () => {
      await rest();
      verdict = await compare(page).catch(String);
      return verdict;
    }).toMatch(/^(agrees|no value)$/);
    if (verdict === "agrees") agreements += 1;
  }

  try {
    while (log.length < COUNT) {
      if (log.length % ACTIONS_PER_COMPARISON === 0) await expectAgreement();
      const [name, , act] = dice.action();
      log.push(`${name}: ${await act(page, dice, rest)}`);
      await rest();
      expect(errors).toEqual([]);
    }
    await expectAgreement();
  } catch (error) {
    // In a hurry, the seed alone may not lead here again.
    console.error([`After ${log.length} actions, at ${page.url()}`, ...log.slice(-15)].join("\n"));
    throw error;
  }
  expect(agreements).toBeGreaterThan(0);
  const way = createHash("sha1").update(log.join()).digest("hex").slice(0, 8);
  console.log(
    `${log.length} actions, ${new Set(log).size} distinct, ${agreements} comparisons, way ${way}`,
  );
});
