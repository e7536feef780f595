import type { Plugin } from "vite";

const ID = "\0no-transitions";

/** All that d3-zoom asks of d3-transition while nothing is animated: to interrupt what never runs. */
const SOURCE = `
import { selection } from "d3-selection";
export function interrupt() {}
selection.prototype.interrupt = function () { return this; };
`;

/**
 * Leaves out d3-transition, with its colours, easings and timers. d3-zoom imports it for its side
 * effects, but animates only a double click, which the page turns off.
 */
export const noTransitions = (): Plugin => ({
  name: "no-transitions",
  enforce: "pre",
  resolveId: { filter: { id: /^d3-transition$/ }, handler: () => ID },
  load: (id) => (id === ID ? SOURCE : undefined),
});
