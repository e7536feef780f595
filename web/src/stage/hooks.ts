import type { ComponentChildren } from "preact";
import type { LayerProps } from "../state/layer-props.ts";
import { usePlayground } from "../state/playground.ts";
import type { Clicker, Sight } from "../state/stage.ts";
import { useSlot } from "./use-slot.ts";

/** Draws on top of the network. */
export function useMapLayer(render: (props: LayerProps) => ComponentChildren): void {
  const { document, stage } = usePlayground();
  const network = document.network.value;
  // The map may show another network before this component has rendered for it.
  useSlot(stage.layers, (props: LayerProps) => (props.network === network ? render(props) : null));
}

/** Replaces the charts under the network with a wide panel. With nothing to show, they stay. */
export function useStrip(children: ComponentChildren): void {
  useSlot(usePlayground().stage.strips, children || undefined);
}

/** Keeps these parts on a small screen while the guide scrolls. The list must keep its identity. */
export function useSights(sights: readonly Sight[] | undefined): void {
  useSlot(usePlayground().stage.sights, sights);
}

/** Takes a clicker's keys, unless a component further in does. Returning false passes one on. */
export function useClicker(clicker: Clicker): void {
  useSlot(usePlayground().stage.clickers, clicker);
}
