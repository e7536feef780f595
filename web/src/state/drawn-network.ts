import { computed, type ReadonlySignal, signal } from "@preact/signals";
import type { Instance } from "trunkline";
import type { Point } from "../drawing/geometry.ts";
import { adoptLayout, type Network, networkOf } from "../drawing/network.ts";
import { isGeographic } from "../drawing/positions.ts";

/** An instance's network as it is drawn. A layout of cycles is made elsewhere, and comes later. */
export function createDrawnNetwork(
  instance: ReadonlySignal<Instance>,
  timesOpened: ReadonlySignal<number>,
) {
  // These keep their identity while only the problem changes, so the layout is kept too.
  const nodes = computed(() => instance.value.nodes);
  const edges = computed(() => instance.value.edges);
  const customers = computed(() => instance.value.customers);
  const courses = computed(() => instance.value.courses);
  const geographic = computed(() => isGeographic(instance.value));
  const layoutsAdopted = signal(0);
  let last: { network: Network; opening: number } | undefined;

  const network = computed(() => {
    layoutsAdopted.value;
    const make = () =>
      networkOf(nodes.value, edges.value, customers.value, geographic.value, courses.value);
    let made = make();
    const before = last?.opening === timesOpened.peek() ? last.network : undefined;
    // A new layout might turn the whole drawing over, so an edit leaves the nodes where they are.
    if (made.awaitsLayout && before && !before.awaitsLayout) {
      const kept = nodes.value.flatMap(({ id }) => before.positions[before.indexOf(id)] ?? []);
      if (kept.length === nodes.value.length) {
        adoptLayout({ nodes: nodes.value, edges: edges.value }, kept);
        made = make();
      }
    }
    last = { network: made, opening: timesOpened.peek() };
    return made;
  });

  return {
    network,
    adoptLayout(of: Pick<Instance, "nodes" | "edges">, positions: readonly Point[]): void {
      adoptLayout(of, positions);
      layoutsAdopted.value = layoutsAdopted.peek() + 1;
    },
  };
}
