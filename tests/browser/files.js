import { readFile } from "node:fs/promises";

/** An invented valley in three tables. Length 10, demand 9, and Ford has none. */
export const VALLEY = {
  "pipes.csv": "from,to,length\nMill,Ford,2\nFord,Quay,3\nFord,Farm,5\n",
  "homes.csv": "node,demand\nMill,4\nQuay,3\nFarm,2\n",
  "places.csv": "node,x,y\nMill,0,0\nFord,2,0\nQuay,5,0\nFarm,2,5\n",
};

/** Drags files, given as `{ name: text or bytes }`, over an element. Returns a function that drops them. */
export async function dragFiles(page, files, selector = ".app__map") {
  const dataTransfer = await page.evaluateHandle((entries) => {
    const data = new DataTransfer();
    for (const [name, content] of entries) data.items.add(new File([content], name));
    return data;
  }, Object.entries(files));
  await page.dispatchEvent(selector, "dragenter", { dataTransfer });
  return () => page.dispatchEvent(selector, "drop", { dataTransfer });
}

export async function dropFiles(page, files, selector) {
  await (await dragFiles(page, files, selector))();
}

/** The import dialog's counts and totals by name, once it has finished reading. */
export async function previewTotals(page) {
  await page.locator('.import[aria-busy="false"] .preview__totals').waitFor();
  return page.$$eval(".preview__totals div", (pairs) =>
    Object.fromEntries(pairs.map(({ children }) => [...children].map((e) => e.textContent))),
  );
}

export async function acceptImport(page) {
  await page.getByRole("button", { name: "Open network" }).click();
  await page.getByRole("dialog").waitFor({ state: "detached" });
}

/** Chooses the item of the Export menu that begins with a name, and reads the download. */
export async function exported(page, name) {
  await page.getByRole("button", { name: "Export", exact: true }).click();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("menuitem", { name: new RegExp(`^${name}`) }).click(),
  ]);
  return {
    name: download.suggestedFilename(),
    text: await readFile(await download.path(), "utf8"),
  };
}

export const exportedInstance = async (page) => JSON.parse((await exported(page, "Instance")).text);
