import { Button } from "../controls/Button.tsx";
import type { Box, Size } from "../drawing/geometry.ts";
import type { Navigation } from "./use-navigation.ts";
import "./ZoomButtons.css";

/** A narrow frame has no margin at its side for a column of buttons. */
const isRow = ({ width }: Size) => width < 560;

/** The corner of a frame that the buttons cover, at the largest root font size. */
export function zoomCorner(size: Size): Box {
  const [width, height] = isRow(size) ? [92, 32] : [50, 112];
  return { x: size.width - width, y: size.height - height, width, height };
}

export function ZoomButtons({ navigation, size }: { navigation: Navigation; size: Size }) {
  return (
    <div class="zoom-buttons" data-row={isRow(size)}>
      <Button kind="icon" icon="plus" label="Zoom in" onClick={() => navigation.zoomIn()} />
      <Button kind="icon" icon="minus" label="Zoom out" onClick={() => navigation.zoomOut()} />
      <Button kind="icon" icon="fit" label="Fit the network" onClick={navigation.fit} />
    </div>
  );
}
