import { OBJECTIVES } from "../../problem/objectives.ts";

export type Topic = "models" | "objectives";

interface Entry {
  readonly name: string;
  readonly term: string;
  readonly explanation: string;
}

interface Page {
  readonly title: string;
  readonly introduction: string;
  readonly entries: readonly Entry[];
}

export const GLOSSARY: Readonly<Record<Topic, Page>> = {
  models: {
    title: "The four models",
    introduction:
      "A longer line is nearer to everyone, so something must hold it back: a budget or a price. Either goes with either rule on where the line may end.",
    entries: [
      {
        name: "Line",
        term: "facility",
        explanation:
          "What is built: one connected part of the network. It may branch, but holds no cycle.",
      },
      {
        name: "Fixed budget",
        term: "tactical",
        explanation: "The line may be no longer than the budget. At 0 it is a single point.",
      },
      {
        name: "Pay for length",
        term: "strategic",
        explanation:
          "Each unit of length costs α, so a stretch is built only if it saves the customers more than that.",
      },
      {
        name: "Partial edges",
        term: "continuous",
        explanation:
          "The line may stop anywhere, and may even lie inside one edge. This needs a network without cycles.",
      },
      {
        name: "Whole edges",
        term: "discrete",
        explanation:
          "An edge is built wholly or not at all. With a budget or with cycles this is NP-hard, so large networks can take long.",
      },
      {
        name: "Shape",
        term: "ends, leaves",
        explanation:
          "A path has two ends and does not branch. A limit on ends can only raise the cost, and the problem is then no longer convex.",
      },
    ],
  },
  objectives: {
    title: "Whose costs count?",
    introduction:
      "Rank the customers by what they pay, the most first. Multiply each cost by the weight λ of its rank, and add up: that is the ordered median, which the line makes as small as it can. Level weights favour efficiency and steep ones fairness. Weights that never rise keep the problem convex, and quick to solve. “Free bars” lets them rise.",
    entries: Object.values(OBJECTIVES),
  },
};
