// The class view has one address, which holds nothing of the class.

import { signal } from "@preact/signals";

export const CLASS_FRAGMENT = "#class";

/** While it is, the address bar does not follow the work behind it. */
export const isClassOpen = signal(false);

/** The link of an exercise, until the class view has taken it. */
export const offeredExercise = signal<string>();

export function openClass(exercise?: string): void {
  offeredExercise.value = exercise;
  // A step in the history, so that Back returns to the work.
  location.hash = CLASS_FRAGMENT;
}
