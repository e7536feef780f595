import { type Side, tagFigure } from "../../../drawing/proof-tags.ts";
import { useAnalysis } from "../analysis.ts";
import "../../../map/Tags.css";
import "./Proof.css";

/** With more edges, few are drawn long enough for a tag. */
const MOST_ROOMY_EDGES = 100;

/** What the proof's tags on the network mean. */
export function ProofKey() {
  const { proof } = useAnalysis();
  const evidence = proof.reply.value?.value;
  if (!evidence || (evidence.type === "rivals" && evidence.rivals.length === 0)) return null;
  return (
    <p class="proof-key" data-testid="proof-key" data-stale={proof.isStale.value}>
      {evidence.type === "demand" ? (
        <>
          Demand
          <Entry side="above" tag={`> ${tagFigure(evidence.alpha)}`} meaning="built" />
          <Entry side="level" tag="=" meaning="a tie" />
          <Entry side="below" tag="<" meaning="not built" />
          {evidence.demands.length > MOST_ROOMY_EDGES && (
            <span data-no-export>· Zoom in for tags</span>
          )}
        </>
      ) : (
        <Entry side="below" tag="+x" meaning="A line through here costs at least x more" />
      )}
    </p>
  );
}

function Entry({ side, tag, meaning }: { side: Side; tag: string; meaning: string }) {
  return (
    <span>
      <span class={`proof-key__tag proof__tag--${side}`}>{tag}</span> {meaning}
    </span>
  );
}
