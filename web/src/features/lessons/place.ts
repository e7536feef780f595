// Where one is in the lessons, and how the playground is set for it.

import { batch } from "@preact/signals";
import { item } from "../../basics/arrays.ts";
import type { PlaygroundDocument, View } from "../../state/document.ts";
import { CONTROLS, ROOM_KEYS, roomIn } from "../../state/stage.ts";
import { LESSONS } from "./catalogue.ts";
import type { Lesson, Part, Step } from "./types.ts";

/** `index` counts from 0. One past the last step is the lesson's summary. */
export interface Place {
  readonly lesson: Lesson;
  readonly index: number;
}

/** As in links: `budget.2` is the second step. */
export const nameOf = ({ lesson, index }: Place) => `${lesson.id}.${index + 1}`;

/** Without a number it is the first step. */
export function placeNamed(name = ""): Place | undefined {
  const [, id, number = "1"] = /^([a-z-]+)(?:\.([1-9]\d*))?$/.exec(name) ?? [];
  const lesson = LESSONS.find((lesson) => lesson.id === id);
  const index = Number(number) - 1;
  return lesson && index <= lesson.steps.length ? { lesson, index } : undefined;
}

/** The place one further on or back, across the ends of lessons. */
export function placeBeside({ lesson, index }: Place, direction: 1 | -1): Place | undefined {
  const next = index + direction;
  if (next >= 0 && next <= lesson.steps.length) return { lesson, index: next };
  const other = LESSONS[LESSONS.indexOf(lesson) + direction];
  return other && { lesson: other, index: direction > 0 ? 0 : other.steps.length };
}

export function hiddenBeside(show: readonly Part[]): string {
  return CONTROLS.flatMap(({ id }) => (show.some((part) => part === id) ? [] : id)).join();
}

/** The summary leaves the last step's problem to play with. */
function sceneAt({ lesson, index }: Place): Step["scene"] {
  const { instance } = item(lesson.steps, lesson.steps.length - 1).scene;
  return lesson.steps[index]?.scene ?? { instance, show: ["amount", "value", "bars", "curve"] };
}

/** Within a lesson, the player first takes down its widget, which draws on the present network. */
export function goTo(document: PlaygroundDocument, place: Place): void {
  if (document.view.peek().lesson === undefined) setScene(document, place);
  else document.setView({ lesson: nameOf(place), staged: undefined });
}

export function setScene(document: PlaygroundDocument, place: Place): void {
  const { instance, show, conceal, substitute, widget } = sceneAt(place);
  // Concealing keeps the optimum from flashing up before what takes its place is ready.
  const view: View = {
    lesson: nameOf(place),
    staged: nameOf(place),
    hide: hiddenBeside(show),
    ...((conceal || substitute || (widget && widget.type !== "steps")) && { conceal: "1" }),
    ...(show.includes("proof") && { proof: "1" }),
    ...roomIn(document.view.peek()),
  };
  batch(() => {
    // A step locks undo, so one that stayed in the history would bar the way back to earlier work.
    if (document.view.peek().lesson !== undefined) leave(document);
    document.open(instance, view);
  });
}

/** False for a link that only names the step, or that has another network than the step has today. */
export function isStaged(document: PlaygroundDocument, place: Place): boolean {
  const fingerprint = ({ nodes, edges }: Step["scene"]["instance"]) =>
    String([nodes.map(({ id, weight }) => [id, weight]), edges.map(({ length }) => length)]);
  return (
    document.view.value.staged === nameOf(place) &&
    fingerprint(document.instance.value) === fingerprint(sceneAt(place).instance)
  );
}

/** Keeps the network and the problem, and brings back all of the controls. */
export function leave(document: PlaygroundDocument): void {
  const keys = Object.keys(document.view.peek()).filter((key) => !ROOM_KEYS.includes(key));
  document.setView(Object.fromEntries(keys.map((key) => [key, undefined])));
}
