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
      pointsAt: ["bars"],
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
      pointsAt: ["slider", "bars"],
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
      why: [
        {
          question: "Why does a guess set the branches apart?",
          text: [
            "A place counts if it is among the $k$ dearest, which depends on everyone. Given $r$, it counts if it pays $r$ or more, which depends on its own way to the line alone. Ties are settled by the order of the nodes.",
            "All that the branches still share is one number: how many places each of them counts. These must add up to $k$.",
            "A wrong guess does no harm. The tables admit only lines under which exactly $k$ places are counted, and those are then the $k$ dearest. So every finite answer is the true cost of some line, and the right guess yields the best.",
          ],
        },
      ],
    },
    {
      title: "Fill the tables upwards",
      scene: { instance: whole, show: [], widget: { type: "steps", method: "paper-dp" } },
      probes: { dp: { method: "paper-dp" } },
      text: [
        "Hang the tree from a root, and fix $r$. Let $G_v(q)$ be the least cost of the branch at $v$, if the line reaches $v$ and $q$ of its places are counted.",
      ],
      pointsAt: ["strip"],
      task: followToEnd(
        "Step from the leaves to the root. Pick any entry to check it.",
        "The best cut-off is {dp.r}, and the root’s entry for $q = k$ is the optimum, {dp.value}. All this takes $O(kn^3)$ time.",
      ),
      why: [
        {
          question: "Why does the recursion hold?",
          text: [
            "Say that the line reaches $v$. The edge to a child $c$ is built or it is not.",
            "If it is not, nothing below it is built, as the line is connected. Everyone there walks to $v$, so their costs are known, and so is the number counted. $B_c(q)$ is what those pay for that one $q$, and $\\infty$ for any other.",
            "If it is built, we pay $\\alpha\\,l_c$, and the line reaches $c$: the same problem on a smaller branch, whose answer is $G_c(q)$.",
            "Two children share nothing but $q$, so we try each split. A leaf on the line pays nothing and has nothing to build: for $r > 0$, its entry is zero at $q = 0$ and $\\infty$ elsewhere.",
            "One place is guessed to pay exactly $r$, so a line that reaches it is ruled out. Branches without that place are free of this rule, and their table is written $G^+$.",
          ],
        },
        {
          question: "Why $O(kn^3)$?",
          text: [
            "**Guesses.** $r$ is what one of $n$ places pays at one of $n$ nodes: at most $n^2$ values. Here {dp.iterations} were tried in all, from the least up, until $k\\,r$ alone reached the best cost.",
            "**One guess.** Copies of nodes make the tree binary, which leaves fewer than $2n$ tables: here {dp.tables}. Each has up to $k + 1$ entries with up to $k + 1$ splits. That gives $O(k^2 n)$, which counts too much: a branch cannot count more places than it has. Joining branches of $a$ and $b$ places takes about",
            "$$\\min(a, k) \\cdot \\min(b, k)$$",
            "If both have $k$ or more, that is $k^2$, but there are fewer than $n/k$ such joins. Charge any other join to the places on its smaller side. Each is charged for fewer than $2k$ partners until its branch has $k$ places, and never again.",
            "So a guess takes $O(kn)$, and $n^2$ guesses take $O(kn^3)$. At most two roots are needed: the ends of the edge with the best point (Theorem 5.1).",
          ],
        },
      ],
      claims: [
        "dp.tables < dp.customers + dp.customers",
        "dp.iterations > 1",
        "dp.value = start.value",
        "dp.r = dp.cost.2",
      ],
    },
    {
      title: "Where does a partial edge stop?",
      scene: { instance: whole, show: ["value", "bars"] },
      probes: { free: { model: partial.model } },
      text: [
        "With whole edges the optimum is {start.value}. Suppose that the line may end anywhere. That gives infinitely many lines, which no table can hold.",
      ],
      pointsAt: ["bars"],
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
      scene: { instance: partial, show: [], widget: { type: "steps", method: "paper-dp" } },
      probes: { dp: { method: "paper-dp" } },
      text: [
        "List each cost that a place pays to a node, or at which two tie. Mark every point where a place pays one of them. Some best line ends only at marks: a **finite dominating set** (Theorem 5.4).",
      ],
      pointsAt: ["strip"],
      task: followToEnd(
        "Step on to see the marks, then go to the end.",
        "With {dp.candidates} marks as nodes of no weight, the same tables give the continuous optimum, {dp.value}.",
      ),
      why: [
        {
          question: "Why are the marks enough?",
          text: [
            "Write the k-centrum with a level $t$, as in lesson 6.2. We may choose the line and $t$ together, to minimise",
            "$$\\alpha L + k\\,t + \\sum_i \\max(y_i - t, 0)$$",
            "**Hold the level, and slide one end of the line.** The sum is linear until the end meets a node, or a point where some place pays exactly $t$. One direction is no worse, so slide that far. Do so with every end.",
            "**Now move the level**, and let those ends move with it. The sum is linear again, until such a point meets a node, or two of them meet. One direction is no worse, so stop there: $t$ is then what a place pays to a node, or a cost at which two places tie.",
            "Those are the costs that we listed, so every end is on a node or a mark. Here the level is {dp.r}, which Fen pays to reach West. The line stops just where Port and Mill pay {dp.cost.Port} too.",
          ],
        },
        {
          question: "Why $O(kn^7)$?",
          text: [
            "There are $O(n^2)$ such levels, and each marks one point for each place: $O(n^3)$ marks. Here there are {dp.candidates}.",
            "A mark has one child, so its table takes $O(k)$, and a guess takes $O(kn^3)$. A guess is what one of $n$ places pays at one of the marks, so there are $O(n^4)$ of them.",
          ],
        },
      ],
      claims: [
        "dp.r = dp.cost.Fen",
        "dp.distance.Fen = dp.edge.Fen",
        "dp.cost.Port = dp.r",
        "dp.cost.Mill = dp.r",
        "dp.value = start.value",
        "dp.candidates > 0",
      ],
    },
  ],
  takeaways: [
    "Ranks tie the branches together. A guess of the $k$-th largest cost sets them apart again.",
    "With a price and whole edges, the k-centrum takes $O(kn^3)$ time.",
    "With partial edges, $O(n^3)$ extra nodes are enough, and the same program takes $O(kn^7)$.",
  ],
};
