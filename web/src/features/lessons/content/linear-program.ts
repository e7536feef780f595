import type { Instance } from "trunkline";
import { insideAnEdge } from "../../../networks/puzzles.ts";
import type { Lesson } from "../types.ts";
import { followToEnd } from "./replay.ts";
import { budget, county, lengthsTo } from "./trees.ts";

const rooted = { ...county, model: { ...budget(4), root: "Hub" } };
const loose = lengthsTo(county, { Port: 3 });
const pass: Instance = {
  ...insideAnEdge,
  title: "Two invented valleys and a pass",
  objective: { type: "custom", lambda: [6, 1] },
};

const twoLargest = { type: "k-centrum", k: 2 } as const;

export const linearProgram: Lesson = {
  id: "linear-program",
  title: "The linear program",
  summary: "Sums of the k largest, connectivity for free, and lines inside one edge.",
  section: "3.1, 3.2, 5.2",
  steps: [
    {
      title: "One variable for each edge",
      scene: {
        instance: rooted,
        show: ["value", "bars"],
        substitute: { probe: "hub", label: "Hub alone" },
      },
      probes: {
        hub: { facility: { nodes: ["Hub"] } },
        unit: { repaired: lengthsTo(county, { East: 1 }) },
      },
      text: [
        "Fix a **root** that the line must contain, here Hub. Let $x_j$ be the length built on edge $j$, with $0 \\le x_j \\le l_j$ and $\\sum x_j \\le L$. A place pays for what is unbuilt on its path $P_i$ to the root:",
        "$$y_i = w_i \\sum_{j \\in P_i} (l_j - x_j)$$",
      ],
      pointsAt: ["map"],
      task: {
        type: "predict",
        ask: "If $x_j$ rises by {unit.length} on the edge from Hub to East, whose $y_i$ falls?",
        choices: [
          {
            text: "Only that of East",
            response: "The paths from Port and Dune use that edge too.",
            asserts: ["hub.total - unit.total = hub.cost.East - unit.cost.East"],
          },
          {
            text: "Those of East, Port and Dune",
            isRight: true,
            response: "Their paths to the root use that edge.",
            asserts: [
              "hub.total - unit.total = hub.weight.East + hub.weight.Port + hub.weight.Dune",
            ],
          },
          {
            text: "Everyone’s",
            response: "Mill never uses that edge, and still pays {unit.cost.Mill}.",
            asserts: ["unit.cost.Mill < hub.cost.Mill"],
          },
        ],
        explanation:
          "Each of the three costs falls by that place’s weight, {hub.total - unit.total} in all. So $y$ is linear in $x$. Two things are not linear yet: the sorting, and keeping the line connected.",
        reveal: { substitute: { probe: "unit", label: "One unit built" } },
      },
    },
    {
      title: "The k largest, without sorting",
      scene: {
        instance: { ...rooted, objective: { type: "k-centrum", k: 2 } },
        show: ["value"],
        diagram: { type: "level" },
      },
      probes: { lp: { method: "paper-lp" } },
      text: [
        "A level $t$ cuts across the bars. Pay $t$ for each of $k$ places (blue), plus all that sticks out above it (orange). At the best level, this is the sum $S_k$ of the $k$ largest costs:",
        "$$S_k(y) = \\min_t\\; k\\,t + \\sum_i \\max(y_i - t, 0)$$",
      ],
      pointsAt: ["strip"],
      task: {
        type: "predict",
        ask: "Here $k$ is {start.k}, and the costs begin {lp.cost.1}, {lp.cost.2}, {lp.cost.3}. Which $t$ is best?",
        choices: [
          {
            text: "Above {lp.cost.1}, so that nothing sticks out",
            response: "Lowering $t$ from there saves $k$ a unit, and costs nothing at first.",
            asserts: ["lp.threshold > lp.cost.1"],
          },
          {
            text: "From {lp.cost.3} to {lp.cost.2}",
            isRight: true,
            response: "There, $k$ bars reach the level.",
            asserts: ["lp.threshold ≥ lp.cost.3", "lp.threshold ≤ lp.cost.2"],
          },
          {
            text: "Zero, so that the first term vanishes",
            response: "Then every bar sticks out in full, and you pay the total, {lp.total}.",
            asserts: ["lp.threshold = 0"],
          },
        ],
        explanation:
          "Raising $t$ costs $k$, and saves one for each bar above it. The LP takes $t$ = {lp.threshold} and gets {lp.value}. In it, each maximum is a variable with $d_i \\ge y_i - t$, $d_i \\ge 0$.",
      },
      why: [
        {
          question: "Why is the least value the sum of the largest?",
          text: [
            "Whatever $t$ is, a bar is no taller than $t$ plus what sticks out. Add that up over the $k$ tallest bars: the formula is never below $S_k$.",
            "Now put $t$ at the $k$-th tallest, {lp.cost.2}. Those bars are covered exactly, and no other sticks out:",
            "$$@{start.k} \\cdot @{lp.cost.2} + @{lp.cost.1 - lp.cost.2} = @{lp.cost.1} + @{lp.cost.2}$$",
            "The LP minimises anyway, so it can choose $t$ along with the line, and never has to sort.",
          ],
        },
      ],
      claims: [
        "lp.value = lp.cost.1 + lp.cost.2",
        "lp.cost.2 = start.cost.2",
        "lp.cost.3 = start.cost.3",
      ],
    },
    {
      title: "A falling λ, in layers",
      scene: {
        instance: { ...rooted, objective: { type: "custom", lambda: [3, 3, 1, 1, 1] } },
        show: ["value"],
        diagram: { type: "layers" },
      },
      probes: { lp: { method: "paper-lp" } },
      text: [
        "Cut the bars of $\\lambda$ into horizontal layers. Each layer is a sum of largest costs, with a level $t_k$ of its own. With $\\lambda_{n+1} = 0$:",
        "$$f = \\sum_{k=1}^{n} (\\lambda_k - \\lambda_{k+1})\\,S_k(y)$$",
      ],
      pointsAt: ["strip"],
      task: {
        type: "predict",
        ask: "Here $\\lambda$ is {lp.lambda.1}, {lp.lambda.2}, {lp.lambda.3}, {lp.lambda.4}, {lp.lambda.5}, {lp.lambda.6}, {lp.lambda.7}. How many levels does the LP need?",
        choices: [
          {
            text: "One",
            response: "One level gives one $S_k$, which treats all that it counts alike.",
            asserts: ["lp.thresholds = 1"],
          },
          {
            text: "Two",
            isRight: true,
            response: "There is one for each drop in $\\lambda$.",
            asserts: ["lp.thresholds = 2"],
          },
          {
            text: "One for each place",
            response: "Where $\\lambda$ does not drop, the term vanishes.",
            asserts: ["lp.thresholds = lp.customers"],
          },
        ],
        explanation:
          "Here $f$ is {lp.lambda.2 - lp.lambda.3} times $S_2$ plus {lp.lambda.5 - lp.lambda.6} times $S_5$. This is why $\\lambda$ must never rise: a negative factor would reward a large $S_k$, and the LP would be unbounded.",
      },
      why: [
        {
          question: "Why do the layers add up to the objective?",
          text: [
            "The cost of rank $i$ is in $S_k$ for every $k \\ge i$. So it is counted once for each layer in its column, and their heights add up to $\\lambda_i$. Here:",
            "$$@{lp.lambda.2 - lp.lambda.3} \\cdot @{lp.cost.1 + lp.cost.2} + @{lp.lambda.5 - lp.lambda.6} \\cdot @{lp.cost.1 + lp.cost.2 + lp.cost.3 + lp.cost.4 + lp.cost.5} = @{lp.value}$$",
            "No height is negative, so the LP gains by making each layer as small as it can. Each level then settles where its layer is exactly $S_k$.",
          ],
        },
      ],
      claims: [
        "lp.value = lp.cost.1 + lp.cost.2 + lp.cost.1 + lp.cost.2 + lp.cost.1 + lp.cost.2 + lp.cost.3 + lp.cost.4 + lp.cost.5",
        "lp.value = start.value",
      ],
    },
    {
      title: "Connectivity for free",
      scene: { instance: rooted, show: [], substitute: { probe: "loose", label: "A loose piece" } },
      probes: { loose: { pieces: loose }, joined: { repaired: loose } },
      text: [
        "No constraint says that the line is connected. The LP may build this loose piece of length {loose.length}, and Port may ride it on its way to Hub. The costs then add up to {loose.value}.",
      ],
      pointsAt: ["map"],
      task: {
        type: "predict",
        ask: "If the piece slides inwards until it starts at Hub, who pays more?",
        choices: [
          {
            text: "Port, which loses its piece",
            response:
              "The piece is still on Port’s path, so Port pays {joined.cost.Port} as before.",
            asserts: ["joined.cost.Port > loose.cost.Port"],
          },
          {
            text: "Nobody",
            isRight: true,
            response: "Port pays the same, and East and Dune now ride it too.",
            asserts: [
              "joined.cost.Port = loose.cost.Port",
              "joined.cost.East < loose.cost.East",
              "joined.cost.Dune < loose.cost.Dune",
              "joined.cost.West + joined.cost.Mill + joined.cost.Fen = loose.cost.West + loose.cost.Mill + loose.cost.Fen",
            ],
          },
        ],
        explanation:
          "The total falls to {joined.value}. Length moved towards the root keeps all its riders, so any LP solution can be made connected at no loss (Proposition 3.1).",
        reveal: { substitute: { probe: "joined", label: "Slid to the root" } },
      },
      why: [
        {
          question: "Why does this work for any solution?",
          text: [
            "Take a piece with a gap between it and the root. Whoever rides the piece is on the way to the root, and so walks the gap too. Move length from the piece into the gap: those riders lose as much as they gain, and others can only gain.",
            "No cost rises, so the ordered median does not. The length is the same. Fill the gaps nearest the root first, and the line ends up connected.",
          ],
        },
      ],
    },
    {
      title: "Which root?",
      scene: { instance: pass, show: ["value", "bars"], conceal: true },
      probes: { lp: { method: "paper-lp" } },
      text: [
        "Usually no root is given, so we solve one LP for each of the {start.customers} nodes. On this tree the budget is {start.budget}, and $\\lambda$ is {start.lambda.1} for the largest cost, {start.lambda.2} for the next and zero for the rest. The best of those LPs gives {lp.bestRooted}.",
      ],
      pointsAt: ["map"],
      task: {
        type: "predict",
        ask: "Is that the optimum?",
        choices: [
          {
            text: "Yes: every root was tried",
            response: "Every node was, but a line need not contain a node.",
            asserts: ["lp.bestRooted = start.value"],
          },
          {
            text: "No: some lines were missed",
            isRight: true,
            response: "A line need not contain a node.",
            asserts: ["lp.bestRooted > start.value"],
          },
        ],
        explanation:
          "The best line lies inside the long edge, and costs {start.value}. So each edge gets a small problem of its own: slide a **subedge** of length $L$ along it. Its cost is convex in its position.",
      },
      claims: [
        "start.lambda.1 > start.lambda.2",
        "start.lambda.3 = 0",
        "start.nodes = 0",
        "start.built.EastGate = start.budget",
      ],
    },
    {
      title: "The whole method",
      scene: { instance: pass, show: ["value"], widget: { type: "steps", method: "paper-lp" } },
      probes: {
        centrum: { objective: twoLargest },
        centrumPoint: { objective: twoLargest, model: budget(0) },
        oneLp: { objective: twoLargest, method: "paper-lp" },
        point: { model: budget(0) },
        shared: { intersection: ["start", "point"] },
        lp: { method: "paper-lp" },
      },
      text: ["One LP for each node, one subedge for each edge, and the best of them wins."],
      pointsAt: ["strip"],
      task: followToEnd(
        "Step to the end, and watch the candidates compete.",
        "A subedge wins with {lp.value}. Every line either contains a node or lies inside an edge, so this is the optimum.",
      ),
      why: [
        {
          question: "Why is one LP enough for the k-centrum?",
          text: [
            "Because some best line holds the best **point** (Theorem 5.3), which can then be the one root.",
            "Suppose that a line misses that point, and so lies in one branch from it. Of the places counted at the point, those outside the branch weigh at least as much as those inside. Otherwise the point would gain by moving in.",
            "Extend the line a little towards the point, and cut as much off a far tip. Each unit added saves at least the outside weight. The tip can be chosen so that each unit cut costs at most the inside weight. The proof’s work is to show that both bounds survive when other places come to count. So the line slides to the point at no loss.",
            "Take this tree with $k = @{centrum.k}$. Dale and Fell count at the best point, and balance with a weight of {centrumPoint.weight.Dale} each. One LP from there gives the optimum, {oneLp.value}. With one level, it has only $O(n)$ variables.",
          ],
        },
        {
          question: "And for any other $\\lambda$?",
          text: [
            "The paper proves this only for the k-centrum, so for other $\\lambda$ it tries every root: here {lp.programs} LPs, and then the edges.",
            "Rozanov and Tamir (2020) proved it for every $\\lambda$ that never rises: with partial edges, a best line for a smaller budget lies within some best line for a larger. The best point is the line for a budget of zero, so one root is always enough. This page’s fastest method relies on that.",
            "Here the best point costs {point.value}, and it lies on the winning subedge. With a budget and whole edges the property fails, as lesson 5.4 shows.",
          ],
        },
      ],
      claims: [
        "oneLp.programs = 1",
        "oneLp.value = centrum.value",
        "centrumPoint.value = centrumPoint.cost.Dale + centrumPoint.cost.Fell",
        "centrumPoint.weight.Dale = centrumPoint.weight.Fell",
        "lp.programs = lp.customers",
        "shared.value = point.value",
        "lp.value = start.value",
        "lp.nodes = 0",
      ],
    },
  ],
  takeaways: [
    "With a root, the costs are linear in the lengths built.",
    "A level $t_k$ for each drop in $\\lambda$ replaces the sorting, with $O(n^2)$ variables at most.",
    "Connectivity needs no constraint, but lines inside an edge need a search of their own.",
    "Some best line holds the best point, so one LP from there is enough. The paper proves this for the k-centrum; it was later proved for every $\\lambda$ that never rises.",
  ],
};
