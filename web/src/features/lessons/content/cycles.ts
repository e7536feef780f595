import type { Instance } from "trunkline";
import { mandl } from "../../../networks/cities/mandl.ts";
import { drawnNetwork, drawnTree, type Place } from "../../../networks/drawn-tree.ts";
import type { Lesson } from "../types.ts";
import { followToEnd } from "./replay.ts";
import { budget, edgesTo, price } from "./trees.ts";

const SHORE: readonly Place[] = [
  ["Port", 6, 5, 7],
  ["Mill", 3, 1, 4, "Port"],
  ["Farm", 1, 4, 0, "Mill"],
  ["Inn", 1, 8, 0, "Farm"],
  ["Dale", 1, 12, 0, "Inn"],
  ["Well", 2, 15, 4, "Dale"],
  ["Fort", 5, 11, 7, "Well"],
];

const bay: Instance = {
  version: 1,
  title: "An invented bay with a bridge",
  // The bridge comes last, so the shore's edges have the same indices with it and without it.
  ...drawnNetwork(SHORE, [["Fort", "Port"]]),
  objective: { type: "median" },
  model: budget(11, true),
};

const shore: Instance = {
  version: 1,
  title: "The bay’s minimum spanning tree",
  ...drawnTree(SHORE),
  objective: bay.objective,
  model: bay.model,
};

export const cycles: Lesson = {
  id: "cycles",
  title: "Networks with cycles",
  summary: "Customers choose their way, and a spanning tree’s proof can mislead.",
  steps: [
    {
      title: "Two ways round",
      scene: {
        instance: { ...bay, model: budget(0, true) },
        show: ["value", "bars"],
        conceal: true,
      },
      probes: {
        port: { facility: { nodes: ["Port"] } },
        byShore: { edges: shore.edges, lineOf: "port" },
      },
      text: [
        "On a tree, one path joins any two places. This bay’s bridge closes a **cycle**, so there are two, and each customer takes the shorter. For now the facility is a single stop at Port.",
      ],
      task: {
        type: "predict",
        ask: "Who gains from the bridge, on the way to Port?",
        choices: [
          {
            text: "Only Fort",
            response:
              "Well gains too: it travels {port.distance.Well} in place of {byShore.distance.Well}.",
            asserts: ["port.distance.Well = byShore.distance.Well"],
          },
          {
            text: "Fort, Well and Dale",
            isRight: true,
            response:
              "Even Dale, which travels {port.distance.Dale} in place of {byShore.distance.Dale}.",
            asserts: [
              "port.distance.Fort < byShore.distance.Fort",
              "port.distance.Well < byShore.distance.Well",
              "port.distance.Dale < byShore.distance.Dale",
              "port.distance.Inn = byShore.distance.Inn",
            ],
          },
          {
            text: "Those three and Inn",
            response: "Inn stays on the shore, where its way is {port.distance.Inn} long.",
            asserts: ["port.distance.Inn < byShore.distance.Inn"],
          },
        ],
        explanation:
          "On a tree, each edge parts the customers into two fixed sides, and the paper’s methods rest on that. An edge on a cycle has no sides: who uses it changes as the stop moves.",
        reveal: { substitute: { probe: "port", label: "A stop at Port" } },
      },
      why: [
        {
          question: "Why do the paper’s methods need sides?",
          text: [
            "On a tree, a place’s distance to a line through the root is the unbuilt length on its one path there. That is a sum, so an LP can hold it.",
            "On a cycle it is the smaller of two sums: for Dale, $\\min\\{@{byShore.distance.Dale},\\, @{port.distance.Dale}\\}$. A minimum of linear functions is not convex, and which of them counts depends on the line.",
          ],
        },
      ],
    },
    {
      title: "Cut it to a tree",
      scene: { instance: shore, show: ["value", "bars"] },
      probes: { real: { edges: bay.edges, cycles: true, lineOf: "start" } },
      text: [
        "It is tempting to drop edges until a tree is left. The **minimum spanning tree** drops the longest edge of the cycle: the bridge. On a budget of {start.budget}, this line is proven best on that tree, at a total of {start.value}.",
      ],
      task: {
        type: "predict",
        ask: "The bridge is still there in reality. What does this same line cost then?",
        choices: [
          {
            text: "Less",
            isRight: true,
            response:
              "Fort crosses the bridge, and travels {real.distance.Fort} in place of {start.distance.Fort}.",
            asserts: ["real.value < start.value"],
          },
          {
            text: "The same, as it is proven",
            response: "The proof is about the tree, on which Fort cannot cross the bridge.",
            asserts: ["real.value = start.value"],
          },
          {
            text: "More",
            response: "Every way on the tree is still open, so nobody travels further.",
            asserts: ["real.value > start.value"],
          },
        ],
        explanation:
          "The true total is {real.value}. A spanning tree can only overstate distances, so its **value** may be too high. That is the smaller of its two faults.",
      },
      why: [
        {
          question: "Why can the tree only overstate?",
          text: [
            "Each path of the tree is a path of the network too. The shortest of more paths is no longer, so no place pays more in reality, and an ordered median never rises when costs fall.",
            "Here Fort pays {real.cost.Fort} in place of {start.cost.Fort}.",
          ],
        },
      ],
      claims: ["real.distance.Fort < start.distance.Fort", "real.edge.Port > real.edge.Mill"],
    },
    {
      title: "Beat the proven line",
      scene: { instance: bay, show: ["value", "bars"], widget: { type: "challenge" } },
      probes: {
        tree: { edges: shore.edges },
        real: { lineOf: "tree" },
      },
      text: [
        "The bridge is back, and the line may use it too. The spanning tree’s best line costs {real.value} here.",
      ],
      task: {
        type: "do",
        ask: "Build the best line within the budget of {start.budget}.",
        until: ["mine.feasible = 1", "mine.value = start.value"],
        remarks: [
          { when: ["mine.feasible = 0"], text: "That line is too long." },
          {
            when: ["mine.value < real.value"],
            text: "{mine.value} beats the tree’s line, but is not the best yet.",
          },
          { when: [], text: "At {mine.value}, that does not beat the tree’s line." },
        ],
        hint: "One edge joins the two heaviest places.",
        showMe: { draw: ["start"] },
        explanation:
          "Mill, Port and Fort give {start.value}, against {real.value}. The tree had dropped the very edge that the best line needs, so its **line** was wrong too. It was chosen by length alone, and knew nothing of the weights.",
      },
      why: [
        {
          question: "Why does the tree’s proof not carry over?",
          text: [
            "It compares only lines that lie in the tree, and prices them by the tree’s distances. Real distances can lower the value, and lines over the bridge can lower it again:",
            "$$@{tree.value} \\ge @{real.value} \\ge @{start.value}$$",
            "So the tree gives an upper bound on the network’s optimum. A proof needs a lower one.",
          ],
        },
      ],
      claims: [
        "tree.value ≥ real.value",
        "start.built.Port + start.built.Mill = start.budget",
        "start.value < real.value",
        "start.weight.Fort > start.weight.Mill",
      ],
    },
    {
      title: "The line is still a tree",
      scene: {
        instance: { ...bay, model: price(0.1, true) },
        show: ["value", "bars"],
        conceal: true,
      },
      probes: { shoreRoad: { facility: edgesTo(shore, ...SHORE.slice(1).map(([id]) => id)) } },
      text: [
        "Now length is paid for, at only {start.alpha} a unit. That is cheap enough to reach every place.",
      ],
      task: {
        type: "predict",
        ask: "What is built?",
        choices: [
          {
            text: "The whole ring",
            response: "Its last edge would bring nobody closer, and still has a price.",
            asserts: ["start.length = shoreRoad.length + start.edge.Port"],
          },
          {
            text: "The bridge, and all but one edge of the shore",
            response: "That reaches everyone, but the bridge is longer than any edge of the shore.",
            asserts: ["start.built.Port > 0"],
          },
          {
            text: "The shore, without the bridge",
            isRight: true,
            response: "It is the shortest way to join all places, at a length of {start.length}.",
            asserts: ["start.length = shoreRoad.length", "start.built.Port = 0"],
          },
        ],
        explanation:
          "Costs depend only on which nodes the line visits, and the best edges for them are a minimum spanning tree of **those nodes**. So the hard part is to choose the nodes.",
      },
      why: [
        {
          question: "Why does a ring never pay?",
          text: [
            "Take one edge out of a ring. The line stays connected and visits the same nodes, so nobody’s distance changes, and the edge’s price is saved.",
            "The longest edge saves the most. Here that is the bridge, of length {start.edge.Port}.",
          ],
        },
      ],
      claims: ["start.travel = 0"],
    },
    {
      title: "Search over the nodes",
      scene: {
        instance: {
          ...mandl,
          description: "From Renato Arbex’s collection.",
          model: budget(30, true),
        },
        show: ["value"],
        widget: { type: "steps", method: "auto" },
      },
      text: [
        "Choosing the nodes is NP-hard, even at a price: it contains the Steiner tree problem. On Mandl’s transit benchmark, the search finds a good line and then rules out all others.",
      ],
      task: followToEnd(
        "Follow the search to its end.",
        "No line costs less than {start.value}, and this proof is for the network itself. On a large network the search may stop first, with its best line and a lower bound.",
      ),
      why: [
        {
          question: "Why is it hard, even at a price?",
          text: [
            "Give some nodes a huge weight, and all others none. The best line must then visit the heavy ones, and pays for nothing but its length. So it is a shortest tree that joins them: a Steiner tree.",
            "A quick method for our problem would be a quick method for that one, which is NP-hard. On a tree there is only one way to join them, and the difficulty vanishes.",
          ],
        },
      ],
    },
  ],
  takeaways: [
    "With cycles, customers take shortest paths, and an edge no longer parts them into two sides.",
    "A spanning tree can overstate the cost, and can lack the best line. A proof on it is a proof for that tree only.",
    "The line itself stays a tree of whole edges. This page searches over the nodes that it visits.",
  ],
};
