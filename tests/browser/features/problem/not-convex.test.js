import { createSolver } from "trunkline";
import { expect, test } from "vitest";
import { metro } from "../../../../web/src/networks/metro.ts";
import { axeViolations, eventually, instanceIn, solvedValue, useSite } from "../../harness.js";

const site = useSite();
const solver = await createSolver();
const optimumOf = (changes) => solver.solve({ ...metro, ...changes }).value;
const radio = (page, name) => page.getByRole("radio", { name });

test("a limit on ends shows its cost, and the proof that was used", async () => {
  const page = await site.open();
  const [cost, proof] = ["limit-cost", "proof-text"].map((id) => page.getByTestId(id));
  await radio(page, "Path").check();
  const path = optimumOf({ model: { ...metro.model, maxEnds: 2 } });
  expect(await solvedValue(page)).toBeCloseTo(path, 6);
  const percent = Math.round(100 * (path / optimumOf({}) - 1));
  await eventually(() => cost.innerText()).toContain(`adds ${percent}%`);

  await page.getByRole("button", { name: "Proven optimal" }).click();
  await eventually(() => proof.innerText()).toMatch(/not convex[\s\S]*another node/);

  await radio(page, "At most 3 ends").check();
  await page.getByRole("textbox", { name: "Most ends" }).fill("9");
  await eventually(() => cost.innerText()).toContain("costs nothing");
  await eventually(() => proof.innerText()).toContain("shadow price");
  await eventually(() => instanceIn(page.url()).model.maxEnds).toBe(9);
});

test("the worst few are left out and marked, and freed bars move alone", async () => {
  const page = await site.open();
  const expectObjective = async (objective) => {
    await eventually(() => instanceIn(page.url()).objective).toEqual(objective);
    expect(await solvedValue(page)).toBeCloseTo(optimumOf({ objective }), 6);
  };
  await radio(page, "trimmed").check();
  await page.getByRole("slider", { name: "Ignore the worst few" }).press("ArrowRight");
  await expectObjective({ type: "trimmed", skip: 4, k: 22 });
  expect(await page.locator('.stations [data-look="left-out"]').count()).toBe(4);
  expect((await page.getByTestId("left-out-bars").getAttribute("d")).match(/M/g)).toHaveLength(4);
  expect(await axeViolations(page)).toEqual([]);
  await page.getByRole("button", { name: "What changes?" }).click();
  expect(await page.getByRole("dialog").innerText()).toContain("λ rises");
  await page.keyboard.press("Escape");

  await radio(page, "Quantile").check();
  await expectObjective({ type: "trimmed", skip: 2, k: 1 });
  await page.getByRole("slider", { name: "Bars of λ" }).press("PageUp");
  await expectObjective({ type: "general", lambda: [0.25, 0, 1] });
  await page.getByRole("button", { name: "Free bars" }).click();
  await expectObjective({ type: "custom", lambda: [1, 1, 1] });
  await page.getByRole("textbox", { name: "largest cost first" }).fill("1, 2");
  expect(await page.getByRole("alert").innerText()).toContain("Free bars");
});
