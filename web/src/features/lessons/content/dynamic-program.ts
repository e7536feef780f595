import type { Instance } from "trunkline";
import type { Lesson } from "../types.ts";
import { followToEnd } from "./replay.ts";
import { county, edgesTo, price } from "./trees.ts";

const whole: Instance = {
  ...county,
  objective: { type: "k-centrum", k: 2 },
  model: price(3, true),
};
const partial: Instance = { ...whole, model: price(3) };

export const dynamicProgram: Lesson = {
  id: "dynamic-program",
  title: "The dynamic program",
  summary: "Guess one cost and the tree falls apart; finitely many points are enough.",
  section: "5.3, 5.4",
  steps: [
    {
      title: "Branches are not independent",
      scene: {
        instance: whole,
        show: ["value", "bars"],
        substitute: { probe: "hub", label: "Hub alone" },
      },
      probes: {
        hub: { facility: { nodes: ["Hub"] } },
        east: { facility: edgesTo(county, "East", "Port") },
      },
      text: [
        "A dynamic program solves each branch of a tree on its own. But take the k-centrum, where the {start.k} largest costs count. With Hub alone, those are {hub.name.1} and {hub.name.2}. Fen pays {hub.cost.Fen} and does not count.",
      ],
      task: {
        type: "predict",
        ask: "If we build from Hub to Port, on the other side, what changes for Fen?",
        choices: [
          {
            text: "Nothing at all",
            response: "Its cost stays, but its rank does not.",
            asserts: ["east.cost.Fen < east.cost.2"],
          },
          {
            text: "It pays less",
            response: "It still travels to Hub, and pays {east.cost.Fen}.",
            asserts: ["east.cost.Fen < hub.cost.Fen"],
          },
          {
            text: "It pays the same, but now counts",
            isRight: true,
            response: "Port drops out, and Fen moves up.",
            asserts: ["east.cost.Fen = hub.cost.Fen", "east.cost.Fen ≥ east.cost.2"],
          },
        ],
        explanation:
          "Now {east.name.1} and {east.name.2} count. What the west adds to the objective depends on what is built in the east.",
        reveal: { substitute: { probe: "east", label: "To Port" } },
      },
      claims: ["hub.cost.Fen < hub.cost.2"],
    },
    {
      title: "Guess the cut-off",
      scene: { instance: whole, show: ["amount", "value", "bars"] },
      text: [
        "Let $r$ be the $k$-th largest cost in the optimum. If we knew $r$, each branch could tell alone who counts: whoever pays more than $r$, and enough of those who pay exactly $r$.",
      ],
      task: {
        type: "do",
        ask: "Here $k$ is {start.k}, so $r$ is the second bar: {start.cost.2}. Change the price until $r$ is larger.",
        until: ["now.cost.2 > start.cost.2"],
        remarks: [{ when: [], text: "At a price of {now.alpha}, $r$ is {now.cost.2}." }],
        hint: "A dearer line is shorter, and leaves larger costs.",
        showMe: { variant: { model: price(6, true) } },
        explanation:
          "It jumped to {now.cost.2}, the cost of {now.name.2}. With whole edges, $r$ is always a weight times a distance between nodes. That is at most $n^2$ values, so we can try them all.",
      },
    },
    {
      title: "Fill the tables upwards",
      scene: { instance: whole, show: ["value"], widget: { type: "steps", method: "paper-dp" } },
      probes: { dp: { method: "paper-dp" } },
      text: [
        "Hang the tree from a root, and fix $r$. If the line reaches node $i$, and $q$ of the $k$ counted places lie below it, let $G_i(q, r)$ be the least cost of that branch.",
        "A parent gets its table from its children’s: it tries each way to share out $q$, with each edge built or not. The table $G^+$ is for branches without the place that pays exactly $r$.",
      ],
      task: followToEnd(
        "Step from the leaves to the root.",
        "The best cut-off is {dp.r}, and the root’s entry for $q = k$ is the optimum, {dp.value}. All this takes $O(kn^3)$ time.",
      ),
      claims: ["dp.value = start.value", "dp.r = dp.cost.2"],
    },
    {
      title: "Where does a partial edge stop?",
      scene: { instance: whole, show: ["value", "bars"] },
      probes: { free: { model: partial.model } },
      text: [
        "With whole edges the optimum is {start.value}. Suppose that the line may end anywhere. That gives infinitely many lines, which no table can hold.",
      ],
      task: {
        type: "predict",
        ask: "Where will the best line end?",
        choices: [
          {
            text: "At nodes, as before",
            response: "Stopping partway is better: it costs {free.value}.",
            asserts: ["free.value = start.value"],
          },
          {
            text: "Partway, where two places’ costs become equal",
            isRight: true,
            response: "The optimum falls to {free.value}.",
            asserts: [
              "free.cost.Port = free.cost.Fen",
              "free.cost.Mill = free.cost.Fen",
              "free.built.Port > 0",
            ],
          },
        ],
        explanation:
          "Port and Mill are helped until they pay {free.cost.Fen}, as Fen does. Any further, and Fen would count in their place. Between such ties and the nodes, the objective is linear.",
        reveal: { variant: { model: partial.model } },
      },
    },
    {
      title: "Finitely many ends",
      scene: { instance: partial, show: ["value"], widget: { type: "steps", method: "paper-dp" } },
      probes: { dp: { method: "paper-dp" } },
      text: [
        "List every cost $r$ that a place pays to a node, or at which two places can tie. Then mark each point where some place would pay such an $r$. Some best line ends only at marks: they are a **finite dominating set** (Theorem 5.4).",
      ],
      task: followToEnd(
        "Step on to see the marks, then go to the end.",
        "With {dp.candidates} marks as nodes of no weight, the same tables give the continuous optimum, {dp.value}.",
      ),
      claims: ["dp.value = start.value", "dp.candidates > 0"],
    },
  ],
  takeaways: [
    "Ranks tie the branches together. A guess of the $k$-th largest cost sets them apart again.",
    "With a price and whole edges, the k-centrum takes $O(kn^3)$ time.",
    "With partial edges, $O(n^3)$ extra nodes are enough, and the same program takes $O(kn^7)$.",
  ],
};
