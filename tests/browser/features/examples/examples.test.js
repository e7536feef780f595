import { test } from "vitest";
import { eventually, instanceIn, useSite } from "../../harness.js";

const site = useSite();
const press = (page, name) => page.getByRole("button", { name }).click();

test("Rivera opens from the gallery with its credit, and is proven", async () => {
  const page = await site.open();
  await press(page, "Examples");
  await press(page, /^Rivera/);
  await page.getByRole("heading", { name: /Mauttone 2005/ }).waitFor();
  await eventually(() => page.getByTestId("objective-value").getAttribute("data-value")).toMatch(
    /^3094\./,
  );
  await page.getByText("Proven optimal").first().waitFor();
});

test("the generator makes a street grid with cycles", async () => {
  const page = await site.open();
  await press(page, "Examples");
  await press(page, /^A random network/);
  await page.getByRole("radio", { name: "Street grid" }).check();
  await press(page, "Open this network");
  await eventually(() => instanceIn(page.url()).cycles).toBe(true);
});
