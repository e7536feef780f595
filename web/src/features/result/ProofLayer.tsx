import type { LayerProps } from "../../state/layer-props.ts";
import { useAnalysis } from "./analysis.ts";
import { useOverlays } from "./use-overlays.ts";

export function ProofLayer(props: LayerProps) {
  const overlays = useOverlays(useAnalysis().proof.isOpen.value);
  return overlays ? <overlays.ProofMarks {...props} /> : null;
}
