import type { Goal } from "../types.ts";

/** The goal of following a step-through to its last frame. */
export function followToEnd(ask: string, explanation: string): Goal {
  return {
    type: "do",
    ask,
    until: ["replay.left = 0"],
    remarks: [],
    hint: "Go forward one frame at a time, or drag the scrubber to its end.",
    showMe: {},
    explanation,
  };
}
