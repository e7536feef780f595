import { coverage, districts, existingLine } from "../../../networks/settings.ts";
import type { Lesson } from "../types.ts";
import { budget, county, plain, price, valley } from "./trees.ts";

const squared = { cost: { type: "power", exponent: 2 } } as const;
const withReach = { model: { type: "strategic", discrete: true, alpha: 1.5, beta: 2 } } as const;

export const extensions: Lesson = {
  id: "extensions",
  title: "Four extensions",
  summary: "Existing lines, group customers, cost functions and the diameter.",
  section: "4.3, 4.4",
  steps: [
    {
      title: "A line is already there",
      scene: { instance: plain(existingLine), show: ["value", "bars"], conceal: true },
      text: [
        "This city already has the green line $Y$. Everyone uses the nearer of it and the new line $S$, which need not touch it:",
        "$$y_i = w_i \\min\\{d(v_i, S),\\, d(v_i, Y)\\}$$",
      ],
      task: {
        type: "predict",
        ask: "Where does a new line of length {start.budget} cut the total most?",
        choices: [
          {
            text: "At Opera, the heaviest place",
            response: "Opera is on the green line, and already pays {start.cost.Opera}.",
            asserts: ["start.built.Opera + start.built.Yards + start.built.Court > 0"],
          },
          {
            text: "Onwards from the end of the green line",
            response: "The link through Green would use up length, and help hardly anyone.",
            asserts: ["start.built.Green > 0"],
          },
          {
            text: "Around Cross, on its own",
            isRight: true,
            response: "That is where the unserved weight is.",
            asserts: ["start.distance.Cross = 0", "start.built.Green + start.built.Cross = 0"],
          },
        ],
        explanation:
          "The total is {start.value}. This is the **conditional** model: the old line simply puts a cap on each place’s cost.",
      },
      why: [
        {
          question: "Why does the same method still work?",
          text: [
            "Lesson 7 needs one fact of each place: of its costs under two lines $A$ and $B$ that share a node, it pays the smaller under $A \\cup B$ and the larger under $A \\cap B$.",
            "A cap may make two costs equal, but it never swaps them. So the fact survives, and the objective stays submodular. Opera’s cap is {start.cost.Opera}: it pays that whatever is built, and no longer pulls at the line.",
          ],
        },
      ],
      claims: ["start.cost.Opera = 0"],
    },
    {
      title: "Customers that spread out",
      scene: { instance: plain(districts), show: ["value", "bars"], conceal: true },
      probes: { ample: { model: budget(31, true) } },
      text: [
        "A customer can be a whole subtree $T^i$, like these violet estates with wiring of their own. It is served at its nearest node, and pays $w_i\\,d(T^i, S)$.",
      ],
      task: {
        type: "predict",
        ask: "How much cable brings every estate’s cost down to nothing?",
        choices: [
          {
            text: "Enough to reach every node",
            response: "Cable inside an estate brings it no nearer.",
            asserts: ["ample.value > 0"],
          },
          {
            text: "Enough to touch each estate once",
            isRight: true,
            response: "One node serves the whole estate.",
            asserts: ["ample.value = 0", "ample.built.A2 + ample.built.D2 + ample.built.E2 = 0"],
          },
        ],
        explanation:
          "A length of {ample.length} does it. There are {ample.customers} costs to sort now, one for each estate.",
        reveal: { variant: { model: budget(31, true) } },
      },
      why: [
        {
          question: "Why does a group act like one place?",
          text: [
            "Take a node that two lines share. An estate is connected, so it has one node nearest to that one, and all its ways there run along one path. A line serves the estate by reaching out along that path.",
            "The union reaches as far as the better of the two lines, and the intersection as far as the worse. That is all that submodularity asks of a customer, so it holds for these {ample.customers} estates too.",
          ],
        },
      ],
    },
    {
      title: "When long trips hurt more",
      scene: { instance: { ...valley, model: budget(0, true) }, show: ["value", "bars"] },
      probes: { squared, town: { ...squared, facility: { nodes: ["Town"] } } },
      text: [
        "A cost can be any function of the distance that never falls. With plain distances, the best node for the total is Town. Now square them:",
        "$$y_i = w_i\\,d(v_i, S)^2$$",
      ],
      task: {
        type: "predict",
        ask: "Where is the best node now?",
        choices: [
          {
            text: "Still at Town",
            response: "At Town, Peak alone would pay {town.cost.Peak}.",
            asserts: ["town.value = squared.value"],
          },
          {
            text: "Nearer to Peak",
            isRight: true,
            response: "At Town, Peak alone would pay {town.cost.Peak}.",
            asserts: ["squared.distance.Peak < start.distance.Peak"],
          },
        ],
        explanation:
          "Cross gives {squared.value}, against {town.value} at Town. A steep cost function is another way to care about the worst-off.",
        reveal: { variant: squared },
      },
      why: [
        {
          question: "Why does squaring move the node?",
          text: [
            "With plain distances, a step towards a place saves its weight, however far off it is. With squares, the saving grows with the distance too.",
            "From Town to Cross, Peak’s cost falls by {town.cost.Peak - squared.cost.Peak}, while that of Town, which is heavier, rises by only {squared.cost.Town - town.cost.Town}.",
          ],
        },
        {
          question: "Why must the function never fall?",
          text: [
            "Then the nearer of two lines is also the cheaper. So a place still pays the smaller cost under their union and the larger under their intersection, which is what submodularity rests on.",
          ],
        },
      ],
      claims: [
        "start.weight.Town > start.weight.Peak",
        "start.distance.Town = 0",
        "squared.distance.Cross = 0",
      ],
    },
    {
      title: "Within reach, or not",
      scene: { instance: plain(coverage), show: ["amount", "value", "bars", "curve"] },
      text: [
        "A cost function may even jump. Here a village pays its weight if the bus is more than {start.radius} away, and otherwise nothing. The total is the weight left out.",
      ],
      task: {
        type: "do",
        ask: "Raise the budget until nobody is left out.",
        until: ["now.value = 0"],
        remarks: [{ when: [], text: "A weight of {now.value} is out of reach." }],
        hint: "In the chart of cost against length, see where the staircase reaches zero.",
        showMe: { variant: { model: budget(40, true) } },
        explanation:
          "The bus need not call everywhere: it only has to come within {start.radius}. So a covering problem fits the same model.",
      },
      why: [
        {
          question: "Why is the curve a staircase?",
          text: [
            "More line saves nothing until it comes within {start.radius} of another village, and then saves that village’s whole weight at once. With a budget of {now.budget}, the weight left out is {now.value}.",
            "Such a cost is not convex in the distance, so the LP of lesson 6 cannot express it. It still never falls, which is all that lesson 7 needs.",
          ],
        },
      ],
      claims: ["now.nodes < now.customers"],
    },
    {
      title: "Paying for the diameter",
      scene: { instance: { ...county, model: price(1.5, true) }, show: ["value", "bars"] },
      probes: { reach: withReach, dearer: { model: price(3.5, true) } },
      text: [
        "The **diameter** $D(S)$ is the longest ride within the line, here {start.diameter}. It can have a price too:",
        "$$\\min\\; f(S) + \\alpha\\,L(S) + \\beta\\,D(S)$$",
        "Raising $\\alpha$ from {start.alpha} to {dearer.alpha} would drop the edge to Fen.",
      ],
      task: {
        type: "predict",
        ask: "If we keep $\\alpha$, and set $\\beta$ to {reach.beta} instead, is Fen dropped?",
        choices: [
          {
            text: "Yes: its edge is just as dear",
            response: "The ride from Mill to Port is as long without that edge.",
            asserts: ["reach.built.Fen = 0"],
          },
          {
            text: "No: it stays",
            isRight: true,
            response: "The ride from Mill to Port is as long without that edge.",
            asserts: ["reach.built.Fen > 0"],
          },
        ],
        explanation:
          "The diameter is still {reach.diameter}. A branch that does not lengthen the longest ride pays no $\\beta$, so this price favours bushy lines over long ones.",
        reveal: { variant: withReach },
      },
      why: [
        {
          question: "Why is the diameter submodular?",
          text: [
            "Let lines $A$ and $B$ meet. Say that the longest ride in their union runs from $a$ in $A$ to $b$ in $B$, and the longest in their intersection from $p$ to $q$. On a tree, $p$ and $q$ can be named so that",
            "$$d(a, b) + d(p, q) \\le d(a, p) + d(b, q)$$",
            "The rides on the right lie in $A$ and in $B$, so they add up to $D(A) + D(B)$ at most. If instead both ends of the longest ride lie in $A$, the union’s diameter is that of $A$, and the intersection’s at most that of $B$.",
            "Here the edge to Fen adds {start.edge.Fen} to the length, and {start.diameter - dearer.diameter} to the diameter.",
          ],
        },
      ],
      claims: [
        "start.built.Fen > 0",
        "dearer.built.Fen = 0",
        "reach.diameter = start.diameter",
        "dearer.diameter = start.diameter",
        "reach.beta = dearer.alpha - start.alpha",
      ],
    },
  ],
  takeaways: [
    "With existing lines, groups or cost functions, a customer still pays the smaller cost under a union and the larger under an intersection.",
    "So the objective stays submodular, as does the diameter. With a price and whole edges, the method of lesson 7 solves them all.",
    "You can combine them on any tree, under More options.",
  ],
};
