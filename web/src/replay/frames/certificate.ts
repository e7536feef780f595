import type { DemandStep, Instance, Result } from "trunkline";
import { item, sum } from "../../basics/arrays.ts";
import { counted, formatCount, formatNumber } from "../../basics/format.ts";
import type { Frame } from "./frame.ts";

const SEARCHES: Readonly<Record<string, string>> = {
  "threshold-search":
    "Only customers who pay more than some threshold get the higher λ. For a fixed threshold, one pass over the tree finds what is worth building, so the search is over that one number.",
  splitting:
    "Two easy steps take turns: one sets each customer's share of λ, and the other finds a good line for those shares. They stop when a lower bound meets the line's cost.",
};

/** The continuous line that `auto` found, and the two halves of its proof. */
export function certificateFrames(step: DemandStep, instance: Instance, result: Result): Frame[] {
  const mu = result.certificate?.mu ?? [];
  const line = { facility: result.facility, label: "The line found" };
  const tags = mu.map((value, node) => ({ node: item(instance.nodes, node).id, value }));
  const priced = tags.filter(({ value }) => value > 0);
  const price = instance.model.type === "tactical" ? "the budget's shadow price" : "its price";
  return [
    {
      type: "growth",
      title: "Grow the line",
      sentence:
        result.length > 0
          ? `The line grows to a length of ${formatNumber(result.length)}, where it costs ${formatNumber(result.value)}.`
          : `The line stays a single point, which costs ${formatNumber(result.value)}.`,
      why: `${SEARCHES[result.method] ?? "This case needs no search."} The next two steps check the answer without trusting the search.`,
      line,
    },
    {
      type: "prices",
      title: "The certificate: share out λ",
      sentence: `The certificate shares out a total λ of ${formatNumber(sum(mu))} among ${formatCount(priced.length)} of the ${counted(mu.length, "customer")}, as the multipliers μ on their tags.`,
      why: "The objective gives the largest λ to whoever pays most. Any other way μ of sharing out λ makes a plain weighted sum that is no larger, and so a lower bound. The μ are the dual variables of an LP.",
      line,
      marks: { tags: priced },
    },
    {
      type: "demand",
      title: "The certificate: build or walk",
      sentence: `A unit of length is either built, at ${price} α = ${formatNumber(step.alpha)}, or walked by the demand on its tag, and taking the cheaper everywhere gives a bound of ${formatNumber(result.lowerBound)}.`,
      why: `An edge's demand W adds up μ times weight on ${instance.model.root === undefined ? "its lighter side" : "its side away from the root"}. No line can do better than the cheaper choice on every edge.${instance.model.type === "tactical" ? " The budget's worth, α·L, is then refunded, as in any Lagrangian bound." : ""}`,
      line,
      marks: { demand: step },
      strip: { type: "certificate", step },
    },
  ];
}
