import type { Instance, Model } from "trunkline";
import { drawnTree } from "../../../networks/drawn-tree.ts";
import type { Lesson } from "../types.ts";
import { followToEnd } from "./replay.ts";
import { budget } from "./trees.ts";

const path = (length: number): Model => ({ ...budget(length), maxEnds: 2 });

const fork: Instance = {
  version: 1,
  title: "An invented town beside a main road",
  ...drawnTree([
    ["Town", 10, 10, 2],
    ["Quay", 1, 11.6, 3.2, "Town"],
    ["Fork", 1, 10, 0, "Town"],
    ["West", 4, 0, 0, "Fork"],
    ["East", 5, 20, 0, "Fork"],
  ]),
  objective: { type: "median" },
  model: path(20),
};

/** Ends are counted only under a limit, and this one cannot bind. */
const anyTree = (length: number): Model => ({ ...budget(length), maxEnds: fork.nodes.length });

const point = { model: budget(0) };
const tree = { model: anyTree(20) };
const short = { model: path(14) };

export const paths: Lesson = {
  id: "paths",
  title: "Lines that do not branch",
  summary: "The best path can miss the best point, and can jump.",
  steps: [
    {
      title: "Only two ends",
      scene: {
        instance: { ...fork, ...short },
        show: ["value", "bars"],
        widget: { type: "challenge" },
      },
      probes: { tree: { model: anyTree(14) } },
      text: [
        "A tram runs from one end of its line to the other, so its line is a **path**. The best tree here would cost {tree.value}, but it has {tree.ends} ends.",
      ],
      task: {
        type: "do",
        ask: "Build the best path within the budget of {start.budget}.",
        until: ["mine.feasible = 1", "mine.value = start.value"],
        remarks: [
          { when: ["mine.ends > 2"], text: "That line branches. Give up one of its ends." },
          { when: ["mine.feasible = 0"], text: "That path is too long." },
          { when: [], text: "{mine.value} is not the best yet." },
        ],
        hint: "Join the two heaviest places. Then go on from an end, not from the middle.",
        showMe: { draw: ["start"] },
        explanation:
          "Quay to East costs {start.value}. A unit towards West would save {start.weight.West}, and one towards Quay only {start.weight.Quay}. But Fork is no end, so the path cannot grow from there.",
      },
      why: [
        {
          question: "Why not always take the best edge next?",
          text: [
            "In lesson 3, each branch could be built whatever became of the others, so the edges competed only for the budget. Now they compete for the ends too: a path takes at most two of the three edges at Fork.",
          ],
        },
      ],
      claims: ["tree.ends > 2", "start.distance.Quay + start.distance.East = 0"],
    },
    {
      title: "Does it hold the best point?",
      scene: { instance: fork, show: ["value", "bars"], conceal: true },
      probes: { point, tree, through: { model: { ...path(20), root: "Town" } } },
      text: [
        "Town outweighs West and East together, and is the best point. By lesson 3, a best tree grows out of it at every budget.",
      ],
      task: {
        type: "predict",
        ask: "The budget is now {start.budget}. Where does the best path run?",
        choices: [
          {
            text: "From Quay to East, as before",
            response: "That is still the best path through Town, and costs {through.value}.",
            asserts: ["start.value = through.value"],
          },
          {
            text: "From Quay to West",
            response: "West weighs less than East, and is as far away.",
            asserts: ["start.distance.Quay + start.distance.West = 0"],
          },
          {
            text: "From West to East, without Town",
            isRight: true,
            response: "No path through Town costs less than {through.value}.",
            asserts: [
              "start.distance.West + start.distance.East = 0",
              "start.value < through.value",
            ],
          },
        ],
        explanation:
          "West to East costs {start.value}: Town is heavy, but its walk is short. So for paths **nestedness fails**, even with partial edges.",
      },
      why: [
        {
          question: "Why does the argument for trees fail?",
          text: [
            "A tree that misses the best point can take length from a far tip and build towards the point, at no loss. Here that would move {start.edge.Fork} from West’s end to the edge to Town, and bring the cost down to {tree.value}.",
            "But the new piece starts at Fork, in the middle of the line, and makes a third end.",
          ],
        },
      ],
      claims: [
        "point.distance.Town = 0",
        "start.weight.Town > start.weight.West + start.weight.East",
        "start.weight.West < start.weight.East",
        "start.edge.West = start.edge.East",
        "through.distance.Quay + through.distance.East = 0",
        "tree.distance.West = start.edge.Fork",
        "tree.distance.Town + tree.distance.East = 0",
      ],
    },
    {
      title: "The path jumps",
      scene: { instance: { ...fork, model: path(6) }, show: ["amount", "value", "bars"] },
      probes: {
        short,
        below: { model: path(15.99) },
        tie: { model: path(16) },
        above: { model: path(16.01) },
      },
      text: ["On a small budget the path starts at Town, and grows as a tree would."],
      task: {
        type: "do",
        ask: "Raise the budget slowly, until the path lets go of Town.",
        until: ["now.distance.Town > 0"],
        remarks: [
          { when: ["now.length < short.length"], text: "So far, the path only grows." },
          { when: [], text: "It is stuck between Quay and East. Go on." },
        ],
        hint: "Keep going when nothing seems to change.",
        showMe: { variant: { model: path(17) } },
        explanation:
          "At a budget of {tie.budget} it gives up Town and Quay at once, and turns to West. So a path that is best today may have to be torn up when there is more to spend.",
      },
      why: [
        {
          question: "Why is there no gradual change?",
          text: [
            "Two paths compete. Quay to East is complete at a length of {short.length}, and stays at {short.value}. The one from East towards West starts worse, but gains {start.weight.West} with each unit, and draws level at {tie.budget}.",
            "A line partway between them would have some of both branches, and so three ends. The paths are not a convex set, and the optimum has to jump the gap.",
          ],
        },
      ],
      claims: [
        "start.distance.Town = 0",
        "below.distance.Town = 0",
        "below.value = short.value",
        "tie.value = short.value",
        "above.value < short.value",
        "above.distance.Town > 0",
      ],
    },
    {
      title: "The cost curve",
      scene: { instance: { ...fork, ...short }, show: ["value"] },
      probes: { next: { model: path(15) }, later: { model: path(18) }, last: { model: path(19) } },
      text: [
        "For the best tree, each further unit of budget saves at most what the last one did. For this path, going from {start.budget} to {next.budget} saves nothing.",
      ],
      task: {
        type: "predict",
        ask: "What does going from {later.budget} to {last.budget} save?",
        choices: [
          {
            text: "Nothing either",
            response: "By then the path has jumped, and has room to grow again.",
            asserts: ["later.value = last.value"],
          },
          {
            text: "More than nothing",
            isRight: true,
            response: "By then the path has jumped, and has room to grow again.",
            asserts: ["later.value > last.value"],
          },
        ],
        explanation:
          "It saves {later.value - last.value}. The curve levels off and then falls again: it is **not convex**. So its slope is no longer a price that proves a line best.",
        reveal: { show: ["value", "curve"] },
      },
      why: [
        {
          question: "Why does it bend the wrong way?",
          text: [
            "Fix the two leaves between which the path must lie. On that stretch every line is a path, so the problem is that of lesson 3, with a convex curve.",
            "The best path takes the lowest of these curves, one for each pair of leaves. Where two of them cross, the lowest has a corner that points upwards.",
          ],
        },
      ],
      claims: ["next.value = start.value"],
    },
    {
      title: "What a third end is worth",
      scene: { instance: fork, show: ["model", "value"] },
      probes: { tree, three: { model: { ...budget(20), maxEnds: 3 } } },
      text: ["Between the path and the free tree lie the lines with a few ends."],
      task: {
        type: "do",
        ask: "Let the line branch, on the same budget.",
        until: ["now.value = tree.value", "now.length = tree.length"],
        remarks: [{ when: [], text: "This line costs {now.value}." }],
        hint: "Keep a fixed budget and partial edges, and change the Shape.",
        showMe: { variant: { model: { ...budget(20), maxEnds: 3 } } },
        explanation:
          "Town is back, and the cost falls from {start.value} to {three.value}. The best tree has only {tree.ends} ends here, so a fourth would save nothing.",
      },
      why: [
        {
          question: "Why is the best tree worth solving first?",
          text: [
            "Every path is a tree, so no limit on ends can bring the cost below the best tree’s {tree.value}. If that tree keeps the limit, it is the answer, and its proof carries over. If not, it is still a lower bound.",
          ],
        },
      ],
      claims: ["three.value = tree.value", "three.distance.Town = 0", "tree.ends = 3"],
    },
    {
      title: "No single root",
      scene: { instance: fork, show: ["value"], widget: { type: "steps", method: "auto" } },
      text: [
        "The search may start at the best point, but cannot stop there. It must rule out the paths that miss it too.",
      ],
      task: followToEnd(
        "Follow the search to its end.",
        "The best path costs {start.value}. It misses Town, so a search from that root alone would have been wrong.",
      ),
      why: [
        {
          question: "Why not try every pair of ends?",
          text: [
            "That works: a tree has only $O(n^2)$ pairs, so paths are polynomial, as the paper’s last section notes. But it is slow on a large tree, and with $k$ ends there are $O(n^k)$ choices. A bound drops most of them unseen.",
          ],
        },
      ],
      claims: ["start.distance.Town > 0"],
    },
  ],
  takeaways: [
    "With few ends, branches compete for the ends as well as for the budget.",
    "The best path can miss the best point. It jumps as the budget grows, and its cost curve is not convex.",
    "The best tree gives a lower bound, and is the answer if it has few enough ends. Otherwise it takes a search.",
  ],
};
