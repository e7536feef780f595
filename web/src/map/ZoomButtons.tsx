import { useMemo } from "preact/hooks";
import { Button } from "../controls/Button.tsx";
import { type Box, contains, grow, type Size } from "../drawing/geometry.ts";
import type { Network } from "../drawing/network.ts";
import { sceneOf } from "../drawing/scene.ts";
import type { Navigation } from "./use-navigation.ts";
import "./ZoomButtons.css";

/** A narrow frame has no margin at its side for a column of buttons. */
const isRow = ({ width }: Size) => width < 560;

/** Among more nodes, no corner is free and none is missed. */
const MOST_AVOIDED_NODES = 150;
/** In pixels, around a node's centre. */
const NODE_ROOM = 10;

/**
 * The corner of a frame that the buttons cover, at the largest root font size. A row takes the one
 * that hides the fewest nodes of the fitted network, so that it holds still while the view moves.
 */
export function zoomCorner(size: Size, network: Network): Box {
  const [width, height] = isRow(size) ? [92, 32] : [50, 112];
  const usual = { x: size.width - width, y: size.height - height, width, height };
  if (!isRow(size) || network.nodes.length > MOST_AVOIDED_NODES) return usual;
  const { stations } = sceneOf(network, size);
  const hidden = (corner: Box) =>
    stations.filter((station) => contains(grow(corner, NODE_ROOM), station)).length;
  return [usual, { ...usual, y: 0 }, { ...usual, x: 0, y: 0 }].reduce((best, corner) =>
    hidden(corner) < hidden(best) ? corner : best,
  );
}

interface Props {
  navigation: Navigation;
  size: Size;
  network: Network;
}

export function ZoomButtons({ navigation, size, network }: Props) {
  const { x, y } = useMemo(() => zoomCorner(size, network), [size, network]);
  return (
    <div
      class="zoom-buttons"
      data-row={isRow(size)}
      data-left={x === 0}
      data-top={isRow(size) && y === 0}
    >
      <Button kind="icon" icon="plus" label="Zoom in" onClick={() => navigation.zoomIn()} />
      <Button kind="icon" icon="minus" label="Zoom out" onClick={() => navigation.zoomOut()} />
      <Button kind="icon" icon="fit" label="Fit the network" onClick={navigation.fit} />
    </div>
  );
}
