import type { Lesson } from "../types.ts";
import { budget, valley } from "./trees.ts";

export const orderedMedian: Lesson = {
  id: "ordered-median",
  title: "The ordered median",
  summary: "Drag a point along the tree and watch the costs re-sort.",
  section: "2",
  steps: [
    {
      title: "Everyone pays for distance",
      scene: {
        instance: valley,
        show: ["value", "bars"],
        widget: { type: "point", start: "Peak" },
      },
      probes: { town: { facility: { nodes: ["Town"] } } },
      text: [
        "A facility $S$ serves every place on a tree of roads. Place $v_i$ has a weight $w_i$, such as its population, and pays its weight times its distance to $S$:",
        "$$y_i = w_i\\,d(v_i, S)$$",
        "For now $S$ is one point. The bars show these costs, dearest first.",
      ],
      pointsAt: ["bars"],
      task: {
        type: "do",
        ask: "Drag the point until Peak pays the most.",
        until: ["mine.cost.Peak = mine.cost.1"],
        remarks: [
          {
            when: [],
            text: "{mine.name.1} pays the most, {mine.cost.1}. Peak pays {mine.cost.Peak}.",
          },
        ],
        hint: "Peak pays more the further away the point is. Take it past Cross.",
        showMe: { draw: ["town"] },
        explanation:
          "Peak went from the last bar to the first. Who holds which rank depends on where the facility is.",
      },
    },
    {
      title: "Sort first, then weigh",
      scene: {
        instance: { ...valley, objective: { type: "custom", lambda: [3, 2, 1] } },
        show: ["value", "bars"],
        substitute: { probe: "peak", label: "At Peak" },
      },
      probes: { peak: { facility: { nodes: ["Peak"] } }, town: { facility: { nodes: ["Town"] } } },
      text: [
        "The **ordered median** sorts the costs, $y_{(1)} \\ge y_{(2)} \\ge \\cdots$, and adds them up with factors $\\lambda_1 \\ge \\lambda_2 \\ge \\cdots \\ge 0$:",
        "$$f(S) = \\lambda_1 y_{(1)} + \\dots + \\lambda_n y_{(n)}$$",
        "Here $\\lambda$ is {peak.lambda.1}, {peak.lambda.2}, {peak.lambda.3} and then zeros. With the point at Peak, $\\lambda_1$ multiplies the cost of {peak.name.1}.",
      ],
      pointsAt: ["bars"],
      task: {
        type: "predict",
        ask: "If the point moves to Town, whose cost does $\\lambda_1$ multiply?",
        choices: [
          {
            text: "Still that of Town, the heaviest",
            response: "Town now pays {town.cost.Town}, and drops to the last rank.",
            asserts: ["town.cost.Town = town.cost.1"],
          },
          {
            text: "That of Mill, which is next in line",
            response: "Mill is now close by, and pays only {town.cost.Mill}.",
            asserts: ["town.cost.Mill = town.cost.1"],
          },
          {
            text: "That of Peak",
            isRight: true,
            response: "Peak now pays {town.cost.Peak}, more than anyone.",
            asserts: ["town.cost.Peak = town.cost.1"],
          },
        ],
        explanation:
          "A factor belongs to a rank, not to a place. So $f$ is not linear in the costs, and cannot be worked out place by place.",
        reveal: { substitute: { probe: "town", label: "At Town" } },
      },
      why: [
        {
          question: "Why is $f$ not linear?",
          text: [
            "With the point at Town, the three dearest are {town.name.1}, {town.name.2} and {town.name.3}:",
            "$$@{town.lambda.1} \\cdot @{town.cost.1} + @{town.lambda.2} \\cdot @{town.cost.2} + @{town.lambda.3} \\cdot @{town.cost.3} = @{town.value}$$",
            "Here one more unit of cost for Peak would add {town.lambda.1} to $f$, and one more for Town nothing. With the point at Peak it is the other way round. A linear function would have one rate for each place, wherever the point is.",
          ],
        },
      ],
      claims: [
        "peak.cost.Town = peak.cost.1",
        "peak.cost.Peak < peak.cost.3",
        "town.cost.Town < town.cost.3",
        "town.cost.Town = 0",
        "peak.cost.Mill = peak.cost.2",
        "peak.lambda.4 = 0",
      ],
    },
    {
      title: "All ranks alike: the median",
      scene: { instance: valley, show: ["value", "bars"], widget: { type: "point", start: "Inn" } },
      text: [
        "With $\\lambda = (1, 1, \\dots, 1)$ the order does not matter, and $f$ is the total cost. The best point for it is called the **median**.",
      ],
      pointsAt: ["value"],
      task: {
        type: "do",
        ask: "Drag the point to where the total is least.",
        until: ["mine.value = start.value"],
        remarks: [{ when: [], text: "The total is {mine.value}. It can be lower." }],
        hint: "A move helps if there is more weight ahead of the point than behind it.",
        showMe: { draw: ["start"] },
        explanation:
          "At Town the total is {start.value}. Each road out of Town has less than half of the weight beyond it, so any move hurts more than it helps.",
      },
      why: [
        {
          question: "Why do the weights alone decide?",
          text: [
            "Move the point a short way $\\delta$ along a road. Every place ahead comes $\\delta$ nearer, and every place behind ends up $\\delta$ further off. So the total changes by",
            "$$\\delta\\,(w_\\text{behind} - w_\\text{ahead})$$",
            "No length appears in this. From Town towards Cross, a weight of {start.weight.Cross + start.weight.Well + start.weight.Inn + start.weight.Peak} is ahead and {start.weight.Town + start.weight.Mill + start.weight.Farm} behind, so the total rises. Going on only moves more weight behind the point. So where no first step helps, no longer move does.",
          ],
        },
      ],
      claims: ["start.distance.Town = 0"],
    },
    {
      title: "Only the first rank: the center",
      scene: {
        instance: { ...valley, objective: { type: "center" } },
        show: ["value", "bars"],
        substitute: { probe: "town", label: "At Town" },
      },
      probes: { town: { facility: { nodes: ["Town"] } }, inn: { facility: { nodes: ["Inn"] } } },
      text: [
        "With $\\lambda = (1, 0, \\dots, 0)$ only the largest cost counts. The best point for it is called the **center**. At Town, the largest cost is the {town.cost.1} that {town.name.1} pays.",
      ],
      pointsAt: ["bars"],
      task: {
        type: "predict",
        ask: "Where is the largest cost least?",
        choices: [
          {
            text: "Still at Town",
            response: "A move towards Peak lowers the largest cost from {town.value}.",
            asserts: ["town.value = start.value"],
          },
          {
            text: "At Cross",
            isRight: true,
            response: "The largest cost falls to {start.value}.",
            asserts: ["start.distance.Cross = 0"],
          },
          {
            text: "At Inn, near the middle of the road",
            response: "That is too far: Town is heavy, and would pay {inn.cost.Town}.",
            asserts: ["inn.value = start.value"],
          },
        ],
        explanation:
          "At Cross, Town and Peak both pay {start.cost.1}. A move either way makes one of them pay more.",
        reveal: { substitute: { probe: "start", label: "At Cross" } },
      },
      why: [
        {
          question: "Why can no point do better?",
          text: [
            "Look at Town and Peak alone, which are {town.distance.Peak} apart. To pay less than {start.value}, Town needs the point nearer than {start.distance.Town}, and Peak needs it nearer than {start.distance.Peak}.",
            "Those two distances add up to the whole way between them, so no point meets both wishes. Two places are enough to prove the center optimal.",
          ],
        },
      ],
      claims: [
        "start.distance.Town + start.distance.Peak = town.distance.Peak",
        "start.cost.Town = start.cost.1",
        "start.cost.Peak = start.cost.1",
      ],
    },
    {
      title: "From a point to a line",
      scene: {
        instance: { ...valley, model: budget(7, true) },
        show: ["value", "bars"],
        widget: { type: "challenge" },
      },
      probes: { point: { model: budget(0) } },
      text: [
        "The paper’s facility is a connected piece of the tree, like a metro line, which may branch. Each place pays for the way to its nearest part.",
      ],
      task: {
        type: "do",
        ask: "Build the line of length {start.budget} or less that has the least total cost.",
        until: ["mine.feasible = 1", "mine.value = start.value"],
        remarks: [
          { when: ["mine.feasible = 0"], text: "That line is too long." },
          { when: [], text: "Another line costs less than {mine.value}." },
        ],
        hint: "Start at Town, and take the edges that the most weight would otherwise travel along.",
        showMe: { draw: ["start"] },
        explanation:
          "The line from Town to Inn cuts the total to {start.value}. The best point alone gave {point.value}.",
      },
      why: [
        {
          question: "Why does an edge save what it does?",
          text: [
            "Start from the point Town. Everyone beyond an edge travels all of it, so building it saves its length times their weight. From Town by Cross to Inn, that is",
            "$$@{start.edge.Cross} \\cdot @{start.weight.Cross + start.weight.Well + start.weight.Inn + start.weight.Peak} + @{start.edge.Inn} \\cdot @{start.weight.Inn + start.weight.Peak} = @{point.value - start.value}$$",
            "The edge to Mill saves only {start.weight.Mill} for each unit of its length, less than either of these.",
          ],
        },
      ],
      claims: [
        "point.distance.Town = 0",
        "start.weight.Mill < start.weight.Inn + start.weight.Peak",
        "start.built.Cross + start.built.Inn = start.budget",
      ],
    },
  ],
  takeaways: [
    "Each place pays its weight times its distance to the facility.",
    "The ordered median sorts these costs, and multiplies the one of rank $r$ by $\\lambda_r$.",
    "One formula covers the median, the center and much between them.",
  ],
};
