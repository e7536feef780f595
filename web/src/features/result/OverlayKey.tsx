import { useAnalysis } from "./analysis.ts";
import { useOverlays } from "./use-overlays.ts";

/** Explains what the proof and the comparison draw on the network. */
export function OverlayKey() {
  const { proof, comparison } = useAnalysis();
  const overlays = useOverlays(proof.isOpen.value || comparison.isPinned.value);
  if (!overlays) return null;
  return (
    <>
      <overlays.PinnedKey />
      <overlays.ProofKey />
    </>
  );
}
