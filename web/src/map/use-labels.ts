import { useMemo } from "preact/hooks";
import { fontsLoaded, textMeasurer } from "../browser/text-metrics.ts";
import type { Detail } from "../drawing/detail.ts";
import { placeLabels } from "../drawing/labels.ts";
import type { Network } from "../drawing/network.ts";
import type { Scene } from "../drawing/scene.ts";
import { weightTexts } from "../drawing/weights.ts";
import type { LayerProps } from "../state/layer-props.ts";
import { usePlayground } from "../state/playground.ts";
import { fontSizeOf } from "./layer.ts";
import { zoomCorner } from "./ZoomButtons.tsx";

/** The heaviest weight in LabelLayer.css, so that a name has room whether on the line or not. */
const WIDEST_WEIGHT = 620;
const LEAST_NUMBER_SIZE = 10;
/** In square pixels a node. With so much room, numbers are set larger than names. */
const AMPLE_ROOM = 16_000;

/** The sizes of the map's type, and how to measure it. Numbers are left out while they are off. */
export function useLettering(scene: Scene, network: Network) {
  const showsNumbers = usePlayground().stage.showsNumbers.value;
  const nameSize = fontSizeOf(scene);
  const isAmple = scene.size.width * scene.size.height > AMPLE_ROOM * network.nodes.length;
  const fonts = fontsLoaded.value;
  return useMemo(() => {
    const numberSize = Math.max(Math.round(nameSize * (isAmple ? 1.15 : 0.9)), LEAST_NUMBER_SIZE);
    const measure = textMeasurer(numberSize, WIDEST_WEIGHT);
    const areShared = network.groups !== undefined;
    return {
      nameSize,
      numberSize,
      measureName: textMeasurer(nameSize, WIDEST_WEIGHT),
      measureLength: showsNumbers ? measure : undefined,
      weights: showsNumbers ? { textOf: weightTexts(network), measure, areShared } : undefined,
    };
  }, [nameSize, isAmple, fonts, network, showsNumbers]);
}

/** Where names, weights and lengths go. They keep their places while the line changes. */
export function useLabels({ scene, network }: Omit<LayerProps, "answer">, detail: Detail) {
  const lettering = useLettering(scene, network);
  const labels = useMemo(
    () => placeLabels(scene, detail, { ...lettering, covered: zoomCorner(scene.size, network) }),
    [scene, network, detail, lettering],
  );
  return { ...labels, nameSize: lettering.nameSize, numberSize: lettering.numberSize };
}
