// Each folder of cases/ holds invented files in the layout of a real tool, and the network in them.

import { readdirSync, readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { describe, expect, test } from "vitest";
import { IMPORT_FLAGS, importOptions } from "../../../wasm/src/cli/import-flags.ts";
import { endingsOf } from "./importing.js";

const CASES = new URL("cases/", import.meta.url);
const sum = (values) => values.reduce((a, b) => a + b, 0);

function summaryOf({ nodes, edges }) {
  return {
    nodes: nodes.length,
    edges: edges.length,
    totalLength: sum(edges.map(({ length }) => length)),
    totalWeight: sum(nodes.map(({ weight = 1 }) => weight)),
    weights: Object.fromEntries(nodes.map(({ id, weight = 1 }) => [id, weight])),
  };
}

describe.each(readdirSync(CASES))("%s", (folder) => {
  const read = (name) => readFileSync(new URL(`${folder}/${name}`, CASES));
  const { files: names, flags, orRefusal, ...network } = JSON.parse(read("expected.json"));
  const files = names.map((name) => ({ name, content: read(name) }));
  const options = importOptions(parseArgs({ args: flags, options: IMPORT_FLAGS }).values);

  test("gives its network, at once or after answers", async () => {
    const endings = await endingsOf(files, options);
    const [{ message }] = endings;
    if (orRefusal && message) return expect(message).toMatch(new RegExp(orRefusal));
    expect(endings.map(({ instance }) => instance && summaryOf(instance))).toContainEqual(
      expect.objectContaining({ ...network, totalLength: expect.closeTo(network.totalLength, 2) }),
    );
  });

  test.skipIf(orRefusal)("every choice on offer leads to a network with demand", async () => {
    for (const { instance, message, answers } of await endingsOf(files)) {
      expect(message, answers.join(" → ")).toBeUndefined();
      expect(summaryOf(instance).totalWeight, answers.join(" → ")).toBeGreaterThan(0);
    }
  });
});
