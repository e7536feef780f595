import { fairness as example } from "../../../networks/settings.ts";
import type { Lesson } from "../types.ts";
import { plain } from "./trees.ts";

const coast = plain(example);
const median = { objective: { type: "median" } } as const;
const center = { objective: { type: "center" } } as const;
const centrum = (k: number) => ({ objective: { type: "k-centrum", k } }) as const;
const centdian = (gamma: number) => ({ objective: { type: "centdian", gamma } }) as const;

const RISE = {
  when: ["now.convex = 0"],
  text: "This $\\lambda$ rises, which is for lesson 12. Choose one that does not.",
};

export const fairness: Lesson = {
  id: "fairness",
  title: "Efficiency against fairness",
  summary: "Median, center, k-centrum and centdian: whose costs count?",
  section: "1, 2",
  steps: [
    {
      title: "The efficient line",
      scene: { instance: coast, show: ["value", "bars"], conceal: true },
      text: [
        "A town at one end of a coast can afford a tram line of length {start.budget}. It takes the **median** objective: the least total cost.",
      ],
      task: {
        type: "predict",
        ask: "Who will pay the most under that line?",
        choices: [
          {
            text: "Centre, the heaviest place",
            response: "Centre is on the line, and pays {start.cost.Centre}.",
            asserts: ["start.cost.Centre = start.cost.1"],
          },
          {
            text: "Pier, at the edge of town",
            response: "Pier is near the line, and pays only {start.cost.Pier}.",
            asserts: ["start.cost.Pier = start.cost.1"],
          },
          {
            text: "Cape, at the far end",
            isRight: true,
            response: "Cape is both heavy and far away.",
            asserts: ["start.cost.Cape = start.cost.1"],
          },
        ],
        explanation:
          "Cape pays {start.cost.Cape}, and the next place only {start.cost.2}. The total, {start.total}, takes no notice of how it is shared.",
      },
      why: [
        {
          question: "Why is Cape left so far away?",
          text: [
            "A unit of line saves one unit of distance for all the weight beyond it. The total counts that saving the same, whether it goes to someone who pays little or much.",
            "So the budget goes where the most weight passes. That Cape already pays {start.cost.Cape} gives it no extra pull: only its weight, {start.weight.Cape}, does.",
          ],
        },
      ],
      claims: ["start.distance.Centre = 0"],
    },
    {
      title: "The fair line",
      scene: { instance: coast, show: ["value", "bars"] },
      probes: { center },
      text: [
        "The **center** objective looks only at whoever pays the most. We switch to it and keep the budget, so Cape should gain.",
      ],
      pointsAt: ["bars"],
      task: {
        type: "predict",
        ask: "What happens to the total, now {start.total}?",
        choices: [
          {
            text: "It falls, as Cape pays less",
            response: "It cannot fall: the median line had the least total of all.",
            asserts: ["center.total < start.total"],
          },
          {
            text: "It stays, as costs are only shifted",
            response: "The town loses more than the coast gains.",
            asserts: ["center.total = start.total"],
          },
          {
            text: "It rises",
            isRight: true,
            response: "The town loses more than the coast gains.",
            asserts: ["center.total > start.total"],
          },
        ],
        explanation:
          "The largest cost falls from {start.cost.1} to {center.cost.1}, and the total rises to {center.total}. That extra {center.total - start.total} is the price of fairness.",
        reveal: { variant: center },
      },
      why: [
        {
          question: "Why must one of the two get worse?",
          text: [
            "Both lines fit the same budget, so each was a candidate when the other was chosen. The median line won on the total, and the center line on the largest cost:",
            "$$@{start.total} \\le @{center.total}, \\qquad @{center.cost.1} \\le @{start.cost.1}$$",
            "Fairness is free only if one line wins both contests.",
          ],
        },
      ],
      claims: ["center.cost.Cape < start.cost.Cape"],
    },
    {
      title: "The worst few: k-centrum",
      scene: { instance: { ...coast, ...centrum(1) }, show: ["objective", "value", "bars"] },
      probes: { median },
      text: [
        "The **k-centrum** adds up the $k$ largest costs: $\\lambda$ is $k$ ones, then zeros.",
      ],
      pointsAt: ["bars"],
      task: {
        type: "do",
        ask: "Raise $k$ until the line is as efficient as the median’s: a total of {median.total}.",
        until: ["now.total = median.total", "now.convex = 1"],
        remarks: [
          RISE,
          { when: [], text: "The total is {now.total}, the largest cost {now.cost.1}." },
        ],
        hint: "Use the slider for $k$. The more places count, the harder the town pulls.",
        showMe: { variant: centrum(coast.nodes.length) },
        explanation:
          "So $k$ is a dial, from the center at $k = 1$ to the median at $k = n$, the number of places.",
      },
      why: [
        {
          question: "Why is the k-centrum convex?",
          text: [
            "Pick any $k$ places and add their costs: that is a linear function. The $k$ dearest give the largest such sum, so the k-centrum is a maximum of linear functions, and such a maximum is convex.",
            "The same holds whenever $\\lambda$ never rises. Of all ways to hand the factors to the places, sorting gives the largest sum: if a dearer place had the smaller factor, a swap could only add to it. Right now the sorted sum is {now.value}.",
          ],
        },
      ],
    },
    {
      title: "A blend: centdian",
      scene: { instance: { ...coast, ...centdian(0) }, show: ["objective", "value", "bars"] },
      probes: { center },
      text: [
        "The **centdian** mixes the center with the median: $\\gamma$ times the largest cost, plus $1 - \\gamma$ times the total.",
      ],
      pointsAt: ["bars"],
      task: {
        type: "do",
        ask: "Find a $\\gamma$ with the largest cost under {start.cost.1} and the total under {center.total}.",
        until: ["now.cost.1 < start.cost.1", "now.total < center.total", "now.convex = 1"],
        remarks: [
          RISE,
          { when: [], text: "The largest cost is {now.cost.1}, the total {now.total}." },
        ],
        hint: "Use the slider for $\\gamma$. Each end of it fails one of the tests.",
        showMe: { variant: centdian(0.5) },
        explanation:
          "Against the median line, yours takes {start.cost.1 - now.cost.1} off the largest cost and adds {now.total - start.total} to the total.",
      },
      why: [
        {
          question: "Why does $\\gamma$ trade one for the other?",
          text: [
            "Let one $\\gamma$ choose a line with largest cost $M$ and total $T$, and a higher $\\gamma$ one with $M'$ and $T'$. Each line is at least as good as the other under its own blend.",
            "So neither line can be worse on one count without being as good on the other, and the blend that cares more for the largest cost cannot be the one to accept more of it: $M' \\le M$ and $T' \\ge T$.",
            "From the median line to yours, the largest cost goes from {start.cost.1} to {now.cost.1}, and the total from {start.total} to {now.total}.",
          ],
        },
        {
          question: "Why is it an ordered median?",
          text: [
            "The largest cost is counted in both parts, with $\\gamma + (1 - \\gamma)$, and every other cost only in the total:",
            "$$\\lambda = (1,\\, 1 - \\gamma,\\, \\dots,\\, 1 - \\gamma)$$",
          ],
        },
      ],
      claims: ["now.total > start.total"],
    },
  ],
  takeaways: [
    "The median is efficient and the center is fair. Neither comes free.",
    "The k-centrum and the centdian are two ways from one to the other.",
    "In all four, $\\lambda$ never rises with the rank. That makes $f$ convex in the costs, which the rest of the paper relies on.",
  ],
};
