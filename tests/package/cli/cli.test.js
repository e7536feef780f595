import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import manifest from "../../../package.json";
import { network, program, trunkline } from "../command-line.js";
import { towns } from "../instances.js";
import { hardStar, unitPath } from "../trees.js";

test("the summary gives the value, the proof and the facility", () => {
  const { status, stdout, stderr } = trunkline("solve FILE --budget 0.5 --root v1");
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout).toMatch(/^Model +continuous tactical, budget = 0.5, root = v1$/m);
  expect(stdout).toMatch(/^Value +6\nStatus +optimal/m);
  expect(stdout).toMatch(/^Edges +v1 – v2: 0 to 0.5 of 2, measured from v1$/m);
});

test.each([
  ["", 3.5],
  ["--alpha 1.5", 4.375],
  ["--budget=0 --root v2 --objective k-centrum --k 2", 5.25],
  ["--budget 0 --root v2 --objective centdian --gamma .25", 5.125],
  ["--budget 0 --root v2 --objective two-level --k 2 --a 3 --b 2", 16.25],
  ["--budget 0 --root v2 --objective custom --lambda 5,2 --method auto --time-limit 60", 22.5],
])("flags override the file: %s", (flags, value) => {
  const result = JSON.parse(trunkline(`solve FILE --json ${flags}`).stdout);
  expect(result).toMatchObject({ status: "optimal", value: expect.closeTo(value, 9) });
});

test("flags supply the problem", () => {
  const { stdout } = trunkline("solve - --objective median --budget 1 --json", network);
  expect(JSON.parse(stdout).value).toBe(3.5);
});

test("--discrete solves the extensions that a continuous model refuses", () => {
  const input = JSON.stringify(towns({ existing: { nodes: ["v1"] } }));
  expect(trunkline("solve -", input)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/existing facilities.*discrete/),
  });
  const { stdout } = trunkline("solve - --discrete", input);
  expect(stdout).toMatch(/^Extensions +1 existing node$/m);
  expect(stdout).toMatch(/^Value +0.25\nStatus +optimal/m);
});

test("a time limit leaves the answer unproven", () => {
  const input = JSON.stringify(hardStar());
  const { status, stdout } = trunkline("solve - --time-limit 0", input);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^Status +feasible, not proven optimal: lower bound/m);
});

test("flags undo the file's root and discreteness", () => {
  const model = { type: "tactical", budget: 1, discrete: true, root: "v4" };
  const input = JSON.stringify(towns({ model }));
  expect(JSON.parse(trunkline("solve - --continuous --no-root --json", input).stdout).value).toBe(
    3.5,
  );
});

const marked = `\ufeff${JSON.stringify(towns())}`;
test.each([
  ["UTF-8 with a mark", Buffer.from(marked)],
  ["UTF-16LE", Buffer.from(marked, "utf16le")],
  ["UTF-16BE", Buffer.from(marked, "utf16le").swap16()],
  ["UTF-16LE without a mark", Buffer.from(marked.slice(1), "utf16le")],
])("%s is read", (_, input) => {
  expect(trunkline("solve -", input).stdout).toContain(towns().title);
});

test.each([
  ["", /Name a command/],
  ["solv FILE", /Did you mean "solve"/],
  ["solve", /Name a file/],
  ["solve FILE FILE", /is named twice/],
  ["solve missing.json", /missing.json: there is no such file/],
  ["solve FILE --budgit 1", /Did you mean --budget/],
  ["solve FILE --budget --json", /--budget needs a value/],
  ["solve FILE --budget -1", /--budget needs a finite number ≥ 0, but got "-1"/],
  ["solve FILE --budget=", /--budget needs a finite number/],
  ["solve FILE --discrete=false", /--discrete takes no value/],
  ["solve FILE --budget 1 --alpha 1", /exclude each other/],
  ["solve FILE --beta 1", /--beta needs the strategic model/],
  ["solve FILE --k 2", /--k does not apply to the objective median/],
  ["solve FILE --objective k-centrum", /needs --k/],
  ["solve FILE --root v9", /root names "v9"/],
  ["solve FILE --method simplex", /no method "simplex"/],
  ["solve FILE --method paper-submodular", /\w/],
  ["solve - --budget 1", /no objective/, network],
  ["solve - --objective median", /--budget or --alpha/, network],
  ["solve -", /it is empty/],
  ["solve -", /line 2, column 8/, '{\n"a": 1 2}'],
  ["solve -", /version 2/, '{"version": 2}'],
])("a mistake exits with 2: %s (%s)", (line, message, input) => {
  const { status, stdout, stderr } = trunkline(line, input);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("Windows-1252 is read, with a note", () => {
  const input = Buffer.from(JSON.stringify(towns({ title: "Orée" })), "latin1");
  const { stdout, stderr } = trunkline("solve -", input);
  expect(stdout).toMatch(/^Orée\n/);
  expect(stderr).toMatch(/Windows-1252/);
});

test("help and version", () => {
  expect(trunkline("--help").stdout).toMatch(/Commands:\n {2}solve/);
  expect(trunkline("solve --help").stdout).toMatch(/--budget L/);
  expect(trunkline("--version").stdout).toBe(`${manifest.version}\n`);
});

test("a file's text cannot steer the terminal", () => {
  const { stdout } = trunkline("solve -", JSON.stringify(towns({ title: "\x1b[2J\nValue 0" })));
  expect(stdout.split("\n")[0]).toBe("\\x1b[2J\\x0aValue 0");
});

test("a closed pipe is no error", async () => {
  const child = spawn(program, ["solve", "-", "--json"]);
  child.stdout.destroy();
  child.stdin.end(JSON.stringify(unitPath(1000)));
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "close")]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});
