import { useSize } from "../browser/use-size.ts";
import { EditTools } from "../features/edit/EditTools.tsx";
import { OverlayKey } from "../features/result/OverlayKey.tsx";
import { whoPays } from "../problem/extensions.ts";
import { Staged } from "../stage/Staged.tsx";
import { usePlayground } from "../state/playground.ts";
import { Legend } from "./Legend.tsx";
import { TreeMap } from "./TreeMap.tsx";
import "./MapPanel.css";

export function MapPanel() {
  const instance = usePlayground().document.outline.value;
  const { title, description = `${whoPays(instance)} Where should the line run?` } = instance;
  const [frame, size] = useSize<HTMLDivElement>();
  return (
    <div class="map-panel">
      <div class="map-panel__top">
        <div class="map-panel__caption">
          <h2>{title || "Untitled network"}</h2>
          {description && <p title={description}>{description}</p>}
        </div>
        <Staged control="edit" kind="button">
          <EditTools />
        </Staged>
      </div>
      <div class="map-panel__frame" ref={frame}>
        {size && <TreeMap size={size} />}
      </div>
      <div class="map-panel__keys">
        <Legend />
        <OverlayKey />
      </div>
    </div>
  );
}
