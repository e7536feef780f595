import { expect, test } from "vitest";
import { formatShare, formatShareBound } from "../../../web/src/basics/format.ts";

test.each([
  [70 / 62, "113%", "113%"],
  [1.041, "104%", "105%"],
  [0.1234, "12%", "13%"],
  [0.07, "7%", "7%"],
  [0.00123, "0.12%", "0.13%"],
])("%d is %s, and at most %s", (share, nearest, bound) => {
  expect([formatShare(share), formatShareBound(share)]).toEqual([nearest, bound]);
});
