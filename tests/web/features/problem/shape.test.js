import { expect, test } from "vitest";
import { describeLimitCost } from "../../../../web/src/features/problem/limit-cost.ts";
import { metro } from "../../../../web/src/networks/metro.ts";
import { differencesBetween } from "../../../../web/src/problem/identity.ts";
import { createPlayground } from "../../../../web/src/state/playground.ts";

const proven = (value) => ({ status: "optimal", value, lowerBound: value });
const open = (value, lowerBound) => ({ status: "feasible", value, lowerBound });

test.each([
  [proven(120), proven(100), "The limit adds 20% to the free tree’s 100."],
  [proven(100 + 1e-8), proven(100), "The limit costs nothing: no tree does better."],
  [open(100, 50), proven(100), "The limit costs nothing: no tree does better."],
  [open(125, 50), proven(100), "The limit adds at most 25% to the free tree."],
  [proven(100), open(100, 80), "The limit adds at most 25% to the free tree."],
  [proven(5), proven(0), "Without the limit, the cost would be 0."],
  [proven(5), open(4, 0), "Without the limit, a tree costs 4 or less."],
])("the limit's cost claims only what is proven: %o against %o", (limited, free, text) => {
  expect(describeLimitCost(limited, free)).toBe(text);
});

test("the limit outlasts a change of model, and is undone and locked with it", () => {
  const { document, problem } = createPlayground(metro, { request() {} }, []);
  problem.chooseModel("strategic", false);
  problem.limitEnds(2);
  problem.chooseModel("tactical", false);
  expect(problem.model.value.maxEnds).toBe(2);
  expect(differencesBetween(metro, document.instance.value)).toEqual(["model"]);
  problem.limitEnds(undefined);
  expect(problem.model.value).not.toHaveProperty("maxEnds");
  document.setView({ lock: "model" });
  expect(document.previous.value).toBeUndefined();
  document.setView({ lock: undefined });
  document.undo();
  expect(problem.model.value.maxEnds).toBe(2);
});
