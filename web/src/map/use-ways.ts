import { computed, type ReadonlySignal } from "@preact/signals";
import { useMemo } from "preact/hooks";
import { item } from "../basics/arrays.ts";
import type { Network } from "../drawing/network.ts";
import { followWays } from "../drawing/street-ways.ts";
import { type Way, wayFinder } from "../drawing/way.ts";
import { usePlayground } from "../state/playground.ts";
import type { Answer } from "../state/solution.ts";
import { nodesOf, nodesOnLine } from "./layer.ts";

export interface CustomerWay extends Way {
  readonly customer: number;
  readonly isToExisting: boolean;
}

type Finder = (customer: number) => CustomerWay | undefined;

/** A node can be in any number of groups, of which the dearest are shown. */
const MOST_SHOWN = 3;

/** The ways that came with an answer, which they do where there are cycles. */
export function givenWays(network: Network, { instance, result }: Answer) {
  const built = [...result.facility.segments, ...(instance.existing?.segments ?? [])];
  return result.ways && followWays(network, result.ways, built);
}

function finderAmongCycles(network: Network, answer: Answer): Finder {
  const ways = givenWays(network, answer);
  const stops = nodesOnLine(network, answer);
  const built = new Set(answer.result.facility.segments.map(({ edge }) => edge));
  function endsOnLine(customer: number, { legs }: Way): boolean {
    const last = legs.at(-1);
    if (!last) return nodesOf(network, { customer }).some((node) => stops.has(node));
    const { from, to, length } = item(network.edges, last.edge);
    const reaches = (node: number, offset: number) => last.end === offset && stops.has(node);
    return built.has(last.edge) || reaches(from, 0) || reaches(to, length);
  }
  return (customer) => {
    const way = ways?.wayOf(customer);
    return way && { ...way, customer, isToExisting: !endsOnLine(customer, way) };
  };
}

function finderOnTree(network: Network, { instance, result }: Answer): Finder {
  const toLine = wayFinder(network, result.facility);
  const toExisting = wayFinder(network, instance.existing ?? {});
  return (customer) => {
    const starts = nodesOf(network, { customer });
    const [line, existing] = [toLine(starts), toExisting(starts)];
    const way = existing && existing.length < (line?.length ?? Infinity) ? existing : line;
    return way && { ...way, customer, isToExisting: way === existing };
  };
}

/** The ways of the customers that have the attention. Nothing is computed while none has. */
export function useWays(): ReadonlySignal<CustomerWay[]> {
  const { document, solution, attention } = usePlayground();
  return useMemo(() => {
    const finder = computed(() => {
      const answer = solution.answer.value;
      const network = document.network.value;
      if (!answer || answer.instance.customers !== document.instance.value.customers) return;
      const wayOf = (network.hasCycles ? finderAmongCycles : finderOnTree)(network, answer);
      return { costs: answer.result.customers.costs, wayOf };
    });
    return computed(() => {
      const customers = attention.customers.value;
      if (customers.length === 0 || !finder.value) return [];
      const { costs, wayOf } = finder.value;
      const dearest = customers.toSorted((a, b) => item(costs, b) - item(costs, a));
      return dearest.slice(0, MOST_SHOWN).flatMap((customer) => wayOf(customer) ?? []);
    });
  }, [document, solution, attention]);
}
