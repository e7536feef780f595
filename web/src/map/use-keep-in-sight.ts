import { useLayoutEffect, useRef } from "preact/hooks";
import { contains, grow, type Point } from "../drawing/geometry.ts";
import type { Network } from "../drawing/network.ts";
import type { Scene } from "../drawing/scene.ts";
import { usePlayground } from "../state/playground.ts";

/** In pixels: what a new node needs to the frame's rim, to be seen whole. */
const RIM = 24;

/** A network that was in sight as a whole stays so, however an edit or an undo makes it grow. */
export function useKeepInSight(scene: Scene, network: Network): void {
  const { camera } = usePlayground();
  const last = useRef(network);
  useLayoutEffect(() => {
    const before = last.current;
    last.current = network;
    const isWithin = (rim: number) => (point: Point) =>
      contains(grow({ x: 0, y: 0, ...scene.size }, -rim), scene.toScreen(point));
    if (before === network || !before.positions.every(isWithin(-1))) return;
    const added = network.positions.slice(before.positions.length);
    // A new layout has a scale of its own, and may as well have become a speck.
    const isLaidOutAnew = !network.isPlaced && added.length > 0;
    const isInSight = network.positions.every(isWithin(-1)) && added.every(isWithin(RIM));
    if (isLaidOutAnew || !isInSight) camera.moveTo(camera.whole.peek());
  }, [network]);
}
