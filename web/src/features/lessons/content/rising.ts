import type { Instance } from "trunkline";
import { drawnTree } from "../../../networks/drawn-tree.ts";
import type { Lesson } from "../types.ts";
import { budget, edgesTo, lengthsTo } from "./trees.ts";

const weighing = (...lambda: number[]): Pick<Instance, "objective"> => ({
  objective: { type: "general", lambda },
});

const road: Instance = {
  version: 1,
  title: "An invented road",
  ...drawnTree([
    ["Farm", 3, 0, 0],
    ["Mill", 3, 3, 0, "Farm"],
    ["Inn", 2, 6, 0, "Mill"],
    ["Town", 6, 9, 0, "Inn"],
    ["Quay", 1, 12, 0, "Town"],
  ]),
  objective: { type: "trimmed", skip: 1, k: 4 },
  model: budget(0),
};

const stopAt = (node: string) => ({ facility: { nodes: [node] } });
const even = weighing(0.8, 0.8, 0.8, 0.8, 0.8);
const loose = lengthsTo(road, { Mill: 3 });

export const rising: Lesson = {
  id: "rising",
  title: "When λ rises",
  summary: "Ignore the worst cost, and see which results survive.",
  steps: [
    {
      title: "Let λ rise",
      scene: {
        instance: { ...road, ...weighing(1, 1, 1, 1, 1) },
        show: ["objective", "value"],
        hasProfile: true,
      },
      text: [
        "The curve is the cost of a stop at each point of the road. While $\\lambda$ never rises, it has one valley. But a planner may want to ignore whoever pays most.",
      ],
      task: {
        type: "do",
        ask: "Pull down the first bar of $\\lambda$, until the curve has two valleys.",
        until: ["profile.valleys > 1"],
        remarks: [
          { when: ["now.convex = 0"], text: "$\\lambda$ rises, but there is one valley still." },
          { when: [], text: "$\\lambda$ does not rise yet." },
        ],
        hint: "With Free bars on, drag the bar over “Pays most” all the way down.",
        showMe: { variant: weighing(0, 1, 1, 1, 1) },
        explanation:
          "A cost now counts for more than a larger one, so it can pay to give up on a place. Each choice of whom to give up can have a valley of its own.",
      },
      why: [
        {
          question: "Why does a rise break convexity?",
          text: [
            "By lesson 6.3, $f$ is made of the sums $S_k$ of the $k$ largest costs, each of them convex:",
            "$$f = \\sum_k (\\lambda_k - \\lambda_{k+1})\\, S_k$$",
            "Where $\\lambda$ rises, a factor is negative. Leaving out the largest cost gives $S_n - S_1$, a **difference** of convex functions, which can bend either way.",
          ],
        },
      ],
    },
    {
      title: "Two local optima",
      scene: {
        instance: road,
        show: ["value", "bars"],
        widget: { type: "point", start: "Town" },
        hasProfile: true,
      },
      probes: { town: stopAt("Town"), inn: stopAt("Inn") },
      text: [
        "From here on, the largest cost is left out and the rest are added up. Your stop at Town costs {town.value}, and a small move either way costs more.",
      ],
      task: {
        type: "do",
        ask: "Drag the stop to the best point of the road.",
        until: ["mine.value = start.value"],
        remarks: [
          { when: ["mine.value < town.value"], text: "That beats Town. Go on downhill." },
          { when: [], text: "This stop leaves out {mine.name.1}." },
        ],
        hint: "You have to climb before you can descend.",
        showMe: { draw: ["start"] },
        explanation:
          "Mill costs {start.value}, by leaving out Town, the heaviest place. Halfway between the two, Inn costs {inn.value}, more than either. So a line that no small change improves need not be the best.",
      },
      why: [
        {
          question: "Why is there a hill between them?",
          text: [
            "Decide whom to leave out, and the rest is a plain total, with one valley. Without {start.name.1} it lies at Mill, and without {town.name.1} at Town.",
            "Leaving out the largest cost takes the lower of such curves. Where they cross, at Inn, two places pay {inn.cost.1} and only one of them can be left out.",
          ],
        },
      ],
      claims: [
        "profile.valleys = 2",
        "start.distance.Mill = 0",
        "start.cost.Town = start.cost.1",
        "start.value < town.value",
        "town.value < inn.value",
        "inn.cost.1 = inn.cost.2",
      ],
    },
    {
      title: "Leaving the best point",
      scene: { instance: road, show: ["amount", "value"], hasProfile: true },
      probes: {
        town: stopAt("Town"),
        far: { model: budget(2) },
        through: { model: { ...budget(2), root: "Mill" } },
      },
      text: [
        "While $\\lambda$ never rises, some best line holds the best point, here Mill. With a budget, the curve is the cost of a line with its middle at each point.",
      ],
      task: {
        type: "do",
        ask: "Raise the budget slowly, until the line lets go of Mill.",
        until: ["now.distance.Mill > 0"],
        remarks: [
          { when: ["now.budget > far.budget"], text: "The line holds Mill. Try a smaller budget." },
          { when: [], text: "The line holds Mill, and leaves out {now.name.1}." },
        ],
        hint: "Watch the valley near Town. It sinks faster.",
        showMe: { variant: { model: budget(2) } },
        explanation:
          "On a budget of {far.budget}, the best line costs {far.value}, and none through Mill less than {through.value}. So **nestedness fails**, and with it the single root that Theorem 5.3 allows.",
      },
      why: [
        {
          question: "Why does the other valley overtake?",
          text: [
            "A length of {far.budget} from Mill saves {start.value - through.value}. From Town it runs towards both Inn and Mill, and saves {town.value - far.value}. Each leaves out another place, so other weights count.",
            "Each valley sinks at its own pace, and the best point only tells which was lower at the start.",
          ],
        },
      ],
      claims: [
        "start.distance.Mill = 0",
        "far.value < through.value",
        "far.distance.Town = 0",
        "far.distance.Inn < town.distance.Inn",
        "through.cost.Town = through.cost.1",
      ],
    },
    {
      title: "Do branches still help?",
      scene: {
        instance: { ...road, model: budget(12, true) },
        show: ["value", "bars"],
        substitute: { probe: "west", label: "Line A" },
      },
      probes: {
        west: { facility: edgesTo(road, "Mill", "Inn") },
        east: { facility: edgesTo(road, "Town", "Quay") },
        both: { union: ["west", "east"] },
        inn: { intersection: ["west", "east"] },
      },
      text: [
        "In lesson 7, a branch saved at least as much when more was built. Inn alone costs {inn.value}, and line $A$, from Inn to Farm, saves {inn.value - west.value} of that.",
      ],
      task: {
        type: "predict",
        ask: "What does $A$ save if line $B$, from Inn to Quay, is already there?",
        choices: [
          {
            text: "At least as much",
            response: "With $B$ built, Farm is left out anyway, so serving it saves nothing.",
            asserts: ["east.value - both.value ≥ inn.value - west.value"],
          },
          {
            text: "Less",
            isRight: true,
            response: "With $B$ built, Farm is left out anyway, so serving it saves nothing.",
            asserts: ["east.value - both.value < inn.value - west.value"],
          },
        ],
        explanation:
          "It saves only {east.value - both.value}. So $f(A \\cup B) + f(A \\cap B)$ is {both.value + inn.value}, above the {west.value + east.value} of $f(A) + f(B)$. **Submodularity fails**: Theorem 4.1 needs a $\\lambda$ that never rises.",
        reveal: { substitute: { probe: "both", label: "A and B" } },
      },
      why: [
        {
          question: "Why does the inequality turn round?",
          text: [
            "The total of all costs balances, as in lesson 7.2, and the largest cost is submodular. Here $f$ is the one minus the other, and the minus sign turns the inequality round.",
            "$A$ leaves out {west.name.1} and $B$ leaves out {east.name.1}. Inn alone fails both of them, but may leave out only one.",
          ],
        },
      ],
      claims: [
        "east.cost.Farm = east.cost.1",
        "inn.length = 0",
        "both.total + inn.total = west.total + east.total",
        "both.value + inn.value > west.value + east.value",
      ],
    },
    {
      title: "Is there a certificate?",
      scene: { instance: road, show: ["value", "bars"] },
      probes: { even },
      text: [
        "The page’s certificate shares out $\\lambda$ among the places, whatever their ranks. That makes a plain weighted sum, whose minimum is easy to find. While $\\lambda$ never rises, it is a lower bound.",
      ],
      task: {
        type: "predict",
        ask: "Give every place an equal share, {even.lambda.1}. Where is the minimum of that sum?",
        choices: [
          {
            text: "At or below the optimum of {start.value}",
            response: "It is {even.value}, since the place that pays most now counts too.",
            asserts: ["even.value ≤ start.value"],
          },
          {
            text: "Above the optimum",
            isRight: true,
            response: "It is {even.value}, since the place that pays most now counts too.",
            asserts: ["even.value > start.value"],
          },
        ],
        explanation:
          "A “bound” above the optimum proves nothing. So **the certificate fails**, and the page proves the optimum of {start.value} by a search.",
        reveal: { variant: even },
      },
      why: [
        {
          question: "Why is it no bound?",
          text: [
            "When $\\lambda$ never rises, sorting pairs large factors with large costs, and any other sharing gives no more. Here sorting gives the zero to the largest cost, so any other sharing gives no less.",
          ],
        },
        {
          question: "Why can a search still prove it?",
          text: [
            "Once it is decided who is left out, the rest is convex again, and can be solved and proven. The search covers all such choices, and drops most of them by bounds that do hold for any $\\lambda$.",
          ],
        },
      ],
      claims: [
        "even.lambda.1 + even.lambda.2 + even.lambda.3 + even.lambda.4 + even.lambda.5 = start.k",
      ],
    },
    {
      title: "Connectivity again",
      scene: {
        instance: { ...road, model: { ...budget(3), root: "Inn" } },
        show: [],
        substitute: { probe: "loose", label: "A loose piece" },
      },
      probes: { loose: { pieces: loose }, joined: { repaired: loose } },
      text: [
        "The line must hold Inn. As in lesson 6.4, Farm may ride this loose piece on its way there, and the cost is then {loose.value}.",
      ],
      task: {
        type: "predict",
        ask: "The piece slides inwards until it starts at Inn. Can that raise the cost, now that $\\lambda$ rises?",
        choices: [
          {
            text: "Yes, as the ranks change",
            response: "They do change, but no rank’s cost can grow if nobody’s does.",
            asserts: ["joined.value > loose.value"],
          },
          {
            text: "No, never",
            isRight: true,
            response: "Farm pays the same, and Mill pays less.",
            asserts: [
              "joined.value ≤ loose.value",
              "joined.cost.Farm = loose.cost.Farm",
              "joined.cost.Mill < loose.cost.Mill",
            ],
          },
        ],
        explanation:
          "The cost falls to {joined.value}. Proposition 3.1 **holds**: the repair makes nobody pay more, and no $\\lambda \\ge 0$ can turn that into a loss.",
        reveal: { substitute: { probe: "joined", label: "Slid to the root" } },
      },
      why: [
        {
          question: "Why can no rank’s cost grow?",
          text: [
            "The $k$-th largest cost is the lowest level that fewer than $k$ places exceed. If nobody pays more, no more places exceed that level, so it can only fall. And $f$ adds up these levels with factors that are not negative.",
            "For the same reason, building all that is still undecided gives the search a lower bound.",
          ],
        },
      ],
      claims: [
        "joined.value < loose.value",
        "joined.cost.Mill < joined.cost.Quay",
        "loose.cost.Mill > loose.cost.Quay",
      ],
    },
  ],
  takeaways: [
    "A $\\lambda$ that rises can give up on places. The cost is then not convex, and can have separate local optima.",
    "Submodularity (Theorem 4.1), nestedness, the single root and the certificate all fail.",
    "The cost still never rises when places pay less. So Proposition 3.1 holds, and a search can prove the optimum.",
  ],
};
