// The keys of the view with which a challenge starts and ends.

import { fingerprintOf } from "../../problem/identity.ts";
import type { Snapshot, View } from "../../state/document.ts";
import { PROBLEM_CONTROLS } from "../../state/locks.ts";

const LOCKS = PROBLEM_CONTROLS.join();

/** Sets the problem on the screen, and locks it unless the link has locks of its own. */
export const challengeOn = ({ instance, view }: Snapshot): View => ({
  challenge: "1",
  lock: view.lock ?? LOCKS,
  set: fingerprintOf(instance),
});

export const challengeOff = ({ lock }: View) => ({
  challenge: undefined,
  conceal: undefined,
  revealed: undefined,
  set: undefined,
  lock: lock === LOCKS ? undefined : lock,
});
