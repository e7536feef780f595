import type { Lesson } from "../types.ts";
import { budget, county, price } from "./trees.ts";

export const paying: Lesson = {
  id: "price",
  title: "Paying for length",
  summary: "The price α is the curve’s slope, and decides which edges get built.",
  section: "4",
  steps: [
    {
      title: "A price instead of a budget",
      scene: { instance: { ...county, model: price(6) }, show: ["value", "bars"], conceal: true },
      text: [
        "The **strategic** model has no budget. Each unit of line costs $\\alpha$, and we minimise travel plus building:",
        "$$\\min\\; f(S) + \\alpha\\,L(S)$$",
        "Here $f$ is the total cost, and $\\alpha$ is {start.alpha}.",
      ],
      task: {
        type: "predict",
        ask: "What gets built?",
        choices: [
          {
            text: "Nothing: no place weighs more than $\\alpha$",
            response: "Places share an edge, and together they can outweigh the price.",
            asserts: ["start.length = 0"],
          },
          {
            text: "The line from West to East",
            isRight: true,
            response: "Those two edges are shared by several places.",
            asserts: ["start.distance.West + start.distance.East = 0", "start.nodes = 3"],
          },
          {
            text: "The line from Mill to Port",
            response:
              "The edge to Port saves {start.demand.Port} a unit, which is less than it costs.",
            asserts: ["start.distance.Mill + start.distance.Port = 0"],
          },
        ],
        explanation:
          "Call the weight beyond an edge its **demand**. It is {start.demand.East} towards East and {start.demand.West} towards West. Only these exceed the price.",
      },
      why: [
        {
          question: "Why can each edge be decided alone?",
          text: [
            "Start from the best point, Hub, and build $x_e$ of each edge $e$, whose demand is $D_e$. Travel plus building changes by",
            "$$\\sum_e (\\alpha - D_e)\\,x_e$$",
            "Each term has its own variable, so build all of an edge if its factor is negative, and none if it is positive. Towards East it is $@{start.alpha} - @{start.demand.East}$, and towards Port $@{start.alpha} - @{start.demand.Port}$.",
          ],
        },
      ],
      claims: ["start.demand.West > start.alpha", "start.demand.Port < start.alpha"],
    },
    {
      title: "Demand against price",
      scene: {
        instance: { ...county, model: price(6) },
        show: ["amount", "value", "bars", "proof"],
      },
      text: [
        "The tags on the tree show each edge’s demand. A unit of line saves that much and costs $\\alpha$, so the edge’s own length plays no part.",
      ],
      task: {
        type: "do",
        ask: "With the slider, set a price at which the line reaches Mill but not Fen.",
        until: ["now.distance.Mill = 0", "now.distance.Fen > 0"],
        remarks: [
          { when: ["now.distance.Fen = 0"], text: "Too cheap: even Fen is worth reaching." },
          { when: [], text: "At {now.alpha}, the edge to Mill is not worth building." },
        ],
        hint: "Read the tags on the edges to Mill and to Fen, and choose a price between them.",
        showMe: { variant: { model: price(3) } },
        explanation:
          "Any price between {start.demand.Fen} and {start.demand.Mill} does it. Demand only falls on the way out from Hub, so the edges that pay for themselves are always connected.",
      },
      why: [
        {
          question: "Why are the chosen edges connected?",
          text: [
            "Whoever lies beyond an edge also lies beyond every edge between it and Hub. The demand towards West is that of the two edges after it, plus West’s own weight:",
            "$$@{start.demand.West} = @{start.demand.Mill} + @{start.demand.Fen} + @{start.weight.West}$$",
            "So if an edge’s demand beats the price, so does that of every edge on its way to Hub.",
          ],
        },
      ],
      claims: [
        "start.demand.West = start.demand.Mill + start.demand.Fen + start.weight.West",
        "now.alpha > start.demand.Fen",
        "now.alpha < start.demand.Mill",
      ],
    },
    {
      title: "Two views of one curve",
      scene: { instance: { ...county, model: price(4.5) }, show: ["value", "bars", "curve"] },
      probes: { fixed: { model: budget(12) } },
      text: [
        "At a price of {start.alpha}, the best line has length {start.length} and a travel cost of {start.travel}. Suppose that we drop the price, and allow that length as a budget.",
      ],
      task: {
        type: "predict",
        ask: "What is the least travel cost then?",
        choices: [
          {
            text: "Lower, as building is now free",
            response:
              "If a line of that length had less travel, it would have won at that price too.",
            asserts: ["fixed.travel < start.travel"],
          },
          {
            text: "The same",
            isRight: true,
            response: "It is the same line, with a travel cost of {fixed.travel}.",
            asserts: ["fixed.travel = start.travel"],
          },
          {
            text: "Higher, as there is a new constraint",
            response: "The old line still fits the budget, so nothing is lost.",
            asserts: ["fixed.travel > start.travel"],
          },
        ],
        explanation:
          "The price is a Lagrange multiplier for the budget. It picks the point where a tangent of slope $-\\alpha$ touches the curve: beyond it, a unit saves less than it costs.",
        reveal: { variant: { model: budget(12) } },
      },
      why: [
        {
          question: "Why do the two models agree?",
          text: [
            "Let $S$ be best at the price $\\alpha$, and $R$ any line that is no longer. As $S$ won,",
            "$$f(S) + \\alpha L(S) \\le f(R) + \\alpha L(R)$$",
            "And $R$ costs no more to build, so $f(S) \\le f(R)$. Here no line of length {start.length} or less has travel under {start.travel}.",
            "The way back needs a convex curve, so that a tangent touches every point. With whole edges, some budgets’ best lines win at no price.",
          ],
        },
      ],
      claims: ["fixed.budget = start.length"],
    },
    {
      title: "Too dear to build",
      scene: {
        instance: { ...county, model: price(3) },
        show: ["amount", "value", "bars", "curve"],
      },
      text: [
        "As the price rises, the tangent gets steeper and the line jumps from corner to corner of the curve.",
      ],
      task: {
        type: "do",
        ask: "Raise the price until the line shrinks to a point.",
        until: ["now.length = 0"],
        remarks: [
          { when: [], text: "At {now.alpha}, a length of {now.length} is still worth building." },
        ],
        hint: "The last edge to go is the one with the most demand.",
        showMe: { variant: { model: price(9.5) } },
        explanation:
          "Above {start.demand.East}, the curve’s steepest slope, no edge pays for itself. What remains is the best point, Hub.",
      },
      why: [
        {
          question: "Why does the line jump?",
          text: [
            "Along a straight piece of the curve, each unit saves the same amount. If that is above $\\alpha$, all of the piece is worth building, and if it is below, none. So the line can rest at a corner until the price passes the next slope.",
            "The slopes are the demands: {start.demand.Mill} to Mill, {start.demand.Port} to Port, {start.demand.West} to West and {start.demand.East} to East. At {now.alpha}, the edges above the price have a length of {now.length}.",
          ],
        },
      ],
      claims: ["now.distance.Hub = 0", "now.alpha > start.demand.East"],
    },
    {
      title: "Demand when ranks matter",
      scene: { instance: { ...county, model: price(1.5) }, show: ["value", "bars", "proof"] },
      probes: { center: { objective: { type: "center" } } },
      text: [
        "For the total cost, a price of {start.alpha} buys a line of length {start.length}. We keep the price, but let only the largest cost count.",
      ],
      pointsAt: ["bars"],
      task: {
        type: "predict",
        ask: "What happens to the line?",
        choices: [
          {
            text: "It gets shorter",
            isRight: true,
            response: "Its length falls to {center.length}.",
            asserts: ["center.length < start.length"],
          },
          {
            text: "It stays: the weights are the same",
            response:
              "The weights are, but most of them no longer count. The length falls to {center.length}.",
            asserts: ["center.length = start.length"],
          },
          {
            text: "It grows, to reach the worst-off",
            response:
              "Fewer savings count against the same price. The length falls to {center.length}.",
            asserts: ["center.length > start.length"],
          },
        ],
        explanation:
          "In a demand, each weight is multiplied by the $\\lambda$ of its place’s rank, and tied places share their factors. No edge with a demand below $\\alpha$ is built. Here the others all meet the price exactly, and the line stops where Port, Mill and Fen pay the same.",
        reveal: { variant: { objective: { type: "center" } } },
      },
      why: [
        {
          question: "Why does the line stop just there?",
          text: [
            "To take one unit off the largest cost, every place that pays it must gain. A place of weight $w$ needs $1/w$ of line for that. While only Port and Mill pay the most, the unit is worth its price:",
            "$$@{center.alpha} \\cdot \\left(\\frac{1}{@{center.weight.Port}} + \\frac{1}{@{center.weight.Mill}}\\right) < 1$$",
            "At a cost of {center.cost.Fen}, Fen joins them, and a further unit costs more than it saves:",
            "$$@{center.alpha} \\cdot \\left(\\frac{1}{@{center.weight.Port}} + \\frac{1}{@{center.weight.Mill}} + \\frac{1}{@{center.weight.Fen}}\\right) > 1$$",
          ],
        },
      ],
      claims: [
        "center.alpha = 1.5",
        "center.weight.Port = 5",
        "center.weight.Mill = 4",
        "center.weight.Fen = 2",
        ...["East", "Port", "West", "Mill"].map((edge) => `center.demand.${edge} = center.alpha`),
        "center.built.Fen + center.built.Dune = 0",
        "center.cost.Port = center.cost.Fen",
        "center.cost.Mill = center.cost.Fen",
      ],
    },
  ],
  takeaways: [
    "With partial edges, an edge is built where the demand across it exceeds the price $\\alpha$.",
    "A price and a budget pick points on the same curve. The price is its slope.",
    "With any other $\\lambda$, a place adds to the demand according to its rank.",
  ],
};
