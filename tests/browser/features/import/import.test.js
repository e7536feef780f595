import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import {
  acceptImport,
  dragFiles,
  dropFiles,
  exportedInstance,
  previewTotals,
  VALLEY,
} from "../../files.js";
import {
  addressOf,
  eventually,
  fragmentOf,
  instanceIn,
  settled,
  solvedValue,
  useSite,
} from "../../harness.js";
import { road } from "../../instances.js";

const site = useSite();
const button = (page, name) => page.getByRole("button", { name });
const weightsOf = ({ nodes }) =>
  Object.fromEntries(nodes.map(({ id, weight = 1 }) => [id, weight]));
const lengthsOf = ({ edges }) => edges.map(({ length }) => length).sort();

const RING = {
  "ring.csv": "from,to,length,state\nA,B,1,shut\nB,C,2,open\nC,D,3,shut\nD,A,4,shut\n",
  "corners.csv": "node,x,y\nA,0,0\nB,1,0\nC,1,1\nD,0,1\n",
};

async function openRing() {
  const page = await site.open();
  await dropFiles(page, RING);
  expect(await previewTotals(page)).toMatchObject({ Cycles: "1" });
  expect(await button(page, "Open network").isDisabled()).toBe(true);
  await settled(page);
  return page;
}

test("three tables dropped together are previewed, opened and solved", async () => {
  const requests = [];
  const prepare = (page) => page.on("request", (request) => requests.push(request.url()));
  const page = await site.open("", { prepare });
  await solvedValue(page);
  expect(requests.join()).not.toContain("files-worker");

  const drop = await dragFiles(page, VALLEY);
  await page.getByText("Drop to import").waitFor();
  await drop();
  expect(await previewTotals(page)).toEqual({ Nodes: "4", Edges: "3", Length: "10", Demand: "9" });
  expect(await page.getByText("Drop to import").count()).toBe(0);
  expect(requests.join()).toContain("files-worker");

  await acceptImport(page);
  await page.getByRole("textbox", { name: "Budget" }).fill("2");
  expect(await solvedValue(page)).toBeCloseTo(3 * 3 + 2 * 5, 9);
  await eventually(() => weightsOf(instanceIn(page.url()))).toEqual({
    Mill: 4,
    Ford: 0,
    Quay: 3,
    Farm: 2,
  });
});

test("files are picked, added and removed, and a column is changed", async () => {
  const page = await site.open();
  await button(page, "Import").click();
  const [picker] = await Promise.all([
    page.waitForEvent("filechooser"),
    button(page, "Choose files").click(),
  ]);
  await picker.setFiles({
    name: "pipes.csv",
    mimeType: "text/csv",
    buffer: Buffer.from(VALLEY["pipes.csv"]),
  });
  expect(await previewTotals(page)).toMatchObject({ Demand: "4" });

  await dropFiles(page, { "homes.csv": "node,demand,rooms\nMill,4,20\nQuay,3,11\n" }, "dialog");
  expect(await previewTotals(page)).toMatchObject({ Demand: "7" });
  await page.getByRole("combobox", { name: "Demand column", exact: true }).selectOption("rooms");
  expect(await previewTotals(page)).toMatchObject({ Demand: "31" });
  await page.getByRole("combobox", { name: "Add a demand column" }).selectOption("demand");
  expect(await previewTotals(page)).toMatchObject({ Demand: "38" });

  await button(page, "Remove homes.csv").click();
  expect(await previewTotals(page)).toMatchObject({ Demand: "4" });
});

test("the workbook reader loads under the security policy", async () => {
  const schema = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const cell = (text, at) => `<c r="${at}" t="inlineStr"><is><t>${text}</t></is></c>`;
  const rows = [
    ["from", "to", "length"],
    ["Mill", "Ford", 7],
  ].map(
    (texts, row) =>
      `<row r="${row + 1}">${texts.map((text, at) => cell(text, "ABC"[at] + (row + 1))).join("")}</row>`,
  );
  const workbook = zipSync({
    "xl/workbook.xml": strToU8(
      `<workbook xmlns:r="${schema}"><sheets><sheet name="Pipes" sheetId="1" r:id="r"/></sheets></workbook>`,
    ),
    "xl/_rels/workbook.xml.rels": strToU8(
      `<Relationships><Relationship Id="r" Type="${schema}/worksheet" Target="worksheets/pipes.xml"/></Relationships>`,
    ),
    "xl/worksheets/pipes.xml": strToU8(
      `<worksheet><sheetData>${rows.join("")}</sheetData></worksheet>`,
    ),
  });
  const page = await site.open();
  await button(page, "Import").click();
  await page.locator("input[type=file]").setInputFiles({
    name: "valley.xlsx",
    mimeType: "application/zip",
    buffer: Buffer.from(workbook),
  });
  expect(await previewTotals(page)).toMatchObject({ Nodes: "2", Length: "7" });
});

test("pasted cells are imported, except into a field, and their markup stays text", async () => {
  const markup = "<img src=x onerror=f()>";
  const page = await site.open();
  const copy = (text) => page.evaluate((cells) => navigator.clipboard.writeText(cells), text);
  await copy(`From\tTo\tLength\n${markup}\tFord\t2.5\nFord\tQuay\t4\n`);
  await page.getByRole("textbox", { name: "Budget" }).press("ControlOrMeta+v");
  expect(await page.getByRole("dialog").count()).toBe(0);

  await page.getByRole("heading", { level: 1 }).click();
  await page.keyboard.press("ControlOrMeta+v");
  expect(await previewTotals(page)).toMatchObject({ Nodes: "3", Length: "6.5" });
  await copy("Node\tDemand\nQuay\t12\n");
  await button(page, "Paste cells").click();
  await eventually(() => previewTotals(page)).toMatchObject({ Demand: "12" });
  await button(page, "Rows").click();
  await page.getByRole("cell", { name: markup }).waitFor();
  expect(await page.locator("dialog img").count()).toBe(0);
});

test("a question is answered, and the answer can be taken back", async () => {
  const page = await openRing();
  expect(
    (await page.locator(".preview-map .preview-map__cycle").getAttribute("d")).match(/M/g),
  ).toHaveLength(4);
  await button(page, /minimum spanning/i).click();
  await page.getByText("1 left out", { exact: true }).waitFor();
  await button(page, /Take back/).click();
  await button(page, /minimum spanning/i).click();
  await acceptImport(page);
  expect(lengthsOf(await exportedInstance(page))).toEqual([1, 2, 3]);
});

test("a click on an edge leaves it out, and another puts it back", async () => {
  const page = await openRing();
  const { x, y, width, height } = await page
    .locator(".preview-map .preview-map__cycle")
    .boundingBox();
  await page.mouse.click(x + width / 2, y + height);
  await button(page, "Take back: Leave out A – B").waitFor();
  await page.getByRole("group", { name: "Question" }).waitFor({ state: "detached" });
  await page.mouse.click(x + width / 2, y + height);
  await page.getByRole("group", { name: "Question" }).waitFor();
  await page.mouse.click(x + width / 2, y);
  await acceptImport(page);
  expect(lengthsOf(await exportedInstance(page))).toEqual([1, 2, 4]);
});

test("a zoomed drawing is dragged without losing an edge, and still takes clicks", async () => {
  const page = await openRing();
  const ring = page.locator(".preview-map .preview-map__cycle");
  const before = await ring.boundingBox();
  const [x, y] = [before.x + before.width / 2, before.y + 2];
  await page.mouse.move(x, y);
  await page.mouse.wheel(0, -500);
  await eventually(async () => (await ring.boundingBox()).width).toBeGreaterThan(
    1.5 * before.width,
  );
  await page.mouse.down();
  await page.mouse.move(x + 40, y, { steps: 4 });
  await page.mouse.up();
  // After a drag, clicks are swallowed until a timer has run.
  await settled(page);
  expect(await button(page, "Take back").count()).toBe(0);
  await page.mouse.click(x, y);
  await button(page, "Take back: Leave out C – D").waitFor();

  const whole = button(page, "Show all");
  await whole.click();
  await whole.waitFor({ state: "detached" });
});

async function enter(page, name, text) {
  await page.getByRole("textbox", { name }).fill(text);
  await page.keyboard.press("Enter");
}

test.each([
  ["shortest paths", [1, 2, 4], (page) => enter(page, "Shortest paths from", "A")],
  [
    "a column's value",
    [1, 3, 4],
    async (page) => {
      await page.getByRole("combobox", { name: "Leave out by this column" }).selectOption("state");
      await enter(page, "Values to leave out", "open");
    },
  ],
])("a cycle is broken by %s", async (_, lengths, choose) => {
  const page = await openRing();
  await page.getByText("Other ways").click();
  await choose(page);
  await acceptImport(page);
  expect(lengthsOf(await exportedInstance(page))).toEqual(lengths);
});

test("cancelling and failing leave the work untouched", async () => {
  // A dialog's `close` event is late, and must not cancel the import that follows.
  const page = await site.open(fragmentOf(road()), { lag: 200 });
  await page.getByRole("textbox", { name: "Budget" }).fill("7");
  for (const leave of [() => button(page, "Cancel").click(), () => page.keyboard.press("Escape")]) {
    await dropFiles(page, VALLEY);
    await previewTotals(page);
    await leave();
    await page.getByRole("dialog").waitFor({ state: "detached" });
  }

  await dropFiles(page, { "broken.graphml": "<graphml><graph><node id=" });
  expect(await page.getByRole("alert").innerText()).toContain("broken.graphml");
  expect(await page.locator(".file-list li").count()).toBe(1);
  expect(await button(page, "Open network").isDisabled()).toBe(true);
  await button(page, "Cancel").click();
  expect(await solvedValue(page)).toBeCloseTo(3, 9);
  expect(await exportedInstance(page)).toMatchObject(road({ model: { budget: 7 } }));
});

test("a network too large for a link leaves a bare address, and says so", async () => {
  const page = await site.open(fragmentOf(road()));
  const rows = Array.from({ length: 50_001 }, (_, node) => `n${node >> 1},n${node + 1},1`);
  await dropFiles(page, { "large.csv": `from,to,length\n${rows.join("\n")}` });
  await acceptImport(page);
  await page.getByText("too large for a link").waitFor();
  expect(await addressOf(page)).not.toContain("#");
  await button(page, "Copy link").click();
  expect(await page.getByRole("alert").innerText()).toContain("export the instance");

  await dropFiles(page, VALLEY);
  await acceptImport(page);
  await eventually(() => page.url()).toContain("#v1=");
  expect(await page.getByText("too large for a link").count()).toBe(0);
});
