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
        show: ["value", "bars"],
        substitute: { probe: "east", label: "Line A" },
      },
      probes: branches,
      text: [
        "With a price and whole edges, there are exponentially many lines to choose from. Yet the problem is not hard, because of how two lines combine.",
        "Line $A$, on the map, runs from Hub to Port. Line $B$ runs from Hub to Mill. Dune pays {east.cost.Dune} under $A$, and {west.cost.Dune} under $B$.",
      ],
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
      claims: [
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
      probes: { found: { method: "paper-submodular" } },
      text: [
        "Lengths add up the same on both sides, so $f + \\alpha L$ is submodular too. Like a convex function, a submodular one can be minimised in polynomial time. The lines must meet, so we fix a root, and try each node as the root.",
      ],
      task: followToEnd(
        "Step to the end, and watch the bound meet the best line.",
        "The optimum is {found.value}, proven without listing the subtrees.",
      ),
      claims: ["found.value = start.value"],
    },
  ],
  takeaways: [
    "If two lines meet, each place pays the smaller cost under their union and the larger under their intersection.",
    "That makes the ordered median submodular, as long as $\\lambda$ never rises.",
    "So whole edges are polynomial with a price, although they are NP-hard with a budget.",
  ],
};
