import { expect, test } from "vitest";
import {
  axeViolations,
  eventually,
  fragmentOf,
  instanceIn,
  settled,
  solvedValue,
  useSite,
} from "../../harness.js";
import { path, road, square } from "../../instances.js";

const site = useSite();
const HOSTILE = "<img src=x onerror=alert(1)>";

const button = (page, name) => page.getByRole("button", { name, exact: true });
const field = (page, name) => page.getByRole("textbox", { name, exact: true });
const shown = (page, read) => eventually(() => read(instanceIn(page.url())));
const joins = ({ edges }) => edges.map(({ from, to, length }) => `${from} ${to} ${length}`);

async function edit(instance = road(), options = {}) {
  const page = await site.open(fragmentOf(instance), options);
  await button(page, "Edit").click();
  await page.locator(".handles").waitFor();
  return page;
}

async function centre(page, selector) {
  const { x, y, width, height } = await page.locator(selector).boundingBox();
  return [x + width / 2, y + height / 2];
}

/** Turns a distance along the road into a point on the screen. */
async function roadOn(page) {
  await settled(page);
  const { x, y, width, height } = await page.locator(".handles__edges").evaluate((edges) => {
    const [box, { e, f }] = [edges.getBBox(), edges.getScreenCTM()];
    return { x: box.x + e, y: box.y + f, width: box.width, height: box.height };
  });
  return (along, up = 0) => [x + (width * along) / 10, y + height / 2 - (width * up) / 10];
}

async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 3 });
  await page.mouse.up();
}

async function dragFinger(page, from, ...way) {
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...points) =>
    session.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: points.map(([x, y]) => ({ x, y })),
    });
  await touch("touchStart", from);
  for (const point of way) await touch("touchMove", point);
  await touch("touchEnd");
}

test("the mouse adds, re-attaches, splits and moves, and all of it can be undone", async () => {
  const page = await edit();
  const at = await roadOn(page);
  await page.mouse.click(...at(4));
  await drag(page, await centre(page, '[data-grip="sprout"]'), at(4, 1));
  await field(page, "Name").fill(HOSTILE);
  await page.getByRole("dialog", { name: `Node ${HOSTILE}` }).waitFor();
  expect(await page.locator("img[onerror]").count()).toBe(0);
  await button(page, "Close").click();
  await page.mouse.click(...at(4, 0.5));
  await drag(page, await centre(page, '[data-grip="from"]'), at(0));
  await button(page, "Close").click();
  await page.mouse.dblclick(...at(8));
  await button(page, "Close").click();
  await drag(page, at(10), at(9, -1));
  await shown(page, ({ nodes }) => [nodes[2].x.toFixed(1), nodes[2].y.toFixed(1)]).toEqual([
    "9.0",
    "-1.0",
  ]);
  expect(joins(instanceIn(page.url()))).toEqual([
    "west middle 4",
    "east n5 2",
    "west n4 1",
    "n5 middle 4",
  ]);

  for (let step = 0; step < 5; step += 1) await page.keyboard.press("Control+z");
  await shown(page, (instance) => instance).toEqual(road());
  expect(await button(page, "Undo").isDisabled()).toBe(true);
  await page.keyboard.press("Control+Shift+z");
  await shown(page, ({ nodes }) => nodes.length).toBe(4);
});

test("the keyboard alone reweighs, moves and deletes a node", async () => {
  const page = await site.open(fragmentOf(road()), { colorScheme: "dark" });
  await button(page, "Edit").press("Enter");
  const finder = page.getByRole("combobox", { name: "Find a node" });
  await finder.pressSequentially("eas");
  await finder.press("Enter");
  await page.getByRole("dialog", { name: "Node east" }).waitFor();
  for (const key of ["Tab", "Tab", "Tab", "9"]) await page.keyboard.press(key);
  // The line runs 5 from east, which leaves 1 to the middle and 5 to the west.
  await eventually(() => solvedValue(page)).toBe(16);
  expect(await axeViolations(page)).toEqual([]);
  await button(page, "Move with the arrow keys").press("ArrowUp");
  await shown(page, ({ nodes }) => nodes[2].y).toBeGreaterThan(0);
  await page.keyboard.press("Delete");
  await shown(page, joins).toEqual(["west middle 4"]);
  expect(await finder.evaluate((input) => input.matches(":focus"))).toBe(true);
});

test("a finger changes a length and drags a node", async () => {
  const page = await edit(road({ existing: { segments: [{ edge: 1, start: 0, end: 3 }] } }), {
    viewport: { width: 390, height: 844 },
    hasTouch: true,
    isMobile: true,
  });
  const at = await roadOn(page);
  await page.touchscreen.tap(...at(7));
  for (const text of ["0", "08"]) await field(page, "Length").fill(text);
  await button(page, "Close").tap();
  await dragFinger(page, at(4), at(4, 1), at(4, 2));
  await shown(page, ({ nodes, edges }) => [Math.round(nodes[1].y), edges[1].length]).toEqual([
    2, 8,
  ]);
  expect(instanceIn(page.url()).existing.segments).toEqual([{ edge: 1, start: 0, end: 4 }]);
});

test("the table draws few of many rows, and takes typed and pasted cells", async () => {
  const page = await edit(path(1000));
  await button(page, "Table").click();
  const paste = async (text) => {
    await page.evaluate((cells) => navigator.clipboard.writeText(cells), text);
    await page.keyboard.press("Control+v");
  };
  await field(page, "Weight, row 1").click();
  expect(await page.getByRole("row").count()).toBeLessThan(60);
  await paste("4\nmany\n");
  await page.getByText("Row 2: the weight must be a number").waitFor();
  await paste("4\n5\n");
  for (const key of ["Control+End", "7", "Enter"]) await page.keyboard.press(key);
  await shown(page, ({ nodes }) => [0, 1, 999].map((row) => nodes[row].weight)).toEqual([4, 5, 7]);

  await page.getByRole("radio", { name: /^Edges/ }).check();
  await field(page, "From, row 1").click();
  await paste("a\tb\t1\nb\tc\t2");
  await field(page, "From, row 3").click();
  await page.keyboard.type("c\nd\n3\n");
  await shown(page, joins).toEqual(["a b 1", "b c 2", "c d 3"]);
  expect(await axeViolations(page)).toEqual([]);
});

test("extensions are set beside the problem, which offers whole edges", async () => {
  const page = await site.open(fragmentOf(road({ model: { type: "strategic", alpha: 100 } })));
  await page.getByText("More options").click();
  const pick = async (name, node) => {
    await page.getByRole("combobox", { name, exact: true }).pressSequentially(node);
    await page.keyboard.press("Enter");
  };
  await pick("Root", "middle");
  await pick("Add an existing facility", "west");
  await page.getByLabel("Cost function of everyone").selectOption("A power of distance");
  await field(page, "Price of the diameter β").fill("2");
  await button(page, "Use whole edges · discrete").click();
  await eventually(() => solvedValue(page)).toBe(6 ** 2);
  expect(await axeViolations(page)).toEqual([]);

  await pick("Start a group at a node", "east");
  await page.getByRole("dialog", { name: "Group Group 1" }).waitFor();
  await pick("Add a node to the group", "west");
  await shown(page, ({ customers }) => customers?.[0].nodes).toEqual(["east", "west", "middle"]);
  expect(instanceIn(page.url()).model).toMatchObject({ root: "middle", beta: 2 });
});

test("the title is typed over, and undone in one step", async () => {
  const page = await edit(road({ title: "Old" }));
  await page.getByRole("textbox", { name: "Network’s title" }).fill("North feeder");
  await shown(page, ({ title }) => title).toBe("North feeder");
  await page.getByRole("button", { name: "Undo" }).click();
  await page.getByRole("heading", { name: "Old" }).waitFor();
});

test("a plus dropped on a node closes a cycle, says what that changes, and is undone whole", async () => {
  const before = road({ model: { type: "strategic", alpha: 1, beta: 2 } });
  const page = await edit(before);
  const at = await roadOn(page);
  await page.mouse.click(...at(0));
  await drag(page, await centre(page, '[data-grip="sprout"]'), at(10));
  expect(await page.getByTestId("edit-note").textContent()).toMatch(
    /whole edges, and β was removed/,
  );
  await field(page, "Length").fill("1");
  // The new edge alone is built, and the middle is 4 from it.
  await eventually(() => solvedValue(page)).toBe(1 + 4);
  expect(await axeViolations(page)).toEqual([]);
  for (const _step of ["length", "cycle"])
    await page.getByRole("button", { name: /^Undo/ }).click();
  await shown(page, (instance) => instance).toEqual(before);
});

test("the keyboard adds a parallel edge, and removes only edges on cycles", async () => {
  const page = await edit();
  const pick = async (name, node) => {
    await page.getByRole("combobox", { name }).pressSequentially(node);
    await page.keyboard.press("Enter");
  };
  await pick("Find a node", "west");
  await page.getByText("Edges, cost and group").press("Enter");
  await pick("Join to a node", "middle");
  await shown(page, joins).toEqual([...joins(road()), "west middle 4"]);
  await page.keyboard.press("Delete");
  await shown(page, joins).toEqual(joins(road()));
  await page.mouse.click(...(await roadOn(page))(7));
  await button(page, "Remove edge").press("Enter");
  await page.getByText("This edge is on no cycle").waitFor();
});

test("on a phone, the table opens a cycle and closes another", async () => {
  const page = await edit(square(), {
    viewport: { width: 390, height: 844 },
    hasTouch: true,
    isMobile: true,
  });
  await button(page, "Table").tap();
  await page.getByRole("radio", { name: /^Edges/ }).check();
  await field(page, "From, row 2").tap();
  await button(page, "Remove the edge of row 2").tap();
  await page
    .getByRole("dialog")
    .getByText("Row 2 was removed. The network is a tree again")
    .waitFor();
  await field(page, "From, row 4").tap();
  await page.keyboard.type("a\nc\n3\n");
  await page.getByRole("dialog").getByText("The network has a cycle").waitFor();
  await shown(page, joins).toEqual(["a b 4", "c d 4", "d a 5", "a c 3"]);
});

test("a cycle is refused where it would change a locked model", async () => {
  const page = await site.open(`${fragmentOf(road())}&lock=model`);
  await button(page, "Edit").click();
  await page.locator(".handles").waitFor();
  const at = await roadOn(page);
  await page.mouse.click(...at(0));
  await drag(page, await centre(page, '[data-grip="sprout"]'), at(10));
  await page.getByText("the model is locked").waitFor();
});

test("a finger joins two nodes, from one at the rim of the map", async () => {
  const page = await edit(road(), {
    viewport: { width: 390, height: 844 },
    hasTouch: true,
    isMobile: true,
  });
  const at = await roadOn(page);
  await page.touchscreen.tap(...at(0));
  await dragFinger(page, await centre(page, '[data-grip="sprout"]'), at(5, 1), at(10));
  await shown(page, joins).toEqual([...joins(road()), "west east 10"]);
});
