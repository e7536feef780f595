import type { LayerProps } from "../../state/layer-props.ts";
import { useAnalysis } from "./analysis.ts";
import { useOverlays } from "./use-overlays.ts";

export function ComparisonLayer(props: LayerProps) {
  const overlays = useOverlays(useAnalysis().comparison.isPinned.value);
  return overlays ? <overlays.PinnedLine {...props} /> : null;
}
