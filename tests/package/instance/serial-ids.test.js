import { expect, test } from "vitest";
import { serialFinder } from "../../../wasm/dist/instance/serial-ids.js";

const nodesOf = (ids) => ids.map((id) => ({ id }));
const ASKED = [
  ...[0, -0, 1, 2, 9, 10, 11, 12, -1, -2, 1.5, 1.1, 1.2, 1e15, 1e21],
  ...[
    "",
    "0",
    "1",
    "01",
    "+1",
    "1.0",
    " 1",
    "10",
    "1e1",
    ":",
    "-1",
    "n",
    "n1",
    "n01",
    "N1",
    "m1",
    "n10",
    "n1x",
    "n:",
  ],
];

test.each([[[0, 1, 2]], [["9", 10, "11"]], [["n0", "n1"]], [["n9", "n10"]]])(
  "ids are found among %j as their texts are",
  (ids) => {
    const find = serialFinder(nodesOf(ids));
    const positions = ASKED.map((id) => ids.map(String).indexOf(String(id)));
    expect(ASKED.map((id) => find(id) + 0)).toEqual(positions);
  },
);

test.each([
  [["a"]],
  [[1, 3]],
  [[2, 1]],
  [[1, "1"]],
  [["n1", "m2"]],
  [["01", "02"]],
  [["-1", "-2"]],
  [["1.1", "1.2"]],
  [["999999999999999", "1000000000000000"]],
])("%j are left to the hash table", (ids) => {
  expect(serialFinder(nodesOf(ids))).toBeUndefined();
});
