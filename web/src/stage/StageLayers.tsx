import type { ComponentChildren } from "preact";
import type { LayerProps } from "../state/layer-props.ts";
import { usePlayground } from "../state/playground.ts";

/** What the activities draw on the network. */
export function StageLayers(layer: LayerProps) {
  const layers = usePlayground().stage.layers.all.value;
  return (
    <>
      {layers.map(({ rank, content }) => (
        <Layer key={rank} render={content} layer={layer} />
      ))}
    </>
  );
}

/** A component of its own, so that `render` may read signals and use hooks. */
function Layer(props: { render(layer: LayerProps): ComponentChildren; layer: LayerProps }) {
  return <>{props.render(props.layer)}</>;
}
