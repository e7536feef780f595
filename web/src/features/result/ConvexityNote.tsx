import type { Instance } from "trunkline";
import { useLazy } from "../../controls/use-lazy.ts";

/** Says that a problem is not convex, and opens what follows from that. */
export function ConvexityNote({ instance }: { instance: Instance }) {
  const { module, open, close } = useLazy(() => import("./overlays/index.ts"));
  return (
    <div class="convexity" data-testid="not-convex">
      <p>
        <strong>Not convex:</strong> proofs can be slow.
      </p>
      <button type="button" class="text-button" aria-haspopup="dialog" onClick={open}>
        What changes?
      </button>
      {module && <module.ConvexityDialog instance={instance} onClose={close} />}
    </div>
  );
}
