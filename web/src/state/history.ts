import type { Instance } from "trunkline";

/** What can be undone and redone, each with the nearest step last. */
export interface History<Step> {
  readonly past: readonly Step[];
  readonly present: Step;
  readonly future: readonly Step[];
}

export const MOST_STEPS = 500;

export function advance<Step>({ past, present }: History<Step>, next: Step): History<Step> {
  // The oldest steps are the stored works, so it is the middle of a long history that thins out.
  const kept = past.length < MOST_STEPS ? past : past.toSpliced(MOST_STEPS / 2, 1);
  return { past: [...kept, present], present: next, future: [] };
}

export function back<Step>(history: History<Step>): History<Step> {
  const { past, present, future } = history;
  const step = past.at(-1);
  return step ? { past: past.slice(0, -1), present: step, future: [...future, present] } : history;
}

const mirror = <Step>(history: History<Step>): History<Step> => ({
  ...history,
  past: history.future,
  future: history.past,
});

export const forward = <Step>(history: History<Step>) => mirror(back(mirror(history)));

/** The fields in which two instances differ. The problem's small objects are compared by value. */
export function changedFields(before: Instance, after: Instance): string[] {
  const differing = (a: object, b: object, same: (x: unknown, y: unknown) => boolean) =>
    Object.keys({ ...a, ...b }).filter((key) => !same(Reflect.get(a, key), Reflect.get(b, key)));
  const sameValue = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);
  return differing(before, after, Object.is).flatMap((key) =>
    key === "model" || key === "objective"
      ? differing(before[key], after[key], sameValue).map((field) => `${key}.${field}`)
      : key,
  );
}

const SLIDING = /^(model\.(budget|alpha|beta)|objective\.(?!type$).+)$/;

/** Names the run that a change belongs to, if it only moves numbers as a slider does. */
export function runOf(fields: readonly string[]): string | undefined {
  if (!fields.every((field) => SLIDING.test(field))) return undefined;
  return fields.join();
}
