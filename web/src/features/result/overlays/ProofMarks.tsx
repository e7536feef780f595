import { useMemo } from "preact/hooks";
import { detailOf } from "../../../drawing/detail.ts";
import { demandTags, nodeTag, placeTags, tagFigure } from "../../../drawing/proof-tags.ts";
import { Tags } from "../../../map/Tags.tsx";
import { useLabels } from "../../../map/use-labels.ts";
import { zoomCorner } from "../../../map/ZoomButtons.tsx";
import type { LayerProps } from "../../../state/layer-props.ts";
import { useAnalysis } from "../analysis.ts";

/** Tags on the network: the demand across each edge, or what a detour to each node would cost. */
export function ProofMarks({ scene, network, answer }: LayerProps) {
  const { proof } = useAnalysis();
  const detail = useMemo(() => detailOf(scene, network), [scene, network]);
  const { names, weights } = useLabels({ scene, network }, detail);
  const { question, value: evidence } = proof.reply.value ?? {};
  if (!question || !evidence || question.instance.edges !== answer?.instance.edges) return null;
  if (question.instance.nodes !== answer.instance.nodes) return null;

  const em = Math.min(Math.max(scene.lineWidth * 1.4, 10), 14);
  const taken = [...names, ...weights, zoomCorner(scene.size, network)];
  const optimum = question.result.value;
  const tags =
    evidence.type === "demand"
      ? demandTags(evidence, scene, detail.edges, em)
      : evidence.rivals.map(({ node, bound }) => {
          const station = scene.station(network.indexOf(node));
          return bound > optimum * (1 + 1e-9)
            ? nodeTag(station, `+${tagFigure(bound - optimum)}`, "below", em, scene.stations)
            : nodeTag(station, "+0", "level", em, scene.stations);
        });
  return (
    <g class="proof" data-testid="proof" data-stale={proof.isStale.value} font-size={em}>
      <Tags placed={placeTags(tags, scene.size, em, taken)} em={em} />
    </g>
  );
}
