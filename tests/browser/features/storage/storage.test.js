import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import {
  eventually,
  followLink,
  fragmentOf,
  settled,
  solvedValue,
  useSite,
} from "../../harness.js";
import { path, road } from "../../instances.js";

const site = useSite();
const FROZEN = readFileSync(
  new URL("../../../web/features/storage/stored-work-v1.json", import.meta.url),
  "utf8",
);

const heading = (page, name) => page.getByRole("heading", { name }).waitFor();
const setBudget = (page, budget) =>
  page.getByRole("textbox", { name: /^Budget/ }).fill(`${budget}`);

/** The stored records, after adding one as version 1 of the page did. */
function records(page, added) {
  return page.evaluate(
    (value) =>
      new Promise((resolve) => {
        const request = indexedDB.open("trunkline");
        request.onupgradeneeded = () => request.result.createObjectStore("works");
        request.onsuccess = () => {
          if (!request.result.objectStoreNames.contains("works")) {
            request.result.close();
            return resolve([]);
          }
          const transaction = request.result.transaction("works", "readwrite");
          if (value) transaction.objectStore("works").add(value, [Date.now(), 0.5]);
          const all = transaction.objectStore("works").getAll();
          transaction.oncomplete = () => resolve(all.result);
          request.result.close();
        };
      }),
    added,
  );
}

const budgets = (page) =>
  eventually(async () =>
    (await records(page)).map((text) => JSON.parse(text).instance.model.budget),
  );

/** Loads the page afresh, also where only the fragment differs. */
async function visit(page, fragment = "", home = page.url().replace(/#.*/, "")) {
  await page.goto("about:blank");
  await page.goto(home + fragment);
}

test("a record of version 1 comes back, and is one undo away from someone's link", async () => {
  const page = await site.open();
  await records(page, FROZEN);
  await visit(page);
  await heading(page, "Kept in version 1");
  await visit(page, fragmentOf(road()));
  await budgets(page).toEqual([1, 5]);
  await page.reload();
  await page.getByRole("button", { name: "Undo: back to “Kept in version 1”" }).click();
  await heading(page, "Kept in version 1");
  await budgets(page).toEqual([5, 1]);
});

test("the bare address brings back a work without its link's rules", async () => {
  const page = await site.open(`${fragmentOf(road())}&conceal=1&lock=amount,library&task=Try`);
  await budgets(page).toEqual([5]);
  await visit(page);
  await heading(page, "A road");
  await setBudget(page, 7);
  expect(await solvedValue(page)).toBeCloseTo(3, 9);
});

test("opening a challenge's link again keeps the attempt that was made at it", async () => {
  const link = `${fragmentOf(road())}&challenge=1`;
  const page = await site.open(link);
  const attempts = () =>
    eventually(async () => (await records(page)).map((text) => "attempt" in JSON.parse(text).view));
  await page.getByTestId("feasibility").waitFor();
  await settled(page);
  await page.keyboard.press("Tab");
  await page.locator(".network-map").focus();
  for (const key of ["Enter", "ArrowRight", "Enter"]) await page.keyboard.press(key);
  await eventually(async () => (await records(page)).join()).toMatch(/_n\d_n\d_/);

  await visit(page, link);
  await attempts().toEqual([true, false]);
  await page.getByRole("button", { name: "Undo: back to “A road”" }).click();
  await eventually(() => page.getByTestId("attempt-length").textContent()).toBe("4");
});

test("two tabs that go on from one work keep both outcomes", async () => {
  const first = await site.open(fragmentOf(road()));
  await budgets(first).toEqual([5]);
  const second = await first.context().newPage();
  await visit(second, "", first.url().replace(/#.*/, ""));
  await heading(second, "A road");
  await setBudget(first, 2);
  await budgets(first).toContain(2);
  await setBudget(second, 3);
  await budgets(first).toEqual([2, 3]);
});

test("a network too large for a link survives a reload", async () => {
  const page = await site.open();
  await solvedValue(page);
  const large = { ...path(2), title: "Too large", meta: randomBytes(800_000).toString("base64") };
  await followLink(page, fragmentOf(large));
  await eventually(() => page.url()).not.toContain("#");
  await eventually(async () => (await records(page)).length).toBe(1);
  await page.reload();
  await heading(page, "Too large");
});

test.each([
  [FROZEN.slice(0, 90), "could not be restored"],
  ['{"version":2}', "needs a newer Trunkline"],
])("an unreadable record is reported and left alone (%#)", async (record, report) => {
  const page = await site.open();
  await records(page, record);
  await visit(page);
  await page.getByText(report).waitFor();
  await setBudget(page, 3);
  await eventually(() => records(page)).toEqual([record, expect.stringContaining('"budget":3')]);
});

const FAILURES = {
  blocked() {
    IDBFactory.prototype.open = () => {
      throw new DOMException("Denied", "SecurityError");
    };
  },
  full() {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  },
};

test.each(Object.keys(FAILURES))("%s storage is reported at the first change", async (kind) => {
  const prepare = (page) => page.addInitScript(`(function ${FAILURES[kind]})()`);
  const page = await site.open(fragmentOf(road()), { prepare });
  await solvedValue(page);
  const warning = page.getByText("This browser is not keeping your work");
  expect(await warning.count()).toBe(0);
  await setBudget(page, 10);
  await warning.waitFor();
  await page.getByText("blocked or full").waitFor();
  expect(await solvedValue(page)).toBe(0);
});

/** Lets a test close the page's connections, and abort its next `window.aborts` writes. */
function watchDatabase() {
  const { commit } = IDBTransaction.prototype;
  window.connections = new Set();
  IDBTransaction.prototype.commit = function () {
    window.connections.add(this.db);
    if (this.mode === "readwrite" && window.aborts-- > 0) this.abort();
    else commit.call(this);
  };
  window.upgrade = (change) =>
    new Promise((resolve) => {
      const request = indexedDB.open("trunkline", 2);
      request.onupgradeneeded = () => change(request.result, request.transaction);
      request.onsuccess = () => resolve(request.result.close());
    });
}

const MISHAPS = {
  "a closed connection": () => {
    for (const connection of window.connections) connection.close();
  },
  "an aborted write": () => {
    window.aborts = 2;
  },
  "an upgrade": () => window.upgrade((database) => database.createObjectStore("later")),
  "a deleted store": () => window.upgrade((database) => database.deleteObjectStore("works")),
  "a cleared store": () =>
    void [...window.connections][0].transaction("works", "readwrite").objectStore("works").clear(),
  "a deleted database": () =>
    new Promise((resolve) => {
      indexedDB.deleteDatabase("trunkline").onsuccess = () => resolve();
    }),
};

async function withTwoWorks() {
  const prepare = (page) => page.addInitScript(watchDatabase);
  const page = await site.open(fragmentOf(road()), { prepare });
  await setBudget(page, 2);
  await budgets(page).toEqual([2]);
  await followLink(page, fragmentOf({ ...road(), title: "Another road" }));
  await budgets(page).toEqual([2, 5]);
  return page;
}

test.each(Object.keys(MISHAPS))("%s loses no work", async (mishap) => {
  const page = await withTwoWorks();
  await page.evaluate(MISHAPS[mishap]);
  await setBudget(page, 7);
  await budgets(page).toEqual([2, 7]);
  expect(await page.getByText("not keeping your work").count()).toBe(0);
});

test("a long outage is told as such, and its changes are saved after it", async () => {
  const page = await withTwoWorks();
  await page.evaluate("window.aborts = Infinity");
  await setBudget(page, 7);
  const warning = page.getByText("Its storage does not answer");
  await warning.waitFor();
  await page.evaluate("window.aborts = 0; dispatchEvent(new Event('visibilitychange'))");
  await budgets(page).toEqual([2, 7]);
  await warning.waitFor({ state: "detached" });
});
