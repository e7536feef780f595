// What each hand-in comes to under the lecturer's problem.

import type { Assessment, Instance, Result } from "trunkline";
import { item } from "../../basics/arrays.ts";
import { messageOf } from "../../basics/format.ts";
import type { Scene, Sequence } from "../../exercises/scene.ts";
import { nameParts } from "../../problem/identity.ts";
import { areEqual } from "../../problem/sameness.ts";
import { facilityOf } from "../../sketch/sketch.ts";
import { breaches, isOptimal } from "../../sketch/verdict.ts";
import { type Ask, PATIENCE_SECONDS } from "../../state/query.ts";
import type { HandIn } from "./hand-ins.ts";

/** From the best to the worst. */
export const VERDICTS = {
  optimal: "Optimal",
  feasible: "Feasible",
  infeasible: "Not feasible",
  "other-problem": "Other problem",
  unreadable: "Unreadable",
} as const;

type Verdict = keyof typeof VERDICTS;

export interface Mark extends HandIn {
  readonly verdict: Verdict;
  /** Under the exercise's problem. */
  readonly assessment: Assessment | undefined;
  /** The share by which a line that counts costs more than a proven optimum. */
  readonly gap: number | undefined;
  /** What stands against it, in sentences. */
  readonly reason: string;
}

interface Class {
  readonly exercise: Sequence;
  readonly handIns: readonly HandIn[];
}

/** What the solver has said of a scene. A text is why it could not. */
interface Known {
  best?: Result | string;
  isSearched?: boolean;
  readonly assessments: Map<string, Assessment | string>;
}

export interface Judgement {
  readonly marks: readonly Mark[];
  /** For each scene that has hand-ins, the best line found, or why there is none. */
  readonly bests: readonly Known["best"][];
  readonly isSearching: boolean;
}

/** The table waits this long for an optimum. A longer search follows it. */
const GLANCE_SECONDS = 0.5;

const knowledge = new WeakMap<Scene, Known>();

function knownOf(scene: Scene): Known {
  const known = knowledge.get(scene) ?? { assessments: new Map() };
  knowledge.set(scene, known);
  return known;
}

export const counts = ({ verdict }: Pick<Mark, "verdict">) =>
  verdict === "optimal" || verdict === "feasible";

function verdictOf({ differences }: HandIn, assessment?: Assessment, best?: Result): Verdict {
  if (differences.length > 0) return "other-problem";
  if (!assessment) return "unreadable";
  if (!assessment.isFeasible) return "infeasible";
  return best && isOptimal(assessment, best) ? "optimal" : "feasible";
}

function rootNameOf({ nodes, model }: Instance): string {
  return nodes.find(({ id }) => id === model.root)?.label ?? String(model.root);
}

function gapOf({ value }: Assessment, best: Result | undefined): number | undefined {
  if (best?.status !== "optimal") return undefined;
  if (value < best.value || areEqual(value, best.value)) return 0;
  return best.value > 0 ? value / best.value - 1 : undefined;
}

function markOf(handIn: HandIn, scene: Scene): Mark {
  const known = knownOf(scene);
  const { line, differences, isCut } = handIn;
  const answer = line ? known.assessments.get(line.text) : handIn.fault;
  const assessment = typeof answer === "object" ? answer : undefined;
  const best = typeof known.best === "object" ? known.best : undefined;
  const verdict = verdictOf(handIn, assessment, best);
  const { instance } = scene;
  const reasons = [
    differences.length > 0 && `It differs in ${nameParts(differences)}.`,
    ...(assessment ? breaches(assessment, instance.model, rootNameOf(instance)) : [answer]),
    assessment && isCut && "The link’s end is cut off, but the line is whole.",
  ];
  const gap = assessment && counts({ verdict }) ? gapOf(assessment, best) : undefined;
  return { ...handIn, verdict, assessment, gap, reason: reasons.filter(Boolean).join(" ") };
}

/** Yields all marks at once, and again whenever a longer search for an optimum ends. */
export async function* judge({ exercise, handIns }: Class, ask: Ask): AsyncIterable<Judgement> {
  const { scenes } = exercise;
  const used = [...new Set(handIns.map(({ scene }) => item(scenes, scene)))];
  const solve = ({ instance }: Scene, timeLimit: number) =>
    ask("solve", instance, { timeLimit }).catch(messageOf);
  const isOpen = (scene: Scene) => {
    const { best, isSearched } = knownOf(scene);
    return !isSearched && (typeof best !== "object" || best.status !== "optimal");
  };
  const judgement = () => ({
    marks: handIns.map((handIn) => markOf(handIn, item(scenes, handIn.scene))),
    bests: scenes.map((scene) => knownOf(scene).best),
    isSearching: used.some(isOpen),
  });

  for (const scene of used) knownOf(scene).best ??= await solve(scene, GLANCE_SECONDS);
  for (const { line, scene } of handIns) {
    const { instance } = item(scenes, scene);
    const { assessments } = knownOf(item(scenes, scene));
    if (!line || assessments.has(line.text)) continue;
    const facility = facilityOf(line.sketch, instance);
    assessments.set(line.text, await ask("evaluate", instance, facility).catch(messageOf));
  }
  yield judgement();

  for (const scene of used.filter(isOpen)) {
    const known = knownOf(scene);
    const found = await solve(scene, PATIENCE_SECONDS);
    if (typeof found === "object" || typeof known.best !== "object") known.best = found;
    known.isSearched = true;
    yield judgement();
  }
}
