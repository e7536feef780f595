import { totalLength } from "../../../problem/ranges.ts";
import type { Goal, Lesson } from "../types.ts";
import { followToEnd } from "./replay.ts";
import { budget, county, edgesTo, price } from "./trees.ts";

/** With a budget that any line fits, the value shown is the ordered median alone. */
const total = { ...county, model: budget(totalLength(county.edges), true) };
const worst = { ...total, objective: { type: "center" } } as const;
const branches = {
  east: { facility: edgesTo(county, "East", "Port") },
  west: { facility: edgesTo(county, "West", "Mill") },
  both: { union: ["east", "west"] },
  hub: { intersection: ["east", "west"] },
} as const;
const nested: Goal["remarks"] = [
  { when: ["union.length = a.length"], text: "B lies inside A. Give it an edge of its own." },
  { when: ["union.length = b.length"], text: "A lies inside B. Give it an edge of its own." },
];

export const submodularity: Lesson = {
  id: "submodularity",
  title: "Submodularity",
  summary: "Draw two subtrees, and compare them with their union and intersection.",
  section: "4.3",
  steps: [
    {
      title: "Union and intersection",
      scene: {
        instance: total,
        show: [],
        substitute: { probe: "east", label: "Line A" },
        diagram: { type: "lattice", root: "Hub", a: "east", b: "west" },
      },
      probes: branches,
      text: [
        "With a price and whole edges, there are exponentially many lines. But those through one node form a **lattice**: the union and the intersection of any two are among them again.",
        "Line $A$, on the map, runs from Hub to Port. Line $B$ runs from Hub to Mill. Dune pays {east.cost.Dune} under $A$, and {west.cost.Dune} under $B$.",
      ],
      pointsAt: ["strip"],
      task: {
        type: "predict",
        ask: "What does Dune pay under the union $A \\cup B$?",
        choices: [
          {
            text: "The smaller of the two",
            isRight: true,
            response: "It uses whichever line is nearer.",
            asserts: ["both.cost.Dune = east.cost.Dune"],
          },
          {
            text: "The larger of the two",
            response: "It uses the nearer line, and pays {both.cost.Dune}.",
            asserts: ["both.cost.Dune = west.cost.Dune"],
          },
          {
            text: "Less than either",
            response:
              "It boards at one point, which is on $A$ or on $B$, and pays {both.cost.Dune}.",
            asserts: ["both.cost.Dune < east.cost.Dune"],
          },
        ],
        explanation:
          "Under the intersection $A \\cap B$, which is Hub alone, it pays the larger: {hub.cost.Dune}. On a tree this holds for every place, whenever the lines meet.",
        reveal: { substitute: { probe: "both", label: "The union" } },
      },
      why: [
        {
          question: "Why must the lines share a node?",
          text: [
            "Two lines that are apart have a union in two parts and an empty intersection, and neither is a line. So fix a root, here Hub. A line through it is a set of edges that holds, with each edge, all those on the way to Hub. Unions and intersections keep that property.",
            "Each place has one way to Hub, and each line covers a last stretch of it. The union covers the longer of the two stretches, and the intersection the shorter. Dune walks {east.distance.Dune} to $A$ and {west.distance.Dune} to $B$, so it walks {both.distance.Dune} to the union and {hub.distance.Dune} to the intersection.",
          ],
        },
      ],
      claims: [
        "both.distance.Dune = east.distance.Dune",
        "hub.distance.Dune = west.distance.Dune",
        "east.cost.Dune < west.cost.Dune",
        "hub.cost.Dune = west.cost.Dune",
        "hub.length = 0",
      ],
    },
    {
      title: "The total just balances",
      scene: { instance: total, show: ["value", "bars"], widget: { type: "subtrees" } },
      probes: branches,
      text: [
        "Compare $f(A) + f(B)$ with $f(A \\cup B) + f(A \\cap B)$, where $f$ is the total cost.",
      ],
      pointsAt: ["map"],
      task: {
        type: "do",
        ask: "Draw two lines that meet, neither inside the other.",
        until: ["union.length > a.length", "union.length > b.length"],
        remarks: nested,
        hint: "Let both contain Hub, and send them different ways.",
        showMe: { draw: ["east", "west", "both", "hub"] },
        explanation:
          "Both sides are {a.travel + b.travel}. Each place pays the same two amounts on both sides: the smaller under the union, the larger under the intersection.",
      },
      claims: ["a.travel + b.travel = union.travel + intersection.travel"],
    },
    {
      title: "Sorting tips the balance",
      scene: { instance: worst, show: ["value", "bars"], widget: { type: "subtrees" } },
      probes: branches,
      text: [
        "Now only the largest cost counts. For any $\\lambda$ that never rises, $f$ is **submodular** (Theorem 4.1):",
        "$$f(A \\cup B) + f(A \\cap B) \\le f(A) + f(B)$$",
      ],
      pointsAt: ["map"],
      task: {
        type: "do",
        ask: "Draw two lines that make the inequality strict.",
        until: ["union.travel + intersection.travel < a.travel + b.travel"],
        remarks: [
          ...nested,
          { when: ["union.length ≥ 0"], text: "The two sides are still equal." },
        ],
        hint: "Port and Mill pay the most. From Hub, let each line help only one of them.",
        showMe: { draw: ["east", "west", "both", "hub"] },
        explanation:
          "Each line leaves someone badly off, and $f(A) + f(B)$ counts both of them. The union helps both. The intersection helps neither, but only the worse of the two counts there.",
      },
      why: [
        {
          question: "Why does the inequality always hold?",
          text: [
            "By lesson 6.3, $f$ is made of sums $S_k$ with factors that are not negative. So it is enough to show it for one $S_k$, written with a level as in lesson 6.2.",
            "$A$ and $B$ each have a best level. Give the higher, $s$, to the intersection and the lower, $t$, to the union. Both sides then pay $k\\,s + k\\,t$ for their levels.",
            "A place has two costs, $y \\ge z$. On the left, $y$ is cut at $s$ and $z$ at $t$. On the right it is the same, or the other way round, and then no less sticks out:",
            "$$\\begin{aligned} &\\max(y - s, 0) + \\max(z - t, 0) \\\\ \\le\\; &\\max(y - t, 0) + \\max(z - s, 0) \\end{aligned}$$",
            "The best levels for the left side can only lower it further. For the lines from Hub to Port and to Mill, it reads $@{both.travel} + @{hub.travel} \\le @{east.travel} + @{west.travel}$.",
          ],
        },
      ],
      claims: ["both.travel + hub.travel < east.travel + west.travel"],
    },
    {
      title: "Branches help each other",
      scene: {
        instance: worst,
        show: ["value", "bars"],
        substitute: { probe: "west", label: "To Mill" },
      },
      probes: branches,
      text: [
        "With Hub alone, the largest cost is {hub.travel}. Building the branch to Mill saves {hub.travel - west.travel}, because {west.name.1} still pays as much.",
      ],
      pointsAt: ["bars"],
      task: {
        type: "predict",
        ask: "What does the same branch save if the one to Port is already there?",
        choices: [
          {
            text: "Still nothing",
            response: "With Port served, Mill pays the most, so helping it counts.",
            asserts: ["east.travel = both.travel"],
          },
          {
            text: "More than before",
            isRight: true,
            response: "With Port served, Mill pays the most, so helping it counts.",
            asserts: ["east.travel - both.travel > hub.travel - west.travel"],
          },
        ],
        explanation:
          "The branch now saves {east.travel - both.travel}. This is the inequality rearranged: a branch saves at least as much when more is built. So adding one edge at a time can get stuck.",
        reveal: { substitute: { probe: "both", label: "Both branches" } },
      },
      claims: ["hub.travel = west.travel", "east.cost.Mill = east.cost.1"],
    },
    {
      title: "Why it matters",
      scene: {
        instance: { ...worst, model: price(1.5, true) },
        show: ["value"],
        widget: { type: "steps", method: "paper-submodular" },
      },
      probes: {
        ...branches,
        found: { method: "paper-submodular" },
        tightEast: { model: budget(9, true), lineOf: "east" },
        tightWest: { model: budget(9, true), lineOf: "west" },
        tightBoth: { model: budget(9, true), lineOf: "both" },
      },
      text: [
        "Lengths add up the same on both sides, so $f + \\alpha L$ is submodular too. On each root’s lattice, it can be minimised in polynomial time.",
      ],
      pointsAt: ["strip"],
      task: followToEnd(
        "Step to the end, and watch the bound meet the best line.",
        "The optimum is {found.value}, proven without listing the subtrees.",
      ),
      why: [
        {
          question: "Why does that give a polynomial method?",
          text: [
            "Blend lines: give each edge a share between zero and one, never more than the edge before it. For any cut-off, the edges with a larger share form a line. Price the blend at the mean cost of these nested lines.",
            "Half of the line to Port and half of that to Mill is the same blend as half their union and half of Hub alone. The nested pair is the cheaper:",
            "$$@{both.value} + @{hub.value} \\le @{east.value} + @{west.value}$$",
            "Submodularity says that nesting never costs more, and that makes the price of a blend **convex**. Its value and its slope come from at most $n$ lines, so the ellipsoid method finds its minimum in polynomial time. A mean is never below its least term, so a real line is as good as the best blend.",
            "The paper counts $O(n^4)$ evaluations of $O(n \\log n)$ each, for each of $n$ roots: $O(n^6 \\log n)$. The replay uses the same slopes in Wolfe’s method, which is quick in practice.",
          ],
        },
        {
          question: "Why does a budget break it?",
          text: [
            "The inequality still holds, but the lines that fit are no lattice. With a budget of {tightBoth.budget}, the line to Port fits, with a length of {east.length}, and so does that to Mill, with {west.length}. Their union has {both.length}, and does not.",
            "So a blend can keep to the budget on average while some of its nested lines overspend, and the best blend need not yield a line that fits. A price has no such wall: it only adds to each line’s cost.",
            "No other trick is likely to help, since lesson 5.2 finds the knapsack problem inside this one.",
          ],
        },
      ],
      claims: [
        "both.value + hub.value < east.value + west.value",
        "tightEast.feasible = 1",
        "tightWest.feasible = 1",
        "tightBoth.feasible = 0",
        "found.value = start.value",
      ],
    },
  ],
  takeaways: [
    "The lines through one node form a lattice. Each place pays the smaller cost under the union of two, and the larger under their intersection.",
    "That makes the ordered median submodular, as long as $\\lambda$ never rises.",
    "So whole edges are polynomial with a price. A budget cuts unions out of the lattice, and the problem is NP-hard.",
  ],
};
