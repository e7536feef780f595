import type { Instance } from "trunkline";

/** Why every line on this network would cost nothing, which the files can hardly have meant. */
export function doubtAboutValue({ nodes, edges, customers }: Instance): string | undefined {
  const paying = (customers ?? nodes).filter(({ weight = 1 }) => weight > 0).length;
  if (paying === 0) {
    return "No node has any demand, so every line costs 0. Choose the demand’s column, or add the file that holds it.";
  }
  if (edges.every(({ length }) => length === 0)) {
    return "The network has no length, so every line costs 0. Choose the lengths’ column, or add the file of edges.";
  }
  if (paying === 1) {
    return "All demand is at one place, so the best line costs 0. Check the demand’s column, and that the files cover the same area.";
  }
  return undefined;
}
