import type { Customer, Instance, Objective } from "trunkline";
import { allBut } from "./trimming.ts";

export type ObjectiveType = Objective["type"];

interface Preset {
  /** Plain words, then the literature's term. */
  readonly name: string;
  readonly term: string;
  readonly explanation: string;
  /** Bar heights in [0, 1] that picture the shape of λ. */
  readonly sketch: readonly number[];
  /** The objective with parameters that suit a number of customers. */
  create(customers: number): Objective;
}

/** Each one more that is left out makes the proof longer. */
const FIRST_SKIP = 3;

const aFew = (customers: number) => Math.ceil(customers / 5);

export const OBJECTIVES: Readonly<Record<ObjectiveType, Preset>> = {
  median: {
    name: "Total",
    term: "median",
    explanation: "Add up what every customer pays.",
    sketch: [1, 1, 1, 1, 1],
    create: () => ({ type: "median" }),
  },
  center: {
    name: "Worst",
    term: "center",
    explanation: "Only the customer who pays the most counts.",
    sketch: [1, 0, 0, 0, 0],
    create: () => ({ type: "center" }),
  },
  "k-centrum": {
    name: "Worst few",
    term: "k-centrum",
    explanation: "Add up the k largest costs and ignore the rest.",
    sketch: [1, 1, 1, 0, 0],
    create: (customers) => ({ type: "k-centrum", k: aFew(customers) }),
  },
  centdian: {
    name: "Blend",
    term: "centdian",
    explanation: "γ times the worst, plus 1 − γ times the total.",
    sketch: [1, 0.4, 0.4, 0.4, 0.4],
    create: () => ({ type: "centdian", gamma: 0.8 }),
  },
  "two-level": {
    name: "Two tiers",
    term: "two-level",
    explanation: "The k largest costs count a times, the rest b.",
    sketch: [1, 1, 1, 0.4, 0.4],
    create: (customers) => ({ type: "two-level", k: aFew(customers), a: 3, b: 1 }),
  },
  linear: {
    name: "Ramp",
    term: "linear",
    explanation: "Larger costs count more, in even steps.",
    sketch: [1, 0.8, 0.6, 0.4, 0.2],
    create: () => ({ type: "linear" }),
  },
  trimmed: {
    name: "Ignore few",
    term: "trimmed",
    explanation:
      "Ignore the worst few, and add up the next k costs. With k\u00a0=\u00a01 that is a quantile.",
    sketch: [0, 1, 1, 1, 1],
    create: (customers) => allBut(Math.min(aFew(customers), FIRST_SKIP), customers),
  },
  custom: {
    name: "Your own",
    term: "custom λ",
    explanation: "Type λ, largest cost first. The rest are 0.",
    sketch: [1, 0.7, 0.7, 0.3, 0],
    create: (customers) => ({ type: "custom", lambda: [4, 3, 3, 2, 1].slice(0, customers) }),
  },
  general: {
    name: "Your own",
    term: "general λ",
    explanation: "Type any λ, largest cost first. The rest are 0.",
    sketch: [0.4, 1, 0.3, 0.7, 0],
    create: (customers) => ({ type: "general", lambda: [1, 3, 1, 2].slice(0, customers) }),
  },
};

export const OBJECTIVE_TYPES = Object.keys(OBJECTIVES) as ObjectiveType[];

export function customersOf(instance: Instance): readonly Pick<Customer, "weight" | "cost">[] {
  return instance.customers ?? instance.nodes;
}
