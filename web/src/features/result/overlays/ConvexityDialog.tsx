import { type Instance, lambdaRises } from "trunkline";
import { Dialog } from "../../../controls/Dialog.tsx";
import "./ConvexityDialog.css";

const CONSEQUENCES = [
  [
    "Time",
    "A line that no small change improves may still not be the best, so a search has to rule out the others. That is mostly quick on small networks, but can take very long on large ones or with a jagged λ. Until it ends, you see the best line so far and its gap.",
  ],
  [
    "Jumps",
    "The best line need not hold the best point, and can jump elsewhere as the budget grows. One more unit of length may save more than the last one did.",
  ],
  [
    "The proof",
    "“Proven optimal” means what it always does. But there may be no short list of prices to check it by, only the search itself.",
  ],
  ["The paper’s methods", "They rest on convexity, and do not apply."],
] as const;

export function ConvexityDialog({ instance, onClose }: { instance: Instance; onClose(): void }) {
  return (
    <Dialog title="This problem is not convex" onClose={onClose}>
      {lambdaRises(instance.objective) && (
        <p>
          λ rises: some cost counts more than a larger one. A line can then gain by giving up on a
          customer, and a line halfway between two good ones can be worse than both.
        </p>
      )}
      {instance.model.maxEnds !== undefined && (
        <p>
          The line’s ends are limited. It has to choose among the branches, and a mix of two allowed
          lines can have too many ends.
        </p>
      )}
      <dl class="consequences">
        {CONSEQUENCES.map(([name, text]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{text}</dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}
