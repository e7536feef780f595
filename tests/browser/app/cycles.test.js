import { expect, test } from "vitest";
import { acceptImport, dropFiles, exported, exportedInstance, previewTotals } from "../files.js";
import {
  addressOf,
  axeViolations,
  dragSlider,
  eventually,
  fragmentOf,
  instanceIn,
  settled,
  solvedValue,
  useSite,
} from "../harness.js";
import { block, grid } from "../instances.js";

const site = useSite();
const RING = { "ring.csv": "from,to,length\na,b,1\nb,c,2\nc,d,2\nd,a,3\na,d,3\n" };

const button = (page, name) => page.getByRole("button", { name });
/** The letters of a shape's paths: L for each straight edge, and Q for each arc. */
const strokesOf = (page, selector) =>
  page.$$eval(`.network-map ${selector}`, (paths) =>
    paths
      .flatMap((path) => path.getAttribute("d").match(/[LQ]/g) ?? [])
      .sort()
      .join(""),
  );

test("the map shows parallel edges, all ways, and the way of one customer", async () => {
  const page = await site.open(fragmentOf(block()));
  expect(await solvedValue(page)).toBe(13);
  await settled(page);
  expect(await strokesOf(page, ".network-map__tracks")).toBe("LLLQQ");
  expect(await strokesOf(page, ".ways path")).toBe("LLQ");
  await page.locator(".stations circle").nth(2).hover({ force: true });
  await eventually(() => strokesOf(page, ".attention__way")).toBe("LL");
  expect(await page.getByTestId("customer-card").textContent()).toContain("distance 6");
});

test("the controls suit cycles, and the proof, the curve and the sweep work", async () => {
  const page = await site.open(fragmentOf(block()));
  await solvedValue(page);
  const slider = page.getByRole("slider", { name: "Budget" });
  expect(await slider.getAttribute("max")).toBe("9");
  expect(await page.getByRole("radio", { name: /Partial edges/, disabled: true }).count()).toBe(2);
  await page.getByText("Partial edges need a network without cycles").waitFor();
  await eventually(() => page.getByTestId("curve-error").textContent()).toBe("exact");
  await button(page, "Proven optimal").click();
  await eventually(() => page.getByTestId("proof-text").textContent()).toContain("Branch and cut");
  expect(await axeViolations(page)).toEqual([]);
  await button(page, "Play").click();
  await eventually(async () => Number(await slider.inputValue())).toBeGreaterThan(0.5);
});

test.each([
  ["Switch to discrete", { type: "strategic", alpha: 99, beta: 1 }],
  ["Drop β", { type: "strategic", alpha: 99, beta: 1, discrete: true }],
])("a link to a model that does not apply offers “%s”", async (remedy, model) => {
  const page = await site.open(`${fragmentOf(block({ model }))}&method=paper-dp`);
  await button(page, remedy).click();
  expect(await solvedValue(page)).toBe(13);
});

test("a hard network is laid out, follows a drag, stops and searches on", async () => {
  const page = await site.open(
    fragmentOf(grid(30, 20, { objective: { type: "k-centrum", k: 60 } })),
  );
  await page.getByTestId("ways").waitFor({ state: "attached" });
  await button(page, "Stop").click();
  const first = await solvedValue(page);

  const { x, y, width, height } = await page.getByRole("slider", { name: "Budget" }).boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
  await button(page, "Stop").click();
  const second = await solvedValue(page);
  expect(second).toBeLessThan(first / 2);

  await button(page, "Search on").click();
  await page.getByText("Still solving").waitFor();
  await button(page, "Stop").click();
  expect(await solvedValue(page)).toBeLessThanOrEqual(second);
  expect(await page.getByTestId("status").textContent()).toContain("Feasible");
});

test("an import recommends keeping the cycles, and a spanning tree comes with a warning", async () => {
  const page = await site.open();
  const choices = page.getByRole("group", { name: "Question" }).getByRole("button");
  await dropFiles(page, RING);
  expect(await choices.first().textContent()).toBe("Keep the cycles (recommended)");
  await choices.first().click();
  await choices.first().waitFor({ state: "detached" });
  expect(await previewTotals(page)).toMatchObject({ Edges: "4", Length: "8" });
  expect(await page.locator(".preview-map__key").textContent()).not.toContain("left out");
  await acceptImport(page);
  await solvedValue(page);
  expect(await exportedInstance(page)).toMatchObject({ cycles: true, edges: { length: 4 } });
  expect(await page.getByTestId("spanning-tree-note").count()).toBe(0);

  await dropFiles(page, RING);
  await choices
    .filter({ hasText: /spanning tree/i })
    .first()
    .click();
  await acceptImport(page);
  expect(await page.getByTestId("spanning-tree-note").textContent()).toContain("1 edge left out");
});

test("pictures, links, the compact view and stored work keep parallel edges", async () => {
  const page = await site.open();
  await dropFiles(page, { "block.json": JSON.stringify(block()) });
  await acceptImport(page);
  await dragSlider(page, "Budget", 1);
  await eventually(() => solvedValue(page)).toBe(0);
  expect((await exported(page, "SVG")).text).toMatch(/d="M[^"CZ]*C[^"CZ]*C[^"CZ]*L/);
  expect((await exported(page, "TikZ")).text).toContain("controls");
  await eventually(async () => instanceIn(await addressOf(page)).model.budget).toBe(9);
  const link = await addressOf(page);
  for (const address of [link.replace(/#.*/, ""), `${link}&embed=1`]) {
    await page.goto("about:blank");
    await page.goto(address);
    await eventually(() => strokesOf(page, ".network-map__tracks")).toBe("LLLQQ");
  }
});
