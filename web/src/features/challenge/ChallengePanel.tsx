import type { Model } from "trunkline";
import { formatNumber } from "../../basics/format.ts";
import { afterReveal } from "../../sketch/attempt.ts";
import { Challenge } from "../../sketch/Challenge.tsx";
import { GuidePanel } from "../../stage/GuidePanel.tsx";
import { usePlayground } from "../../state/playground.ts";

function titleOf(model: Model): string {
  if (model.type === "strategic") return "Build the line that costs least in all";
  if (model.budget === 0) return "Find the best point";
  return `Build the best line on a budget of ${formatNumber(model.budget)}`;
}

export default function ChallengePanel() {
  const { instance, network, view, setView } = usePlayground().document;

  /** Closing shows the optimum. The attempt is kept, and records that. */
  function close(): void {
    const { attempt } = view.value;
    setView({
      challenge: undefined,
      conceal: undefined,
      revealed: undefined,
      attempt: attempt && afterReveal(network.value, attempt),
    });
  }

  return (
    <GuidePanel kicker="Challenge" title={titleOf(instance.value.model)} onClose={close}>
      <Challenge />
    </GuidePanel>
  );
}
