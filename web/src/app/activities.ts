import type { Activity } from "../state/stage.ts";

/** In order of precedence, for a link that has the keys of several. */
export const ACTIVITIES: readonly Activity[] = [
  {
    name: "lesson",
    keys: ["lesson"],
    choosesControls: true,
    load: () => import("../features/lessons/LessonPlayer.tsx"),
  },
  {
    name: "exercise",
    keys: ["scenes", "prompt", "task"],
    choosesControls: true,
    load: () => import("../features/exercise/ExercisePanel.tsx"),
  },
  {
    name: "challenge",
    keys: ["challenge"],
    load: () => import("../features/challenge/ChallengePanel.tsx"),
  },
  { name: "steps", keys: ["steps"], load: () => import("../features/steps/StepsPanel.tsx") },
];
