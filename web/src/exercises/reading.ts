// Exercises and hand-ins, read from their links without opening them.

import { decodeLink, type Instance } from "trunkline";
import { decodeChecked } from "../browser/link-check.ts";
import { unpackSequence } from "./packing.ts";
import { type Sequence, sceneIn, titleOf } from "./scene.ts";

/** A lone exercise, or any other link to a problem, is a sequence of one. Throws what is wrong. */
export function readExercise(link: string): Sequence {
  const { instance, view } = decodeChecked(link);
  if (view.scenes !== undefined) return unpackSequence(view.scenes, instance);
  const scene = sceneIn(instance, view);
  return { title: titleOf(scene), scenes: [scene] };
}

export interface HandedIn {
  /** As the student left it, which need not be as it was set. */
  readonly instance: Instance;
  readonly name: string;
  /** For `readAttempt`. Undefined if nothing was drawn. */
  readonly attempt: string | undefined;
  /** The index of its scene in a sequence, and otherwise 0. */
  readonly scene: number;
  /** Whether the link's end is missing, and with it perhaps the name or the attempt. */
  readonly isCut: boolean;
}

/** Throws a `TrunklineError` that says why the link cannot be read. */
export function readHandIn(link: string, decode = decodeLink): HandedIn {
  const { instance, view, isCut } = decodeChecked(link, decode);
  const scene = Math.max(Math.trunc(Number(view.scene)) || 1, 1) - 1;
  return { instance, name: view.name?.trim() ?? "", attempt: view.attempt, scene, isCut };
}
