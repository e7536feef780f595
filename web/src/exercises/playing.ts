import type { Instance } from "trunkline";
import { item } from "../basics/arrays.ts";
import { messageOf } from "../basics/format.ts";
import { clamp } from "../drawing/geometry.ts";
import type { PlaygroundDocument, View } from "../state/document.ts";
import { ROOM_KEYS, roomIn } from "../state/stage.ts";
import { isShort, packSequence, unpackSequence } from "./packing.ts";
import { pick, SCENE_KEYS, type Scene, type Sequence, sceneIn, titleOf } from "./scene.ts";

/** What the document's view asks to be played. */
type Playing =
  | { readonly type: "exercise"; readonly scene: Scene }
  | { readonly type: "damaged"; readonly reason: string }
  | PlayingSequence;

export interface PlayingSequence {
  readonly type: "sequence";
  readonly sequence: Sequence;
  /** Never the short form, which an edit of the network on the screen would change. */
  readonly packed: string;
  readonly index: number;
  /** As its author made it. */
  readonly scene: Scene;
}

type Reading = Pick<PlayingSequence, "sequence" | "packed"> | { readonly reason: string };

/** The sequence last read, and each scene as the visitor left it. */
let last: { text: string; reading: Reading; visited: Map<number, Scene> } | undefined;

function read(text: string, linked: Instance): Reading {
  if (last?.text === text) return last.reading;
  try {
    const sequence = unpackSequence(text, linked);
    const packed = isShort(text) ? packSequence(sequence) : text;
    last = { text: packed, reading: { sequence, packed }, visited: new Map() };
    return last.reading;
  } catch (error) {
    return { reason: messageOf(error) };
  }
}

export function playingIn({ instance, view }: Scene): Playing | undefined {
  const { scenes, task, prompt } = view;
  if (scenes === undefined) {
    const isExercise = task !== undefined || prompt !== undefined;
    return isExercise ? { type: "exercise", scene: sceneIn(instance, view) } : undefined;
  }
  const reading = read(scenes, instance);
  if ("reason" in reading) return { type: "damaged", ...reading };
  const { sequence, packed } = reading;
  const index = clamp(Math.trunc(Number(view.scene)) || 1, 1, sequence.scenes.length) - 1;
  return { type: "sequence", sequence, packed, index, scene: item(sequence.scenes, index) };
}

/** The view of an exercise's link. It always has a title, by which the page knows an exercise. */
export const exerciseView = (scene: Scene): View =>
  sceneIn(scene.instance, { ...scene.view, task: titleOf(scene) }).view;

/** The view of a link to one scene. Its texts are in the packed sequence already. */
export function sceneView(packed: string, index: number, scene: Scene): View {
  const rules = pick({ ...scene.view, task: "", prompt: "" }, SCENE_KEYS);
  return { ...rules, scene: String(index + 1), scenes: packed };
}

function show(document: PlaygroundDocument, { instance, view }: Scene): void {
  const own = Object.entries(view).filter(([key]) => !ROOM_KEYS.includes(key));
  document.open(instance, { ...roomIn(document.view.peek()), ...Object.fromEntries(own) });
}

/** Puts a scene of the sequence on the screen as its author made it. */
export function startScene(document: PlaygroundDocument, playing: PlayingSequence, index: number) {
  const scene = item(playing.sequence.scenes, index);
  show(document, { instance: scene.instance, view: sceneView(playing.packed, index, scene) });
}

/** Goes some scenes on or back, to where that scene was left. False if there is none. */
export function turn(document: PlaygroundDocument, steps: number): boolean {
  const here = document.snapshot.peek();
  const playing = playingIn(here);
  if (playing?.type !== "sequence") return false;
  const index = playing.index + steps;
  if (!playing.sequence.scenes[index]) return false;
  last?.visited.set(playing.index, here);
  const left = last?.visited.get(index);
  if (left) show(document, left);
  else startScene(document, playing, index);
  return true;
}

/** Leaves the instance on the screen, with every control free. */
export function leave(document: PlaygroundDocument): void {
  const { instance, view } = document.snapshot.peek();
  // Opening is a step, so Undo brings the exercise back.
  show(document, { instance, view: pick(view, ["method"]) });
}
