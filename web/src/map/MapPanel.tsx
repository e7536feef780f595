import type { ComponentChildren } from "preact";
import { useMedia } from "../browser/use-media.ts";
import { useSize } from "../browser/use-size.ts";
import { whoPays } from "../problem/extensions.ts";
import { usePlayground } from "../state/playground.ts";
import { Legend } from "./Legend.tsx";
import { type MapAdditions, NetworkMap } from "./NetworkMap.tsx";
import { NumbersSwitch } from "./NumbersSwitch.tsx";
import { ScaleBar } from "./ScaleBar.tsx";
import "./MapPanel.css";

interface Props extends MapAdditions {
  /** Beside the caption. */
  tools: ComponentChildren;
  /** After the legend. */
  keys: ComponentChildren;
}

export function MapPanel({ tools, keys, ...additions }: Props) {
  const { document } = usePlayground();
  const instance = document.steadyInstance.value;
  const { awaitsLayout } = document.network.value;
  const { title, description = `${whoPays(instance)} Where should the line run?` } = instance;
  const [frame, size] = useSize<HTMLDivElement>();
  // A phone's legend needs its whole row.
  const isNarrow = useMedia("(max-width: 560px)");
  return (
    <div class="map-panel">
      <div class="map-panel__top">
        <div class="map-panel__caption">
          <h2>{title || "Untitled network"}</h2>
          {description && <p title={description}>{description}</p>}
        </div>
        {isNarrow && <NumbersSwitch />}
        {tools}
      </div>
      <div class="map-panel__frame" ref={frame}>
        {awaitsLayout && <p class="map-panel__wait">Laying out the network…</p>}
        {size && !awaitsLayout && <NetworkMap {...additions} size={size} />}
      </div>
      <div class="map-panel__foot">
        <div class="map-panel__keys">
          <Legend />
          {keys}
          <ScaleBar size={size} />
        </div>
        {!isNarrow && <NumbersSwitch />}
      </div>
    </div>
  );
}
