import { hasCycles, type Instance, type Model } from "trunkline";

const betaOf = (model: Model) => (model.type === "strategic" && model.beta) || 0;

/** Whether an edit changed what the model's own controls set. */
export const changesModel = ({ model: before }: Instance, { model: after }: Instance) =>
  Boolean(before.discrete) !== Boolean(after.discrete);

/** What closing the first cycle or opening the last has changed, for the user. */
export function noteOnCycles(before: Instance, after: Instance): string | undefined {
  if (hasCycles(before) === hasCycles(after)) return undefined;
  if (!hasCycles(after)) return "The network is a tree again: partial edges and β are allowed.";
  const beta = betaOf(before.model) > 0 ? "β was removed" : "there is no β";
  const edges = changesModel(before, after) ? "now has" : "keeps to";
  return `The network has a cycle, and customers take the shortest way. With cycles the line ${edges} whole edges, and ${beta}. Undo takes it all back.`;
}
