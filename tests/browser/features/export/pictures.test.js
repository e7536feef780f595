import { readFile } from "node:fs/promises";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { exported } from "../../files.js";
import { fragmentOf, settled, solvedValue, useSite } from "../../harness.js";
import { road } from "../../instances.js";

const site = useSite();

/** Every element of a well-formed document, with its own text. */
function elementsOf(xml) {
  const elements = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => elements.push({ name, attributes, text: "" }));
  parser.on("text", (text) => {
    if (text.trim()) elements.at(-1).text += text;
  });
  parser.write(xml).close();
  return elements;
}

async function open(instance, options) {
  // A picture must not catch a colour in the middle of its transition.
  const page = await site.open(fragmentOf(instance), {
    reducedMotion: "no-preference",
    ...options,
  });
  await solvedValue(page);
  await settled(page);
  return page;
}

test("the SVG stands alone, with the exact line, a heading and the legend", async () => {
  const page = await open(road(), { colorScheme: "dark" });
  const { name, text } = await exported(page, "SVG");
  expect(name).toBe("a-road.svg");
  expect(text).not.toMatch(/var\(|class=|style|foreignObject|light-dark|NaN|undefined/);
  const elements = elementsOf(text);
  const words = elements.map((element) => element.text).join("\n");
  for (const part of ["A road", "budget 5", "value 5, proven optimal", "west", "Weight", "Pays"]) {
    expect(words).toContain(part);
  }
  const span = (colour) => {
    const { d } = elements.find(
      (e) => e.name === "path" && e.attributes.stroke === colour,
    ).attributes;
    const xs = [...d.matchAll(/[ML](\S+)/g)].map(([, x]) => Number(x));
    return Math.max(...xs) - Math.min(...xs);
  };
  // The light theme's colours, whatever the page's.
  const colourOf = (selector) =>
    page.locator(selector).evaluate((shape) => getComputedStyle(shape).stroke.match(/\d+/g));
  expect(await page.locator("html").getAttribute("data-theme")).toBe("dark");
  await page.getByRole("button", { name: "light theme" }).click();
  const [line, tracks] = await Promise.all(
    [".facility__line", ".network-map__tracks"].map(colourOf),
  );
  const hex = (channels) => `#${Buffer.from(channels).toString("hex")}`;
  expect(span(hex(line)) / span(hex(tracks))).toBeCloseTo(0.5, 3);
});

test("markup in a label and a title stays text in the page and in every picture", async () => {
  const markup = "<img src=x onerror=f()>";
  const nodes = road().nodes.map((node) => ({ ...node, label: markup }));
  const page = await open(road({ title: `${markup}\u0001`, nodes }));
  expect(await page.getByRole("heading", { level: 2 }).first().innerText()).toContain(markup);
  expect(await page.locator(".labels text").first().textContent()).toBe(markup);
  expect(await page.locator("main img").count()).toBe(0);

  const elements = elementsOf((await exported(page, "SVG")).text);
  expect(elements.map(({ name }) => name)).not.toContain("img");
  // The file's title, the heading and three names.
  expect(elements.filter(({ text }) => text === markup)).toHaveLength(5);

  const { text: tikz } = await exported(page, "TikZ");
  expect(tikz.split("\\textless{}img src=x onerror=f()\\textgreater{}")).toHaveLength(5);

  const [download] = await Promise.all([page.waitForEvent("download"), exported(page, "PNG")]);
  const png = await readFile(await download.path());
  expect(png.toString("latin1", 1, 4)).toBe("PNG");
  const inked = await page.evaluate(async (base64) => {
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    const image = await createImageBitmap(new Blob([bytes]));
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const heading = context.getImageData(0, 0, image.width, 130).data;
    return heading.filter((level) => level < 100).length;
  }, png.toString("base64"));
  expect(inked).toBeGreaterThan(5000);
});
