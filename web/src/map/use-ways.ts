import { computed, type ReadonlySignal } from "@preact/signals";
import { useMemo } from "preact/hooks";
import { item } from "../basics/arrays.ts";
import { type Way, wayFinder } from "../drawing/way.ts";
import { usePlayground } from "../state/playground.ts";

export interface CustomerWay extends Way {
  readonly customer: number;
  readonly isToExisting: boolean;
}

/** A node can be in any number of groups, of which the dearest are shown. */
const MOST_SHOWN = 3;

/** The ways of the customers that have the attention. Nothing is computed while none has. */
export function useWays(): ReadonlySignal<CustomerWay[]> {
  const { document, solution, attention } = usePlayground();
  return useMemo(() => {
    const finders = computed(() => {
      const answer = solution.answer.value;
      const network = document.network.value;
      if (!answer || answer.instance.customers !== document.instance.value.customers) return;
      return {
        costs: answer.result.customers.costs,
        toLine: wayFinder(network, answer.result.facility),
        toExisting: wayFinder(network, answer.instance.existing ?? {}),
      };
    });
    return computed(() => {
      const customers = attention.customers.value;
      if (customers.length === 0 || !finders.value) return [];
      const { costs, toLine, toExisting } = finders.value;
      const dearest = customers.toSorted((a, b) => item(costs, b) - item(costs, a));
      return dearest.slice(0, MOST_SHOWN).flatMap((customer) => {
        const starts = document.network.value.groups?.[customer]?.nodes ?? [customer];
        const [line, existing] = [toLine(starts), toExisting(starts)];
        const way = existing && existing.length < (line?.length ?? Infinity) ? existing : line;
        return way ? { ...way, customer, isToExisting: way === existing } : [];
      });
    });
  }, [document, solution, attention]);
}
