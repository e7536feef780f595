import { expect, test } from "vitest";
import { LESSONS } from "../../../../web/src/features/lessons/catalogue.ts";
import { sightsOf } from "../../../../web/src/features/lessons/sights.ts";
import { followLink, settled, useSite } from "../../harness.js";

const site = useSite();

const SCREENS = {
  projector: { viewport: { width: 1280, height: 720 } },
  // What a browser's own bars leave of 390 × 844.
  phone: { viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true },
};

const SELECTORS = {
  map: ".network-map",
  slider: ".amount .slider",
  model: ".problem .section",
  objective: '.lambda[data-free="true"], .objectives__parameters',
  value: ".result__verdict",
  bars: ".chart:has(.bars__bar)",
  curve: ":is(.chart, .locked--chart):has(.curve__line)",
  strip: ".app__strip",
  title: ".guide__head",
};
const LOWEST_MAP = 130;

/** Runs in the page. Names each part that is missing, cut off or covered. */
function outOfSight(selectors) {
  return selectors.filter((selector) => {
    const part = document.querySelector(selector);
    if (!part) return true;
    const { top, bottom, left, width } = part.getBoundingClientRect();
    const isSeenAt = (y) => part.contains(document.elementFromPoint(left + width / 2, y));
    return ![top + 3, bottom - 3].every(isSeenAt);
  });
}

/** Runs in the page. */
function namesUnderRootTag() {
  const tags = [...document.querySelectorAll(".step-marks .proof__tag")];
  const tag = tags.find(({ textContent }) => textContent === "root")?.getBoundingClientRect();
  return [...document.querySelectorAll(".labels text")].flatMap((name) => {
    const { left, right, top, bottom } = name.getBoundingClientRect();
    const isUnder =
      tag && left < tag.right && right > tag.left && top + 2 < tag.bottom && bottom - 2 > tag.top;
    return isUnder ? `${name.textContent} under the root's tag` : [];
  });
}

test.each(Object.keys(SCREENS))(
  "on a %s, what each step points at stays on the screen",
  { timeout: 180_000 },
  async (screen) => {
    const page = await site.open("#lesson=budget.1", SCREENS[screen]);
    await page.locator(".lesson__task").waitFor();
    const faults = [];
    for (const { id, steps } of LESSONS) {
      for (const [index, step] of steps.entries()) {
        const name = `${id}.${index + 1}`;
        const { scene } = step;
        async function check(when, sights) {
          await page.locator(`.lesson__task[data-done="${when === "done"}"]`).waitFor();
          await settled(page);
          const selectors = sights.map((sight) => SELECTORS[sight]);
          const lost = await page.evaluate(outOfSight, selectors);
          lost.push(...(await page.evaluate(namesUnderRootTag)));
          const map = await page.locator(SELECTORS.map).boundingBox();
          if (map.height < LOWEST_MAP) lost.push(`a map of ${map.height} px`);
          faults.push(...lost.map((part) => `${name}, ${when}: ${part}`));
        }
        await followLink(page, `#lesson=${name}`);
        await page.getByRole("heading", { name: step.title, exact: true }).waitFor();
        const sights = sightsOf(step);
        // A chart may wait for the answer, before which it would give that away.
        const isThere = (sight) =>
          !["bars", "curve", "value"].includes(sight) ||
          (scene.show.includes(sight) && !scene.conceal);
        if (scene.widget?.type === "steps") {
          // Not every frame has a panel, but those in the thick of the method do.
          const scrubber = page.getByRole("slider", { name: "Step", exact: true });
          await scrubber.fill(String(Math.ceil((await scrubber.getAttribute("max")) / 2)));
          await check("open", sights);
        } else {
          await check("open", ["title", ...sights.filter(isThere)]);
          await page.keyboard.press("PageDown");
          await check("done", sights);
        }
      }
    }
    expect(faults).toEqual([]);
  },
);

test("a subscript hangs below its letter, in the page's own font", async () => {
  const page = await site.open("#lesson=ordered-median.1");
  await page.locator(".lesson__text msub").first().waitFor();
  await settled(page);
  const { isLoaded, drop, size } = await page.evaluate(() => {
    const { children } = document.querySelector(".lesson__text msub");
    const [letter, subscript] = [...children].map((part) => part.getBoundingClientRect());
    const { fontFamily, fontSize } = getComputedStyle(children[0]);
    const font = [...document.fonts].find(({ family }) => fontFamily.includes(family));
    return {
      isLoaded: font?.status === "loaded",
      drop: subscript.bottom - letter.bottom,
      size: Number.parseFloat(fontSize),
    };
  });
  expect(isLoaded).toBe(true);
  expect(drop / size).toBeGreaterThan(0.15);
});
