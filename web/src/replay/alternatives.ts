import type { Instance, Method, Model, Objective } from "trunkline";
import { insideAnEdge } from "../networks/puzzles.ts";
import { customersOf } from "../problem/objectives.ts";

/** A problem to offer when a method refuses the current one. */
export interface Alternative {
  readonly label: string;
  readonly instance: Instance;
}

const WORST_FEW = 3;
const EXAMPLE_PRICE = 5;

const list = new Intl.ListFormat("en-GB");

/**
 * Nearest first: other models, then another objective too, and last a small tree that the method
 * always takes. Which of them it takes is for the solver to say. `alpha` prices a tactical model.
 * None limits the ends, which the paper's methods never take.
 */
export function alternativesTo(instance: Instance, method: Method, alpha: number): Alternative[] {
  const { maxEnds, ...model } = instance.model;
  const root = model.root === undefined ? {} : { root: model.root };
  const priced: Model =
    model.type === "strategic"
      ? model
      : { type: "strategic", alpha, discrete: model.discrete ?? false, ...root };
  const edges = model.discrete ? "partial edges" : "whole edges";
  const models: [Model, ...changes: string[]][] = [
    [model],
    [{ ...model, discrete: !model.discrete }, edges],
    [priced, "paying for length"],
    [{ ...priced, discrete: true }, "paying for whole edges"],
  ];
  const k = Math.min(WORST_FEW, customersOf(instance).length);
  const objectives: [Objective, ...changes: string[]][] = [
    [instance.objective],
    [{ type: "k-centrum", k }, "the worst few"],
  ];
  const shape = maxEnds === undefined ? [] : ["any tree"];
  const near = objectives.flatMap(([objective, ...ofObjective]) =>
    models.flatMap(([model, ...ofModel]): Alternative | [] => {
      const changes = [...shape, ...ofModel, ...ofObjective];
      if (changes.length === 0) return [];
      return {
        label: `Switch to ${list.format(changes)}`,
        instance: { ...instance, model, objective },
      };
    }),
  );
  const example: Instance = {
    version: 1,
    title: "Two gates and six villages",
    nodes: insideAnEdge.nodes,
    edges: insideAnEdge.edges,
    objective: { type: "k-centrum", k: WORST_FEW },
    model: { type: "strategic", alpha: EXAMPLE_PRICE, discrete: method === "paper-submodular" },
  };
  return [...near, { label: "Open a small tree that it takes", instance: example }];
}
