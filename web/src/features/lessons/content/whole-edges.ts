import { fourTowns, knapsack } from "../../../networks/puzzles.ts";
import type { Lesson } from "../types.ts";
import { budget, edgesTo, plain } from "./trees.ts";

const star = plain(knapsack);
const road = plain(fourTowns);

export const wholeEdges: Lesson = {
  id: "whole-edges",
  title: "Whole edges only",
  summary: "A knapsack hides in the problem, and the best line can leave the best point.",
  section: "3, 5.1",
  steps: [
    {
      title: "With partial edges, be greedy",
      scene: { instance: { ...star, model: budget(10) }, show: ["value", "bars"], conceal: true },
      text: [
        "On this star, each spoke serves one place. We minimise the total cost with a budget of {start.budget}. For now the line may stop anywhere: the **continuous** model.",
      ],
      pointsAt: ["map"],
      task: {
        type: "predict",
        ask: "Which spoke is built in full?",
        choices: [
          {
            text: "Lead, the shortest",
            response: "A unit towards Lead saves only {start.weight.Lead}.",
            asserts: ["start.distance.Lead = 0"],
          },
          {
            text: "Gold, the heaviest",
            isRight: true,
            response: "No unit saves more than one towards Gold.",
            asserts: ["start.distance.Gold = 0"],
          },
          {
            text: "Iron, the longest",
            response: "A unit towards Iron saves only {start.weight.Iron}.",
            asserts: ["start.distance.Iron = 0"],
          },
        ],
        explanation:
          "Gold saves {start.weight.Gold} a unit, so it comes first. The remaining {start.built.Silver} goes towards Silver, and the total is {start.value}.",
      },
      why: [
        {
          question: "Why is greed right here?",
          text: [
            "A unit built on a spoke saves that place’s weight, whatever else is built. If a lighter spoke has some length while a heavier one is unfinished, move a unit across: the total falls by the difference of the weights. So the best line fills the spokes from the heaviest down.",
          ],
        },
      ],
      claims: ["start.built.Gold + start.built.Silver = start.budget"],
    },
    {
      title: "All of an edge, or none",
      scene: { instance: star, show: ["value", "bars"], widget: { type: "challenge" } },
      probes: {
        hub: { facility: { nodes: ["Hub"] } },
        greedy: { facility: edgesTo(star, "Gold", "Lead") },
        partial: { model: budget(10) },
      },
      text: [
        "In the **discrete** model the line ends at nodes. A spoke uses up its length $l_i$ and saves $w_i l_i$: an item for a knapsack.",
      ],
      pointsAt: ["map"],
      task: {
        type: "do",
        ask: "Build the spokes that give the least total within the budget of {start.budget}.",
        until: ["mine.feasible = 1", "mine.value = start.value"],
        remarks: [
          { when: ["mine.feasible = 0"], text: "That line is too long." },
          { when: ["mine.built.Gold > 0"], text: "Gold leaves too little room for anything good." },
          { when: [], text: "Another line costs less than {mine.value}." },
        ],
        hint: "Look for two heavy spokes that use up the budget exactly.",
        showMe: { draw: ["start"] },
        explanation:
          "Silver and Copper give {start.value}; taking Gold first gives {greedy.value}. Knapsack is NP-hard, so this model is too. Partial edges relax it, and gave the lower bound {partial.value}.",
      },
      why: [
        {
          question: "Why does that make it NP-hard?",
          text: [
            "Take any knapsack problem. For an item of size $s$ and value $v$, make a spoke of length $s$ to a place of weight $v/s$. Let the budget be the knapsack’s size, and make Hub so heavy that the best line holds it.",
            "Building a spoke then uses up $s$ and saves $v$. Here Silver is an item of size {start.edge.Silver} and value {hub.cost.Silver}, and Gold one of size {start.edge.Gold} and value {hub.cost.Gold}.",
            "The total is {hub.value} less the values packed, so the best line is the best packing. A polynomial method for lines would be one for every knapsack.",
          ],
        },
      ],
      claims: [
        "start.value = hub.value - hub.cost.Silver - hub.cost.Copper",
        "start.built.Silver + start.built.Copper = start.budget",
        "greedy.feasible = 1",
        "greedy.value > start.value",
        "partial.value < start.value",
      ],
    },
    {
      title: "A staircase, not a curve",
      scene: { instance: star, show: ["amount", "value", "bars", "curve"] },
      text: [
        "More budget now helps only when a better set of edges fits. The cost falls in steps, and is no longer convex.",
      ],
      pointsAt: ["slider", "curve"],
      task: {
        type: "do",
        ask: "Find a larger budget at which the line gives up Copper.",
        until: ["now.budget > start.budget", "now.built.Copper = 0"],
        remarks: [
          { when: ["now.budget < start.budget"], text: "Go above {start.budget}." },
          { when: [], text: "At {now.budget}, Copper is on the line." },
        ],
        hint: "Make just enough room for Gold beside Silver.",
        showMe: { variant: { model: budget(12, true) } },
        explanation:
          "With {now.budget} to spend, Gold pushes Copper out. The best line for a larger budget need not contain the one for a smaller.",
      },
      claims: ["now.built.Gold > 0"],
    },
    {
      title: "Even the best point can go",
      scene: { instance: road, show: ["value", "bars"] },
      probes: {
        line: { model: budget(1, true) },
        near: { facility: edgesTo(road, "v3") },
      },
      text: [
        "This road is the paper’s own example. With a budget of zero, the best facility is $v_2$, for a total of {start.value}.",
      ],
      pointsAt: ["map"],
      task: {
        type: "predict",
        ask: "With whole edges and a budget of {line.budget}, which line is best?",
        choices: [
          {
            text: "The edge from $v_2$ to $v_3$",
            response:
              "That keeps $v_2$, but costs {near.value} and leaves most of the budget unused.",
            asserts: ["near.value = line.value"],
          },
          {
            text: "The edge from $v_3$ to $v_4$",
            isRight: true,
            response: "It beats the {near.value} of the best line through $v_2$.",
            asserts: ["line.built.v4 = line.edge.v4"],
          },
          {
            text: "The edge from $v_1$ to $v_2$",
            response: "Its length is {start.edge.v2}, which is over the budget.",
            asserts: ["line.built.v2 > 0"],
          },
        ],
        explanation:
          "The best line costs {line.value} and does not touch $v_2$. With a budget and whole edges, **nestedness fails**.",
        reveal: { variant: { model: budget(1, true) } },
      },
      claims: ["start.distance.v2 = 0", "line.distance.v2 > 0", "near.value < start.value"],
    },
    {
      title: "Getting the point back",
      scene: { instance: { ...road, model: budget(1, true) }, show: ["model", "value", "bars"] },
      text: [
        "For a line that may branch freely, only one of the four models loses the best point: a fixed budget together with whole edges.",
      ],
      pointsAt: ["model"],
      task: {
        type: "do",
        ask: "Choose a model in which the line contains $v_2$ again.",
        until: ["now.distance.v2 = 0"],
        remarks: [{ when: [], text: "The line misses $v_2$ by {now.distance.v2}." }],
        hint: "Give up either of the two, under Model below.",
        showMe: { variant: { model: budget(1) } },
        explanation:
          "Try the other two as well. In all three, if the best point for a k-centrum is a node, some best tree contains it (Theorems 5.1 to 5.3). The total is the k-centrum with $k = n$.",
      },
      why: [
        {
          question: "Why do the other three models keep the point?",
          text: [
            "Take the total cost. Seen from the best point, no branch holds more than half of the weight, or the point would move into it. So a line that lies in one branch saves at least as much by a unit towards the point as by a unit at a far tip.",
            "With partial edges, move length from the tip to the near end until the line arrives. With a price, either the way to the point is worth building, or no unit of the line was, and the point alone is as good.",
            "With a budget and whole edges, neither move is open. The edge back to $v_2$ has a length of {start.edge.v3} and the budget is spent, so it would cost the whole edge to $v_4$, of length {start.edge.v4}.",
          ],
        },
      ],
      claims: ["start.length = start.budget", "start.built.v4 = start.edge.v4"],
    },
  ],
  takeaways: [
    "A budget with whole edges contains the knapsack problem, so it is NP-hard even for the median on a star.",
    "Its cost falls in steps, and its best line may leave the best point.",
    "The paper solves the other three models in polynomial time. This page solves the hard one by exact search.",
  ],
};
