import type { ComponentChildren } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import type { LayerProps } from "../state/layer-props.ts";
import { usePlayground } from "../state/playground.ts";
import type { Slots } from "../state/slots.ts";
import type { Substitute } from "../state/solution.ts";
import type { Clicker } from "../state/stage.ts";

export type { Substitute };

let lastRank = 0;

/** A component first renders after those around it, so the innermost has the highest rank. */
function useSlot<Content>(slots: Slots<Content>, content: Content | undefined): void {
  const rank = useMemo(() => ++lastRank, []);
  useLayoutEffect(() => slots.set(rank, content), [slots, rank, content]);
  useLayoutEffect(() => () => slots.set(rank, undefined), [slots, rank]);
}

/** Shows a facility in the optimum's place. Null shows no line, and undefined changes nothing. */
export function useSubstitute(substitute: Substitute | null | undefined): void {
  const steady = useMemo(
    () => substitute,
    [substitute === null, substitute?.instance, substitute?.evaluation, substitute?.label],
  );
  useSlot(usePlayground().stage.substitutes, steady);
}

/** Draws on top of the tree. */
export function useMapLayer(render: (props: LayerProps) => ComponentChildren): void {
  const { document, stage } = usePlayground();
  const network = document.network.value;
  // The map may show another tree before this component has rendered for it.
  useSlot(stage.layers, (props: LayerProps) => (props.network === network ? render(props) : null));
}

/** Replaces the charts under the tree with a wide panel. With nothing to show, they stay. */
export function useStrip(children: ComponentChildren): void {
  useSlot(usePlayground().stage.strips, children || undefined);
}

/** Takes a clicker's keys, unless a component further in does. Returning false passes one on. */
export function useClicker(clicker: Clicker): void {
  useSlot(usePlayground().stage.clickers, clicker);
}
