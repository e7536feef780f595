import type { Instance } from "trunkline";
import { sum } from "../basics/arrays.ts";
import { formatCount } from "../basics/format.ts";
import type { View } from "../state/document.ts";

/** An exercise, or one step of a sequence. Its view has only keys of `SCENE_KEYS`. */
export interface Scene {
  readonly instance: Instance;
  readonly view: View;
}

export interface Sequence {
  readonly title: string;
  readonly scenes: readonly Scene[];
}

export const MOST_TITLE_CHARACTERS = 120;
export const MOST_PROMPT_CHARACTERS = 2000;
const MOST_SCENES = 50;
/** Of all scenes together. Each is validated on opening, which must not stall the page. */
const MOST_SEQUENCE_NODES = 100_000;

/** In a link these come first, so that one whose end is cut off gives nothing away. */
const RULE_KEYS = ["compare", "conceal", "challenge", "hide", "lock", "named"];
/** What the composer's form sets. `task` is the title. */
export const SETTING_KEYS = [...RULE_KEYS, "task", "prompt"];
/** What a scene takes over from the screen that it is made of. */
export const SCREEN_KEYS = ["method", "proof", "pin"];
export const SCENE_KEYS = [...SETTING_KEYS, ...SCREEN_KEYS];

/** The keys that have a value, in the order given. */
export function pick(view: View, keys: readonly string[]): View {
  return Object.fromEntries(keys.flatMap((key) => (view[key] ? [[key, view[key]]] : [])));
}

/** Never between the two halves of an emoji. */
export const cut = (text: string, most: number) =>
  text.length > most ? `${text.slice(0, most - 1).replace(/\p{Surrogate}$/u, "")}…` : text;

/** The scene in any view. Links are also written by hand, so their texts may be too long. */
export function sceneIn(instance: Instance, view: View): Scene {
  const task = cut(view.task ?? "", MOST_TITLE_CHARACTERS);
  const prompt = cut(view.prompt ?? "", MOST_PROMPT_CHARACTERS);
  return { instance, view: pick({ ...view, task, prompt }, SCENE_KEYS) };
}

export const titleOf = ({ instance, view }: Scene) =>
  view.task?.trim() || instance.title?.trim() || "Exercise";

export const nameOf = ({ title }: Sequence) => title.trim() || "Sequence";

export const kickerOf = (sequence: Sequence, index: number) =>
  `${nameOf(sequence)} · ${index + 1} of ${sequence.scenes.length}`;

export const hidesOptimum = (view: View) => view.conceal === "1" || Boolean(view.challenge);

export type Access = "open" | "lock" | "hide";

const listed = (names: string | undefined) => names?.split(",").filter(Boolean) ?? [];

export function accessTo(view: View, control: string): Access {
  return (["hide", "lock"] as const).find((key) => listed(view[key]).includes(control)) ?? "open";
}

export function withAccess(view: View, control: string, access: Access): View {
  const listFor = (key: Access) =>
    [...listed(view[key]).filter((name) => name !== control), ...(key === access ? [control] : [])]
      .sort()
      .join();
  return { ...view, hide: listFor("hide"), lock: listFor("lock") };
}

/** Locks those of the controls that are free. What is hidden stays so. */
export const withLocks = (view: View, controls: readonly string[]) =>
  controls.reduce(
    (next, control) =>
      accessTo(next, control) === "open" ? withAccess(next, control, "lock") : next,
    view,
  );

/** Why so many scenes with so many nodes in all are no sequence, if they are not. */
export function excessOf(scenes: number, nodes: number): string | undefined {
  if (scenes > MOST_SCENES) return `A sequence holds at most ${MOST_SCENES} scenes.`;
  if (nodes <= MOST_SEQUENCE_NODES) return undefined;
  return `The scenes of a sequence hold at most ${formatCount(MOST_SEQUENCE_NODES)} nodes in all.`;
}

export const excessIn = (scenes: readonly Scene[]) =>
  excessOf(scenes.length, sum(scenes.map(({ instance }) => instance.nodes.length)));
