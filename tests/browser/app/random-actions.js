// What a restless visitor does. Each action takes the page, the dice and a way to let the page
// rest, and says what it did.

import { dropFiles, VALLEY } from "../files.js";
import { followLink, fragmentOf } from "../harness.js";
import { block, grid, path, road } from "../instances.js";

const CONTROLS = "button, input, select, textarea, summary, [tabindex], [role^=menuitem], td";
const DRAWINGS = "svg:not(.icon), .network-map circle, [data-own-gesture], [type=range]";
const TEXTS = [
  "",
  "0",
  "1",
  "2",
  "7",
  "0,5",
  "-1",
  "1e-9",
  "1e9",
  "1e308",
  "NaN",
  "east",
  "<b>&😀",
];
const KEYS = `Tab Shift+Tab Enter Space Escape Escape Delete Backspace Home End PageDown PageDown
  PageUp ArrowLeft ArrowRight ArrowUp ArrowDown + - 0 b e n Control+z Control+z Control+Shift+z
  Control+a`.split(/\s+/);
const SIZES = [
  [320, 568],
  [390, 844],
  [844, 390],
  [1024, 768],
  [1280, 720],
  [1920, 1080],
];
const INSTANCES = [
  road(),
  road({ model: { type: "strategic", alpha: 1, discrete: true }, objective: { type: "center" } }),
  road({ nodes: road().nodes.map(({ id }) => ({ id, weight: 0, x: 0, y: 0 })) }),
  road({ edges: road().edges.map((edge) => ({ ...edge, length: 0 })) }),
  path(1),
  path(2),
  path(40),
  block(),
  block({ model: { type: "strategic", alpha: 1, beta: 1 } }),
  grid(4, 3),
];
const VIEWS = `challenge=1 challenge=1&present=1 steps=1 steps=paper-lp present=1 proof=1 pin=x
  method=x conceal=1 hide=value,bars lock=amount,edit task=Try&prompt=$x^&challenge=1 scenes=x
  lesson=x`.split(/\s+/);
const LESSONS = `ordered-median fairness budget price whole-edges linear-program dynamic-program
  submodularity extensions paths rising`.split(/\s+/);
const FILES = [
  VALLEY,
  { "ring.csv": "from,to,length\na,b,1\nb,c,2\nc,a,3\nd,e,1\n" },
  { "tree.nwk": "((a:1,b:2)c:1,d:0)e;" },
  { "road.json": JSON.stringify(road()) },
  { "cut.json": '{"version":1,"nod' },
  { "empty.csv": "" },
];

/**
 * A point that nothing covers, of a matching element or else of any control. Half of the time it is
 * of the kind least often aimed at, or a table's many cells would crowd out the rare buttons.
 */
function aim(page, dice, selector) {
  return page.evaluate(
    ([selectors, which, isCurious, across, down]) => {
      window.aims ??= new Map();
      const nameOf = (one) => (one.ariaLabel ?? (one.textContent || one.outerHTML)).slice(0, 40);
      const kindOf = (one) => nameOf(one).replace(/\d+/g, "");
      const aimsAt = (one) => window.aims.get(kindOf(one)) ?? 0;
      const scope = [...document.querySelectorAll("dialog[open]")].at(-1) ?? document;
      const candidates = selectors.flatMap((selector) => {
        const all = [...scope.querySelectorAll(selector)].filter((one) => one.checkVisibility());
        const first = Math.floor(which * all.length);
        const turned = [...all.slice(first), ...all.slice(0, first)];
        return isCurious ? turned.sort((a, b) => aimsAt(a) - aimsAt(b)) : turned;
      });
      for (const element of candidates) {
        element.scrollIntoView({ block: "nearest", behavior: "instant" });
        const box = element.getBoundingClientRect();
        const [x, y] = [box.x + box.width * across, box.y + box.height * down];
        const hit = document.elementFromPoint(x, y);
        // A link leads away from the page.
        if (hit?.closest("a") || !(element.closest("label") ?? element).contains(hit)) continue;
        window.aims.set(kindOf(element), aimsAt(element) + 1);
        return { x, y, name: nameOf(element), tag: element.localName };
      }
      return { x: innerWidth / 2, y: innerHeight / 2, name: "nothing" };
    },
    [
      [selector, CONTROLS],
      dice.share(),
      dice.share() < 0.5,
      0.1 + 0.8 * dice.share(),
      0.1 + 0.8 * dice.share(),
    ],
  );
}

const clickOn = (selector) => async (page, dice) => {
  const { x, y, name, tag } = await aim(page, dice, selector);
  if (tag === "select") {
    // The list is the browser's own, and out of the mouse's reach.
    await page.evaluate(([x, y]) => document.elementFromPoint(x, y).focus(), [x, y]);
    await page.keyboard.press(dice.pick(["ArrowDown", "ArrowUp", "End"]));
  } else {
    await page.mouse.click(x, y, { clickCount: dice.share() < 0.1 ? 2 : 1 });
  }
  return name;
};

async function type(page, dice, rest) {
  const name = await clickOn("input[type=text], input:not([type]), textarea, td")(page, dice);
  // Without a field, the click may have opened a dialog.
  await rest();
  const text = dice.pick(TEXTS);
  await page.keyboard.press("Control+a");
  await page.keyboard.insertText(text);
  await page.keyboard.press(dice.pick(["Enter", "Tab", "Shift"]));
  return `${text} into ${name}`;
}

async function press(page, dice) {
  const key = dice.pick(KEYS);
  if (key !== "Enter" || (await page.locator("a:focus").count()) === 0)
    await page.keyboard.press(key);
  return key;
}

async function drag(page, dice) {
  const from = await aim(page, dice, DRAWINGS);
  const to = await aim(page, dice, DRAWINGS);
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 3 });
  const key = dice.share() < 0.2 ? await press(page, dice) : "no key";
  await page.mouse.up();
  return `${from.name} to ${to.name} with ${key}`;
}

async function wheel(page, dice) {
  const { x, y, name } = await aim(page, dice, ".network-map");
  await page.mouse.move(x, y);
  await page.mouse.wheel(0, dice.pick([-3000, -200, 200, 3000]));
  return name;
}

async function paste(page, dice) {
  const link = fragmentOf(dice.pick(INSTANCES));
  const lesson = `#lesson=${dice.pick(LESSONS)}.${dice.pick([1, 2, 3, 4, 5, 6])}`;
  const viewed = `${link}&${dice.pick(VIEWS)}`;
  const fragment = dice.pick([
    link,
    link,
    viewed,
    viewed,
    viewed,
    lesson,
    lesson,
    link.slice(0, 50),
  ]);
  await followLink(page, fragment);
  return fragment;
}

async function drop(page, dice) {
  const files = dice.pick(FILES);
  await dropFiles(page, files, "main");
  return Object.keys(files).join();
}

async function resize(page, dice) {
  const [width, height] = dice.pick(SIZES);
  await page.setViewportSize({ width, height });
  return `${width} by ${height}`;
}

async function travel(page, dice) {
  const way = dice.pick(["back", "back", "forward"]);
  // Unlike `history`, this refuses to leave the page's own entries, and tells when it has arrived.
  await page.evaluate(async (way) => {
    await Promise.allSettled(Object.values(navigation[way]()));
  }, way);
  return way;
}

async function reload(page) {
  await page.reload();
  return "the page";
}

/** Each with how often it is taken, against the others. */
export const ACTIONS = [
  ["click", 42, clickOn(CONTROLS)],
  ["click near the network", 8, clickOn(".app__map :is(button, input), .guide button")],
  ["click a drawing", 12, clickOn(DRAWINGS)],
  ["type", 8, type],
  ["press", 15, press],
  ["drag", 8, drag],
  ["wheel", 2, wheel],
  ["paste", 3, paste],
  ["drop", 1, drop],
  ["resize", 1, resize],
  ["travel", 1, travel],
  ["reload", 0.3, reload],
];
