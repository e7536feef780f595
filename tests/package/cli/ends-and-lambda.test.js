import { expect, test } from "vitest";
import { trunkline } from "../command-line.js";
import { spokes } from "../instances.js";
import { randomTree } from "../trees.js";

const run = (line, changes) => trunkline(line, JSON.stringify(spokes(changes)));
const converted = (flags, changes) => JSON.parse(run(`convert - ${flags}`, changes).stdout);

test("the summary states the limit and the ends, and names who is left out", () => {
  const { stdout } = run("solve - --max-ends 2 --objective trimmed --skip 1 --k 4");
  expect(stdout).toMatch(/Objective +trimmed, skip = 1, k = 4\nModel .*, at most 2 ends\n/);
  expect(stdout).toMatch(/Value +1\nStatus +optimal, proven\n.*Left out +farm\n.*, 2 ends\n/s);
});

test("a trace puts the search's branches in words", () => {
  const tree = JSON.stringify(randomTree(12, { model: { type: "tactical", budget: 5 } }));
  const { stdout } = trunkline("solve - --objective general --lambda 0,0,3,1,2 --trace", tree);
  expect(stdout).toMatch(/Method +tip-search/);
  expect(stdout).toMatch(
    /building [\d.]+ to [\d.]+ of n\d+ – n\d+|within n\d+ – n\d+|n\d+ is (not )?among the/,
  );
  expect(stdout).not.toMatch(/undefined|NaN/);
});

test("flags change what they name, and keep the rest", () => {
  const file = {
    objective: { type: "custom", lambda: [2, 1] },
    model: { type: "tactical", budget: 6, maxEnds: 3 },
  };
  expect(converted("--alpha 1 --objective general --lambda 0,2", file)).toMatchObject({
    objective: { type: "general", lambda: [0, 2] },
    model: { type: "strategic", maxEnds: 3 },
  });
  expect(converted("--no-max-ends", file).model).toEqual({ type: "tactical", budget: 6 });
});

test.each([
  ["--max-ends 1", /maxEnds must be a whole number ≥ 2, but is 1/],
  ["--max-ends 2 --no-max-ends", /exclude each other/],
  ["--objective trimmed --k 2", /needs --skip/],
  ["--skip 1", /--skip does not apply to the objective median/],
  ["--objective custom --lambda 1,2", /from the largest down.*"general"/],
])("%s is a mistake", (flags, message) => {
  const { status, stderr } = run(`solve - ${flags}`);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});
