import type { Model } from "trunkline";
import { formatNumber } from "../../basics/format.ts";
import { afterReveal } from "../../sketch/attempt.ts";
import { Challenge } from "../../sketch/Challenge.tsx";
import { recordReveal } from "../../sketch/use-attempt.ts";
import { GuidePanel } from "../../stage/GuidePanel.tsx";
import { usePlayground } from "../../state/playground.ts";
import { challengeOff } from "./keys.ts";

function titleOf(model: Model): string {
  const { maxEnds } = model;
  const line =
    maxEnds === undefined ? "line" : maxEnds === 2 ? "path" : `line of at most ${maxEnds} ends`;
  if (model.type === "strategic") return `Build the ${line} that costs least in all`;
  if (model.budget === 0) return "Find the best point";
  return `Build the best ${line} on a budget of ${formatNumber(model.budget)}`;
}

export default function ChallengePanel() {
  const { document, stage } = usePlayground();
  const { instance, network, view, setView } = document;

  /** Closing shows the optimum. The attempt is kept, and records that. */
  function close(): void {
    const { attempt } = view.value;
    recordReveal(instance.value);
    setView({
      ...challengeOff(view.value),
      attempt: attempt && afterReveal(network.value, attempt),
    });
  }

  return (
    <GuidePanel
      kicker="Challenge"
      title={titleOf(instance.value.model)}
      onClose={stage.isSealed.value ? undefined : close}
    >
      <Challenge />
    </GuidePanel>
  );
}
