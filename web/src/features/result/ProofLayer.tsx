import type { LayerProps } from "../../map/layer.ts";
import { usePlayground } from "../../state/playground.ts";
import { useOverlays } from "./use-overlays.ts";

export function ProofLayer(props: LayerProps) {
  const overlays = useOverlays(usePlayground().analysis.proof.isOpen.value);
  return overlays ? <overlays.ProofMarks {...props} /> : null;
}
