import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { network, trunkline } from "../command-line.js";
import { towns } from "../instances.js";

const folder = mkdtempSync(join(tmpdir(), "trunkline-"));
afterAll(() => rmSync(folder, { recursive: true }));

const loads = join(folder, "loads.csv");
writeFileSync(loads, "bus,kW\na,3\nc,1\n");
const PATH = "from,to,length\na,b,2\nb,c,8\n";
const RING = "from,to,length,state\na,b,2,closed\nb,c,8,closed\nc,a,1,open\n";

test("solve joins files, with its guesses on standard error", () => {
  const { stdout, stderr } = trunkline(`solve ${loads} - --budget 4 --json`, PATH);
  expect(JSON.parse(stdout).value).toBe(6);
  expect(stderr).toMatch(/demand is "kW" in loads.csv/);
  expect(stderr).not.toMatch(/budget of/);
});

test("curve and model read tables too", () => {
  expect(trunkline(`curve - ${loads}`, PATH).stdout).toMatch(/^length,cost,alpha\n0,10,1\n/);
  expect(trunkline(`curve - ${loads} --beta 1 --discrete`, PATH).status).toBe(0);
  expect(trunkline(`model - ${loads}`, PATH).stdout).toMatch(/min:/);
});

test("a question exits with 2, and each answer that it prints works", () => {
  const { status, stdout, stderr } = trunkline("convert -", RING);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  const answers = stderr.match(/^ {2}--.*/gm);
  const lengths = answers.map((flags) => {
    const words = flags.replace(/'standard input:(.*)'/, "$1");
    const { edges } = JSON.parse(trunkline(`convert - ${words}`, RING).stdout);
    return edges[0].length + edges[1].length;
  });
  expect(lengths).toEqual([10, 3, 3, 10, 10]);
});

test.each([
  ["(b:1)a;(d:2)c;", "--network 2", "c"],
  ["id,parent,demand\na,,NA\nb,a,2", "--missing-demand 0", "a"],
])("%j is offered %s, which works", (text, flag, first) => {
  expect(trunkline("convert -", text).stderr).toContain(flag);
  expect(JSON.parse(trunkline(`convert - ${flag}`, text).stdout).nodes[0].id).toBe(first);
});

test("solve finds the demand of JSON that only resembles an instance", () => {
  const nodes = [
    { id: "a", demand: 5 },
    { id: "b", demand: 3 },
  ];
  const text = JSON.stringify({ nodes, edges: [{ from: "a", to: "b", length: 2 }] });
  expect(
    JSON.parse(trunkline("solve - --objective median --budget 0 --json", text).stdout).value,
  ).toBe(6);
});

test("convert leaves an instance as it is, and completes a bare tree", () => {
  expect(JSON.parse(trunkline("convert FILE").stdout)).toEqual(towns());
  expect(JSON.parse(trunkline("convert -", network).stdout).objective).toEqual({ type: "median" });
});

test("an export with a result reads back", () => {
  const { stdout, stderr } = trunkline("solve FILE --to graphml");
  expect(stderr).toBe("Value 3.5, optimal, proven.\n");
  expect(JSON.parse(trunkline("convert -", stdout).stdout)).toEqual(towns());
});

test.each([
  ["convert - --to xml", /--to cannot be "xml"/],
  ["convert - --leave-out a", /needs two nodes/],
  ["convert - --length x --no-length", /exclude each other/],
  ["solve - --to graphml --json", /exclude each other/],
])("a mistake exits with 2: %s", (line, message) => {
  expect(trunkline(line, PATH)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});
