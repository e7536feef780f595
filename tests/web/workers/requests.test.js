import { expect, test } from "vitest";
import { metro } from "../../../web/src/networks/metro.ts";
import { WorkerClient } from "../../../web/src/workers/client.ts";
import { completed } from "../../../web/src/workers/protocol.ts";

/** Returns a function that makes a request, and tells what was sent and what the worker made of it. */
function connect() {
  let last;
  const client = new WorkerClient(() => {
    let request;
    const worker = {
      terminate() {},
      postMessage(message) {
        request = completed(structuredClone(message), request);
        last = { worker, sent: message.args[0], received: request.args };
      },
    };
    return worker;
  }, "Crashed.");
  function ask(...args) {
    client.request("solve", args, () => {});
    last.worker.onmessage({ data: { type: "done" } });
    return last;
  }
  return { client, ask };
}

const cheaper = { ...metro, model: { type: "tactical", budget: 1 } };

test("a worker is sent a tree once, and again when it changes or the worker is new", () => {
  const { client, ask } = connect();
  expect(ask(metro).sent).toEqual(metro);
  expect(ask(cheaper).sent).toEqual({ ...cheaper, nodes: undefined, edges: undefined });
  const edges = metro.edges.toReversed();
  expect(ask({ ...metro, edges }).sent).toEqual({ ...metro, nodes: undefined, edges });
  client.close();
  expect(ask({ ...metro, edges }).sent).toEqual({ ...metro, edges });
});

test("a worker's call gets the whole of its arguments, in their order", () => {
  const { ask } = connect();
  const grouped = { ...metro, customers: [{ nodes: ["Central"] }] };
  for (const first of [metro, cheaper, metro, grouped, grouped, metro, [1], undefined, cheaper]) {
    const args = [first, { timeLimit: 1 }];
    expect(JSON.stringify(ask(...args).received)).toBe(JSON.stringify(args));
  }
});
