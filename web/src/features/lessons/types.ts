// A lesson is plain data. Its texts may hold $formulas$, **stress** and {figures}; a paragraph may
// be one $$formula$$. A figure is a name such as `start.value` (see figures.ts), or a sum of names.
// Within a formula it is written @{start.value}.

import type { Facility, Instance, Method, NodeId } from "trunkline";
import type { Sight } from "../../state/stage.ts";

/** Fields that replace those of the scene's instance. */
type Variant = Partial<Pick<Instance, "model" | "objective" | "cost">>;

/** A question for the solver about a variant of the scene. By default it asks for the optimum. */
export interface Probe extends Variant, Partial<Pick<Instance, "edges" | "cycles">> {
  readonly method?: Method;
  /** Prices the facility of an earlier probe, whose edges must have the same indices here. */
  readonly lineOf?: string;
  /** Prices this facility instead. */
  readonly facility?: Partial<Facility>;
  /** Prices the union or the intersection of two earlier probes' facilities. */
  readonly union?: readonly [string, string];
  readonly intersection?: readonly [string, string];
  /** Prices a length on each edge as the LP does, connected or not. */
  readonly pieces?: readonly number[];
  /** Prices the connected facility made from such lengths. */
  readonly repaired?: readonly number[];
}

/** A comparison of figures and numbers, such as `now.length > 0`, with one of = ≠ < ≤ > ≥. */
export type Condition = string;

export type Widget =
  | { readonly type: "point"; readonly start: NodeId }
  | { readonly type: "challenge" | "subtrees" }
  | { readonly type: "steps"; readonly method: Method };

/** A picture of the step's idea, in the place of the charts. `a` and `b` name probes. */
export type Diagram =
  | { readonly type: "level" }
  | { readonly type: "layers" }
  | { readonly type: "lattice"; readonly root: NodeId; readonly a: string; readonly b: string };

/** The keys of `hide` that a scene can bring back. */
export type Part = "amount" | "model" | "objective" | "value" | "bars" | "curve" | "proof";

/** A probe whose facility is shown in place of the optimum. */
interface Substitute {
  readonly probe: string;
  readonly label: string;
}

interface Scene {
  readonly instance: Instance;
  /** All else is hidden. With `proof`, the demands are drawn on the edges. */
  readonly show: readonly Part[];
  /** Hides the optimum until a prediction is made. */
  readonly conceal?: boolean;
  readonly substitute?: Substitute;
  readonly widget?: Widget;
  /** Beside a prediction. */
  readonly diagram?: Diagram;
  /** Beside a goal on a level road, draws the cost along it. `profile.valleys` counts its valleys. */
  readonly hasProfile?: boolean;
}

export interface Choice {
  readonly text: string;
  readonly response: string;
  readonly isRight?: boolean;
  /** What the choice asserts. The tests hold `isRight` to it. */
  readonly asserts: readonly Condition[];
}

export interface Prediction {
  readonly type: "predict";
  readonly ask: string;
  readonly choices: readonly Choice[];
  /** Follows the response to any choice. */
  readonly explanation: string;
  /** How the scene changes once a choice is made. */
  readonly reveal?: { readonly variant?: Variant; readonly substitute?: Substitute } & Partial<
    Pick<Scene, "show">
  >;
}

export interface Goal {
  readonly type: "do";
  readonly ask: string;
  readonly until: readonly Condition[];
  /** The first that applies answers what the student has so far. */
  readonly remarks: readonly { readonly when: readonly Condition[]; readonly text: string }[];
  readonly hint: string;
  /**
   * A variant to switch to, or the probes whose facilities to draw in the widget: for subtrees A,
   * B, their union and their intersection. With neither, a step-through goes to its end.
   */
  readonly showMe: { readonly variant?: Variant; readonly draw?: readonly string[] };
  readonly explanation: string;
}

/** The argument for a claim, folded away under its question. */
interface Reason {
  readonly question: string;
  readonly text: readonly string[];
}

export interface Step {
  readonly title: string;
  readonly scene: Scene;
  /** By name. `start`, the optimum of the scene as it opens, is always there. */
  readonly probes?: Readonly<Record<string, Probe>>;
  readonly text: readonly string[];
  /** What the texts speak of, besides what `sights.ts` infers. The page keeps it on the screen. */
  readonly pointsAt?: readonly Sight[];
  readonly task: Prediction | Goal;
  /** Beside a goal, with the student's own figures too; after a prediction, so as not to spoil it. */
  readonly why?: readonly Reason[];
  /** What the texts state besides, once the step is done. The tests confirm it. */
  readonly claims?: readonly Condition[];
}

export interface Lesson {
  /** Part of links, so it never changes. */
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  /** Of Puerto and Tamir (2005). A lesson that goes beyond the paper has none. */
  readonly section?: string;
  readonly steps: readonly Step[];
  /** What to remember, shown after the last step. */
  readonly takeaways: readonly string[];
}
