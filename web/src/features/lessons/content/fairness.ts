import { fairness as example } from "../../../networks/settings.ts";
import type { Lesson } from "../types.ts";
import { withWeights } from "./trees.ts";

const coast = withWeights(example);
const median = { objective: { type: "median" } } as const;
const center = { objective: { type: "center" } } as const;
const centrum = (k: number) => ({ objective: { type: "k-centrum", k } }) as const;
const centdian = (gamma: number) => ({ objective: { type: "centdian", gamma } }) as const;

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
      claims: ["start.distance.Centre = 0"],
    },
    {
      title: "The fair line",
      scene: { instance: coast, show: ["value", "bars"] },
      probes: { center },
      text: [
        "The **center** objective looks only at whoever pays the most. We switch to it and keep the budget, so Cape should gain.",
      ],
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
      claims: ["center.cost.Cape < start.cost.Cape"],
    },
    {
      title: "The worst few: k-centrum",
      scene: { instance: { ...coast, ...centrum(1) }, show: ["objective", "value", "bars"] },
      probes: { median },
      text: [
        "The **k-centrum** adds up the $k$ largest costs: $\\lambda$ is $k$ ones, then zeros.",
      ],
      task: {
        type: "do",
        ask: "Raise $k$ until the line is as efficient as the median’s: a total of {median.total}.",
        until: ["now.total = median.total"],
        remarks: [{ when: [], text: "The total is {now.total}, the largest cost {now.cost.1}." }],
        hint: "Use the slider for $k$ below. The more places count, the harder the town pulls.",
        showMe: { variant: centrum(coast.nodes.length) },
        explanation:
          "So $k$ is a dial, from the center at $k = 1$ to the median at $k = n$, the number of places.",
      },
    },
    {
      title: "A blend: centdian",
      scene: { instance: { ...coast, ...centdian(0) }, show: ["objective", "value", "bars"] },
      probes: { center },
      text: [
        "The **centdian** mixes the center with the median: $\\gamma$ times the largest cost, plus $1 - \\gamma$ times the total.",
      ],
      task: {
        type: "do",
        ask: "Find a $\\gamma$ with the largest cost under {start.cost.1} and the total under {center.total}.",
        until: ["now.cost.1 < start.cost.1", "now.total < center.total"],
        remarks: [{ when: [], text: "The largest cost is {now.cost.1}, the total {now.total}." }],
        hint: "Use the slider for $\\gamma$ below. Each end of it fails one of the tests.",
        showMe: { variant: centdian(0.5) },
        explanation:
          "Against the median line, yours takes {start.cost.1 - now.cost.1} off the largest cost and adds {now.total - start.total} to the total.",
      },
      claims: ["now.total > start.total"],
    },
  ],
  takeaways: [
    "The median is efficient and the center is fair. Neither comes free.",
    "The k-centrum and the centdian are two ways from one to the other.",
    "In all four, $\\lambda$ never rises with the rank. That makes $f$ convex in the costs, which the rest of the paper relies on.",
  ],
};
