import type { Instance, Method, Model } from "trunkline";
import { insideAnEdge } from "../networks/puzzles.ts";
import { customersOf } from "../problem/objectives.ts";

/** A problem to offer when a method refuses the current one. */
export interface Alternative {
  readonly label: string;
  readonly instance: Instance;
}

const WORST_FEW = 3;
const EXAMPLE_PRICE = 5;

function withModel(instance: Instance, model: Model, label: string): Alternative {
  return { label: `Switch to ${label}`, instance: { ...instance, model } };
}

/**
 * Nearest first: other models, then another objective too, and last a small tree that the method
 * always takes. Which of them it takes is for the solver to say. `alpha` prices a tactical model.
 */
export function alternativesTo(instance: Instance, method: Method, alpha: number): Alternative[] {
  const { model } = instance;
  const root = model.root === undefined ? {} : { root: model.root };
  const priced: Model =
    model.type === "strategic"
      ? model
      : { type: "strategic", alpha, discrete: model.discrete ?? false, ...root };
  const edges = model.discrete ? "partial edges" : "whole edges";
  const models = [
    withModel(instance, { ...model, discrete: !model.discrete }, edges),
    withModel(instance, priced, "paying for length"),
    withModel(instance, { ...priced, discrete: true }, "paying for whole edges"),
  ];
  const k = Math.min(WORST_FEW, customersOf(instance).length);
  const objectives = [{ label: "Switch to", instance }, ...models].map(
    (near, index): Alternative => ({
      label: `${near.label}${index > 0 ? " and" : ""} the worst few`,
      instance: { ...near.instance, objective: { type: "k-centrum", k } },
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
  return [
    ...models,
    ...objectives,
    { label: "Open a small tree that it takes", instance: example },
  ];
}
