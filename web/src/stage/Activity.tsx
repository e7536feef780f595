import type { ComponentType } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { useLazy } from "../controls/use-lazy.ts";
import { useStandIn } from "./hooks.ts";

const PARTS = {
  lesson: () => import("../features/lessons/LessonPlayer.tsx"),
  exercise: () => import("../features/exercise/ExercisePanel.tsx"),
  challenge: () => import("../features/challenge/ChallengePanel.tsx"),
  steps: () => import("../features/steps/StepsPanel.tsx"),
  presenter: () => import("../features/presenter/Presenter.tsx"),
};

/** Loads and mounts one activity. Give it the name as its key. */
export function Activity({ name }: { name: keyof typeof PARTS }) {
  const { module, open } = useLazy<{ default: ComponentType }>(PARTS[name]);
  useLayoutEffect(() => void open(), []);
  // The optimum must not flash up before an activity that hides it has arrived.
  useStandIn(module || name === "presenter" ? undefined : null);
  return module ? <module.default /> : <div aria-busy="true" />;
}
