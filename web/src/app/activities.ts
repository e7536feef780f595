import type { Activity } from "../state/stage.ts";

/** In order of precedence, for a link that has the keys of several. */
export const ACTIVITIES: readonly Activity[] = [
  {
    keys: ["lesson"],
    choosesControls: true,
    load: () => import("../features/lessons/LessonPlayer.tsx"),
  },
  {
    keys: ["scenes", "prompt", "task"],
    choosesControls: true,
    load: () => import("../features/exercise/ExercisePanel.tsx"),
  },
  {
    keys: ["challenge"],
    load: () => import("../features/challenge/ChallengePanel.tsx"),
  },
  { keys: ["steps"], load: () => import("../features/steps/StepsPanel.tsx") },
];
