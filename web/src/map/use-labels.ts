import { useMemo } from "preact/hooks";
import { fontsLoaded, textMeasurer } from "../browser/text-metrics.ts";
import type { Detail } from "../drawing/detail.ts";
import { placeLabels } from "../drawing/labels.ts";
import type { LayerProps } from "../state/layer-props.ts";
import { fontSizeOf } from "./layer.ts";
import { zoomCorner } from "./ZoomButtons.tsx";

/** The heaviest weight in LabelLayer.css, so that a name has room whether on the line or not. */
const WIDEST_WEIGHT = 620;

/** Where names and lengths go. They keep their places while the line changes. */
export function useLabels({ scene, network }: Omit<LayerProps, "answer">, detail: Detail) {
  const nameSize = fontSizeOf(scene);
  const lengthSize = Math.max(Math.round(nameSize * 0.8), 9);
  const fonts = fontsLoaded.value;
  const measurers = useMemo(
    () => ({
      measureName: textMeasurer(nameSize, WIDEST_WEIGHT),
      measureLength: textMeasurer(lengthSize, WIDEST_WEIGHT),
    }),
    [nameSize, lengthSize, fonts, network],
  );
  const labels = useMemo(
    () => placeLabels(scene, detail, { ...measurers, covered: zoomCorner(scene.size) }),
    [scene, detail, measurers],
  );
  return { ...labels, nameSize, lengthSize };
}
