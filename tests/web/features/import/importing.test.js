import { expect, test, vi } from "vitest";
import { networkOf } from "../../../../web/src/drawing/network.ts";
import { choosingColumns, leavingOut } from "../../../../web/src/features/import/choices.ts";
import { createImporting } from "../../../../web/src/features/import/importing.ts";
import { MOST_KEPT, surplus } from "../../../../web/src/features/storage/stored-work.ts";
import { metro } from "../../../../web/src/networks/metro.ts";
import { createDocument } from "../../../../web/src/state/document.ts";
import { askOnce } from "../../../../web/src/workers/ask-once.ts";
import { previewOf } from "../../../../web/src/workers/preview.ts";

/** A client whose worker is played by the test. */
function fakeClient() {
  const requests = [];
  const request = (_, args, report) => requests.push({ args, report });
  return { requests, request, close: vi.fn() };
}

function setUp(...names) {
  const client = fakeClient();
  const document = createDocument(metro);
  const importing = createImporting(document, client);
  importing.add(names.map((name) => new File([], name)));
  return { requests: client.requests, document, importing };
}

test("a preview of earlier choices cannot be accepted", () => {
  const { requests, document, importing } = setUp("a.csv");
  const ready = (title) => ({
    type: "done",
    value: { status: "ready", instance: { ...metro, title } },
  });
  importing.decide(leavingOut("a", "b"));
  requests[0].report(ready("earlier"));
  importing.accept();
  expect(document.instance.value).toBe(metro);
  requests[1].report(ready("current"));
  importing.accept();
  expect(document.instance.value.title).toBe("current");
});

test("browsing examples pushes no imported network out of the browser's store", () => {
  const { requests, document, importing } = setUp("a.csv");
  requests[0].report({ type: "done", value: { status: "ready", instance: metro } });
  importing.accept();
  const works = [document.snapshot.value];
  for (let count = 0; count < MOST_KEPT; count += 1) {
    document.open(metro);
    works.push(document.snapshot.value);
  }
  expect(surplus(works)).toEqual([]);
});

test("an import opens with its worker's layout, which is the one that its link gives", () => {
  const { requests, document, importing } = setUp("a.json");
  const nodes = metro.nodes.map(({ id }) => ({ id }));
  const outcome = { status: "ready", instance: { ...metro, nodes } };
  const value = structuredClone(previewOf(outcome));
  requests[0].report({ type: "done", value });
  importing.accept();
  expect(document.network.value.positions).toBe(value.layout);
  expect(value.layout).toEqual(networkOf(nodes, metro.edges).positions);

  const reversed = nodes.toReversed();
  document.edit({ nodes: reversed });
  expect(document.network.value.positions).toEqual(networkOf(reversed, metro.edges).positions);
});

test("left-out edges add up, and a removed file takes only its own choices along", () => {
  const { requests, importing } = setUp("a.csv", "b.xlsx");
  const length = { table: "a.csv", column: "km" };
  importing.decide(leavingOut("a", "b"));
  importing.decide(leavingOut("c", "d"));
  importing.decide(choosingColumns("length", [length]));
  importing.decide(choosingColumns("demand", [{ table: "b.xlsx (Homes)", column: "kW" }]));
  importing.remove(importing.files.value[1]);
  expect(requests.at(-1).args[1]).toEqual({
    leaveOut: [
      ["a", "b"],
      ["c", "d"],
    ],
    length,
  });
});

test.each([
  ["an answer", ({ report }) => report({ type: "done", value: "text" }), "text"],
  ["a failure", ({ report }) => report({ type: "failed", message: "No." }), "No."],
  ["an abort", (_, job) => job.abort(new Error("Stopped.")), "Stopped."],
])("a single call frees its worker after %s", async (_, end, outcome) => {
  const [client, job] = [fakeClient(), new AbortController()];
  const asked = askOnce(client, "model", [metro], job.signal).catch((error) => error.message);
  end(client.requests[0], job);
  expect(await asked).toBe(outcome);
  expect(client.close).toHaveBeenCalled();
});
