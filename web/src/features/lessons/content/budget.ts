import type { Lesson } from "../types.ts";
import { budget, county } from "./trees.ts";

export const growing: Lesson = {
  id: "budget",
  title: "Growing on a budget",
  summary: "Why the cost curve is convex, and why the line grows out of the best point.",
  section: "3, 5.2",
  steps: [
    {
      title: "The first stretch",
      scene: { instance: county, show: ["value", "bars"] },
      probes: { short: { model: budget(2) } },
      text: [
        "The **tactical** model limits the length $L(S)$ of the line to a budget $L$:",
        "$$\\min f(S) \\quad \\text{subject to} \\quad L(S) \\le L$$",
        "The line may stop partway along an edge. Here $f$ is the total cost, and with a budget of zero the best facility is the point Hub.",
      ],
      task: {
        type: "predict",
        ask: "Where does a budget of {short.budget} go?",
        choices: [
          {
            text: "Towards West, the nearer neighbour",
            response: "What counts is the weight beyond an edge, not its length.",
            asserts: ["short.built.West = short.budget"],
          },
          {
            text: "Towards East",
            isRight: true,
            response: "More weight lies that way.",
            asserts: ["short.built.East = short.budget"],
          },
          {
            text: "Some of it each way",
            response: "One way saves more for each unit, so it gets all of it.",
            asserts: ["short.built.East > 0", "short.built.West > 0"],
          },
        ],
        explanation:
          "A unit of line shortens the trip of everyone beyond it. That saves {short.demand.East} towards East, but only {short.demand.West} towards West.",
        reveal: { variant: { model: budget(2) } },
      },
      why: [
        {
          question: "Why does the edge’s length not matter?",
          text: [
            "Build $x$ towards East. The trips of East, Port and Dune each get $x$ shorter, and no other changes. So the total falls by",
            "$$(@{start.weight.East} + @{start.weight.Port} + @{start.weight.Dune})\\,x = @{short.demand.East}\\,x$$",
            "The length of the edge only says how long that rate lasts. Here the total goes from {start.value} to {short.value}.",
          ],
        },
      ],
      claims: [
        "start.weight.East + start.weight.Port + start.weight.Dune = short.demand.East",
        "start.distance.Hub = 0",
        "start.edge.West < start.edge.East",
      ],
    },
    {
      title: "Twice the budget",
      scene: { instance: { ...county, model: budget(7) }, show: ["value", "bars"] },
      probes: { none: { model: budget(0) }, twice: { model: budget(14) } },
      text: [
        "A budget of {start.budget} brings the total down from {none.value} to {start.value}. That saves {none.value - start.value}.",
      ],
      task: {
        type: "predict",
        ask: "How much does a further {twice.budget - start.budget} save?",
        choices: [
          {
            text: "More, as the line reaches new places",
            response: "If those stretches saved more, they would have been built first.",
            asserts: ["start.value - twice.value > none.value - start.value"],
          },
          {
            text: "The same again",
            response: "The busiest edges are already built.",
            asserts: ["start.value - twice.value = none.value - start.value"],
          },
          {
            text: "Less",
            isRight: true,
            response: "The busiest edges are already built.",
            asserts: ["start.value - twice.value < none.value - start.value"],
          },
        ],
        explanation:
          "The second half saves {start.value - twice.value}. The curve of cost against length is **convex** and piecewise linear, because the problem is an LP (lesson 6) with the budget as a right-hand side.",
        reveal: { variant: { model: budget(14) }, show: ["value", "bars", "curve"] },
      },
      why: [
        {
          question: "Why is the curve convex?",
          text: [
            "Take the best lines for budgets of {none.budget} and {twice.budget}. Both contain Hub. On each edge, build the average of what they build. That uses a length of {start.budget}, and leaves each place the average of its two distances.",
            "The pieces may be loose, but sliding them towards Hub joins them and harms nobody (Proposition 3.1). So the best line of that length costs at most the average:",
            "$$@{start.value} \\le \\tfrac12\\,(@{none.value} + @{twice.value})$$",
            "This works for any two budgets: the curve never lies above a chord.",
          ],
        },
      ],
      claims: [
        "start.value + start.value ≤ none.value + twice.value",
        "none.distance.Hub + twice.distance.Hub = 0",
      ],
    },
    {
      title: "The slope is a shadow price",
      scene: {
        instance: { ...county, model: budget(2) },
        show: ["amount", "value", "bars", "curve"],
      },
      text: [
        "How steeply the curve falls is what one more unit of budget saves: the dual value of the budget constraint. The chart calls it $\\alpha$.",
      ],
      task: {
        type: "do",
        ask: "Find a budget at which one more unit saves {start.weight.Mill}.",
        until: [
          "now.slope = start.weight.Mill",
          "now.built.Mill > 0",
          "now.built.Mill < now.edge.Mill",
        ],
        remarks: [
          {
            when: ["now.slope = start.weight.Mill"],
            text: "This is a corner. Move a little off it.",
          },
          { when: [], text: "At a budget of {now.budget}, a unit saves {now.slope}." },
        ],
        hint: "Which edge has exactly that much weight beyond it? Raise the budget until the line is growing along it.",
        showMe: { variant: { model: budget(14) } },
        explanation:
          "The line is growing towards Mill, whose weight is {start.weight.Mill}. Each straight piece of this curve is one edge being built.",
      },
      why: [
        {
          question: "Why is the slope a price?",
          text: [
            "At a budget of {now.budget}, a little more line saves at a rate of {now.slope}. If you could buy budget for less than that a unit, you would, and if you could sell it for more, you would too. At a corner, any rate between the two slopes leaves you content.",
            "So the slope is the price at which this budget is just right. Lesson 4 starts from the price instead.",
          ],
        },
      ],
    },
    {
      title: "Does the line keep the point?",
      scene: {
        instance: { ...county, objective: { type: "k-centrum", k: 2 } },
        show: ["value", "bars"],
      },
      probes: { line: { model: budget(6) }, shared: { intersection: ["start", "line"] } },
      text: [
        "Now only the {start.k} largest costs count. With a budget of zero, the best facility is the point on the map, where they add up to {start.value}.",
      ],
      task: {
        type: "predict",
        ask: "With a budget of {line.budget}, where is the best line?",
        choices: [
          {
            text: "It runs through that point",
            isRight: true,
            response: "It grows out of the point.",
            asserts: ["shared.value = start.value"],
          },
          {
            text: "It moves over to Mill, which pays the most",
            response: "Then the places in the east would lose more than Mill gains.",
            asserts: ["line.distance.Mill = 0"],
          },
        ],
        explanation:
          "This is **nestedness**: for the k-centrum, at any budget, some best line contains the best point (Theorem 5.3). So find the point first, and only ask how to grow from it.",
        reveal: { variant: { model: budget(6) } },
      },
      why: [
        {
          question: "Why does some best line contain the point?",
          text: [
            "Suppose that a line misses the best point, and so lies in one branch from it. Let it creep back: add $\\delta$ at its end nearest the point, and take $\\delta$ off a far tip. Its length stays.",
            "All places outside the branch come $\\delta$ nearer. Only places inside it can lose, and by $\\delta$ at most. Those inside cannot outweigh the others, or the point itself would gain by moving into the branch. So creeping never hurts, and can go on until the line touches the point.",
            "For the total cost, that is the whole proof. For the k-centrum only the weights of the $k$ dearest count, and who they are changes on the way: the proof of Theorem 5.3 checks each case. Here growing from the point takes the cost from {start.value} to {line.value}.",
          ],
        },
      ],
      claims: ["start.cost.Mill = start.cost.1"],
    },
    {
      title: "Grow it yourself",
      scene: {
        instance: { ...county, model: budget(9) },
        show: ["value", "bars"],
        widget: { type: "challenge" },
      },
      probes: { near: { model: budget(8.6) } },
      text: ["Back to the total cost. Build the line as a growing budget would."],
      task: {
        type: "do",
        ask: "With a budget of {start.budget}, get the total down to {near.value} or less.",
        until: ["mine.feasible = 1", "mine.value ≤ near.value"],
        remarks: [
          { when: ["mine.feasible = 0"], text: "Too long. Drag an end back." },
          {
            when: ["mine.length < near.budget"],
            text: "You have {start.budget - mine.length} left to spend.",
          },
          { when: [], text: "Some of your line would save more elsewhere." },
        ],
        hint: "Start at Hub, and always extend along the edge with the most weight beyond it.",
        showMe: { draw: ["start"] },
        explanation:
          "The optimum, {start.value}, builds to East, then to West, then {start.built.Port} towards Port: in order of the weight beyond.",
      },
      why: [
        {
          question: "Why is it safe to be greedy?",
          text: [
            "Each unit of an edge saves the weight beyond it, whatever else is built. From Hub, the best rates are {start.demand.East} to East, {start.demand.West} to West and {start.demand.Port} to Port.",
            "If a line uses a lower rate while a higher one is left, moving a little length across improves it. And no edge has a higher rate than the one that leads to it, so taking the best rates first keeps the line connected.",
          ],
        },
      ],
      claims: [
        "start.demand.East > start.demand.West",
        "start.demand.West > start.demand.Port",
        "start.demand.Port > start.demand.Mill",
        "start.built.East + start.built.West + start.built.Port = start.budget",
      ],
    },
  ],
  takeaways: [
    "With partial edges, each further unit of budget saves no more than the one before.",
    "The curve’s slope is the shadow price of the budget.",
    "Some best line contains the best point. The paper proves this for the k-centrum, which includes the median and the center.",
  ],
};
