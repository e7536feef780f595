// Invented hand-ins, made as the page makes them.

import { encodeChecked } from "../../../../web/src/browser/link-check.ts";
import { networkOfInstance } from "../../../../web/src/drawing/network.ts";
import { writeAttempt } from "../../../../web/src/sketch/attempt.ts";
import { treeAlong } from "../../../../web/src/sketch/carrier.ts";
import { spanning } from "../../../../web/src/sketch/sketch.ts";

const HOME = "https://example.org/trunkline/";

export const exerciseLink = (instance, view) =>
  HOME + encodeChecked(instance, { challenge: "1", task: "Guess the line", ...view });

/** An end is a node's index, or a spot. Among cycles, the line follows `edges`. */
export function handInLink(instance, ends, { edges = [], history = "blind", ...view } = {}) {
  const network = networkOfInstance(instance);
  const spots = ends.map((end) => (typeof end === "number" ? { node: end } : end));
  const sketch = spanning(treeAlong(network, ends[0], edges), spots);
  return exerciseLink(instance, { attempt: writeAttempt(network, { sketch, history }), ...view });
}
