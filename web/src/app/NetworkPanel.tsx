import { EditLayer } from "../features/edit/EditLayer.tsx";
import { EditTools } from "../features/edit/EditTools.tsx";
import { boldScene } from "../features/presenter/bold-scene.ts";
import { useAnalysis } from "../features/result/analysis.ts";
import { ComparisonLayer } from "../features/result/ComparisonLayer.tsx";
import { OverlayKey } from "../features/result/OverlayKey.tsx";
import { ProofLayer } from "../features/result/ProofLayer.tsx";
import { MapPanel } from "../map/MapPanel.tsx";
import { Staged } from "../stage/Staged.tsx";
import { StageLayers } from "../stage/StageLayers.tsx";
import type { LayerProps } from "../state/layer-props.ts";
import { usePlayground } from "../state/playground.ts";

/** The map, with all that the features add to it. */
export function NetworkPanel() {
  const { stage } = usePlayground();
  const { coversEdges } = useAnalysis();
  return (
    <MapPanel
      tools={
        <Staged control="edit" kind="button">
          <EditTools />
        </Staged>
      }
      keys={<OverlayKey />}
      UnderLine={ComparisonLayer}
      OverLabels={ProofLayer}
      OnTop={TopLayers}
      hidesLengths={coversEdges}
      restyle={stage.isPresenting.value ? boldScene : undefined}
    />
  );
}

function TopLayers(layer: LayerProps) {
  return (
    <>
      <StageLayers {...layer} />
      <EditLayer {...layer} />
    </>
  );
}
