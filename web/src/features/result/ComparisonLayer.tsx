import type { LayerProps } from "../../map/layer.ts";
import { usePlayground } from "../../state/playground.ts";
import { useOverlays } from "./use-overlays.ts";

export function ComparisonLayer(props: LayerProps) {
  const overlays = useOverlays(usePlayground().analysis.comparison.isPinned.value);
  return overlays ? <overlays.PinnedLine {...props} /> : null;
}
