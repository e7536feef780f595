import { expect, test } from "vitest";
import { countedCustomers, leftOutCustomers, ranksOf } from "../../../web/src/drawing/counting.ts";

const customers = { costs: [3, 9, 0, 3 + 1e-12, 1], order: [1, 3, 0, 4, 2] };

test.each([
  ["nobody if λ is level", [1, 1, 1, 1, 1], []],
  ["the dearest", [1, 0, 0, 0, 0], [1]],
  ["all who are tied at the edge", [1, 1, 0, 0, 0], [1, 3, 0]],
  ["all with a positive λ", [4, 3, 2, 1, 0], [1, 3, 0, 4]],
  ["those with the largest λ if none is zero", [2, 1, 1, 1, 1], [1]],
  ["nobody if all count that are not left out", [0, 1, 1, 1, 1], []],
  ["a quantile's customer, but not its equal who is left out", [0, 0, 1, 0, 0], [0]],
  ["the peak of a λ that rises, with its dearer equal", [1, 1, 2, 1, 1], [3, 0]],
])("λ singles out %s", (_, lambda, counted) => {
  expect(countedCustomers({ lambda, customers })).toEqual(counted);
});

test("tied customers share a range of ranks", () => {
  expect(ranksOf({ customers }, 0)).toEqual({ first: 1, last: 2 });
  expect(ranksOf({ customers }, 2)).toEqual({ first: 4, last: 4 });
});

test.each([
  [[1, 1, 0, 0, 0], []],
  [
    [0, 0, 1, 0, 0],
    [1, 3],
  ],
  [
    [1, 0, 1, 0, 1],
    [3, 4],
  ],
  [[0, 0, 0, 0, 0], []],
])("λ = %j leaves out %j", (lambda, leftOut) => {
  expect(leftOutCustomers({ lambda, customers })).toEqual(leftOut);
});
