import type { Instance, Result } from "trunkline";
import { item } from "../basics/arrays.ts";
import { formatCount, formatNumber } from "../basics/format.ts";

/** One summand of the value, and whose or what it is. */
export interface Term {
  readonly text: string;
  readonly caption: string;
}

/** Captions are in smaller type, and ResultDetails.css cuts a long one off. */
const CAPTION = { scale: 0.8, widest: 10 };

/** In digits. A term is as wide as its text or its caption, and has a sign before it. */
const widthOf = ({ text, caption }: Term) =>
  Math.max(text.length, Math.min(caption.length * CAPTION.scale, CAPTION.widest)) + 2;

const MOST_NAMED = 5;

const product = (a: number, b: number, caption: string): Term => ({
  text: `${formatNumber(a)}×${formatNumber(b)}`,
  caption,
});

export function customerName({ customers, nodes }: Instance, index: number): string {
  if (customers) return item(customers, index).label ?? `group ${index + 1}`;
  const { id, label } = item(nodes, index);
  return label ?? String(id);
}

/**
 * The value as a sum of about `room` characters: λ × cost from the dearest customer down, the rest
 * as one term, and then what is built. Customers who add nothing are left out.
 */
export function termsOf(
  { instance, result }: { instance: Instance; result: Result },
  room: number,
): Term[] {
  const { model } = instance;
  const { lambda, customers } = result;
  const building: Term[] = [];
  if (model.type === "strategic") {
    building.push(product(model.alpha, result.length, "α × length"));
    if (model.beta) building.push(product(model.beta, result.diameter, "β × diameter"));
  }

  const costAt = (rank: number) => item(customers.costs, item(customers.order, rank));
  const adding = [...lambda.keys()].filter((rank) => item(lambda, rank) > 0 && costAt(rank) > 0);
  if (adding.length === 0) return [{ text: "0", caption: "travel" }, ...building];

  const named: Term[] = [];
  let rest = result.transportCost;
  let terms = [{ text: formatNumber(rest), caption: "travel" }, ...building];
  for (const rank of adding.slice(0, MOST_NAMED)) {
    const weight = item(lambda, rank);
    named.push(product(weight, costAt(rank), customerName(instance, item(customers.order, rank))));
    rest -= weight * costAt(rank);
    const others = adding.length - named.length;
    const elided = {
      text: formatNumber(Math.max(rest, 0)),
      caption: `${formatCount(others)} more`,
    };
    const longer = [...named, ...(others > 0 ? [elided] : []), ...building];
    if (longer.reduce((width, term) => width + widthOf(term), 0) <= room) terms = longer;
  }
  return terms;
}
