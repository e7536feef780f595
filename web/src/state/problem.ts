import { computed, effect } from "@preact/signals";
import { hasCycles, type Method, type Model, type Objective } from "trunkline";
import { patched } from "../basics/objects.ts";
import { lambdaOf } from "../problem/lambda.ts";
import { customersOf, OBJECTIVES, type ObjectiveType } from "../problem/objectives.ts";
import { priceRange, rangeUpTo, stopAt, usefulLength } from "../problem/ranges.ts";
import type { PlaygroundDocument } from "./document.ts";
import type { Solution } from "./solution.ts";
import { createSweep } from "./sweep.ts";

/** Where on its slider a budget or a price starts. */
const FIRST_SHARE = 0.25;

/** With cycles, a line is built of whole edges and its diameter has no price. */
function fitForCycles(model: Model): Model {
  if (model.type === "tactical") return { ...model, discrete: true };
  const { beta: _beta, ...rest } = model;
  return { ...rest, discrete: true };
}

/** The model, objective and method. Going back to a choice restores its parameters. */
export function createProblem(document: PlaygroundDocument, solution: Solution) {
  const { instance, timesOpened, edit, setView } = document;
  const customerCount = computed(() => customersOf(instance.value).length);
  const pastModels = new Map<Model["type"], Model>();
  const pastObjectives = new Map<ObjectiveType, Objective>();
  effect(() => {
    timesOpened.value;
    // A remembered k or λ may not suit another number of customers.
    customerCount.value;
    pastModels.clear();
    pastObjectives.clear();
  });

  const nodes = computed(() => instance.value.nodes);
  const edges = computed(() => instance.value.edges);
  const hasFewEnds = computed(() => instance.value.model.maxEnds !== undefined);
  const fullLength = computed(() =>
    usefulLength({ nodes: nodes.value, edges: edges.value }, hasFewEnds.value),
  );
  const budgets = computed(() => rangeUpTo(fullLength.value));
  const objective = computed(() => instance.value.objective);
  const lambda = computed(() => lambdaOf(objective.value, customerCount.value));
  const prices = computed(() => priceRange(document.steadyInstance.value, lambda.value));
  const amounts = computed(
    () => (instance.value.model.type === "tactical" ? budgets : prices).value,
  );

  function firstModel(type: Model["type"]): Model {
    return type === "tactical"
      ? { type, budget: stopAt(budgets.value, FIRST_SHARE) }
      : { type, alpha: stopAt(prices.value, FIRST_SHARE) };
  }

  /** Changes that name the same `run` are undone together. */
  function setObjective(next: Objective, run?: string): void {
    const { type } = objective.value;
    // One choice leads back to a λ of one's own, whether or not it may rise.
    pastObjectives.set(type === "general" ? "custom" : type, objective.value);
    edit({ objective: next }, run);
  }

  return {
    model: computed(() => instance.value.model),
    objective,
    lambda,
    method: solution.method,
    /** Of the longest line that is of any use. */
    fullLength,
    budgets,
    prices,
    amounts,
    customerCount,
    sweep: createSweep(document, solution.phase, amounts),

    chooseModel(type: Model["type"], discrete: boolean): void {
      const { model } = instance.value;
      pastModels.set(model.type, model);
      const { root, maxEnds } = model;
      const next = patched(pastModels.get(type) ?? firstModel(type), { discrete, root, maxEnds });
      edit({ model: hasCycles(instance.value) ? fitForCycles(next) : next });
    },

    /** Undefined allows any tree. Changes that name the same `run` are undone together. */
    limitEnds(maxEnds: number | undefined, run?: string): void {
      edit({ model: patched(instance.value.model, { maxEnds }) }, run);
    },

    setObjective,

    chooseObjective(type: ObjectiveType): void {
      if (type === objective.value.type) return;
      setObjective(pastObjectives.get(type) ?? OBJECTIVES[type].create(customerCount.value));
    },

    chooseMethod(next: Method): void {
      setView({ method: next === "auto" ? undefined : next });
    },
  };
}
