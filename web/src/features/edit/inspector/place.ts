import {
  boundingBox,
  centreOf,
  clamp,
  contains,
  grow,
  overlap,
} from "../../../drawing/geometry.ts";
import type { Placement } from "../editing.ts";

/** In pixels: the room left for the selection's handles, for a node, and at the window's edge. */
const CLEARANCE = 56;
const NODE_ROOM = 12;
const MARGIN = 8;

/** A card's corner next to the selection, where it covers the fewest nodes. */
function beside(card: HTMLElement, { frame, anchors, stations }: Placement) {
  const { offsetWidth: width, offsetHeight: height } = card;
  const selected = boundingBox(anchors.length > 0 ? anchors : [{ x: CLEARANCE, y: 0 }]);
  const [around, centre] = [grow(selected, CLEARANCE), centreOf(selected)];
  const lefts = [around.x + around.width, around.x - width, centre.x - width / 2];
  const tops = [centre.y - height / 2, around.y + around.height, around.y - height];
  const spots = tops.flatMap((top) =>
    lefts.map((left) => {
      const x = clamp(left + frame.x, MARGIN, innerWidth - width - MARGIN);
      const y = Math.max(
        Math.min(Math.max(top, 0) + frame.y, innerHeight - height - MARGIN),
        MARGIN,
      );
      const box = { x: x - frame.x, y: y - frame.y, width, height };
      const shadow = grow(box, NODE_ROOM);
      const hidesSelection = overlap(box, grow(around, -NODE_ROOM));
      // What lies below the map is the result, which an edit is about to change.
      const overhang = Math.max(box.y + height - frame.height, 0) / CLEARANCE;
      const covered = stations.filter((station) => contains(shadow, station)).length;
      return { x, y, harm: hidesSelection ? Infinity : covered + overhang };
    }),
  );
  return spots.reduce((best, spot) => (spot.harm < best.harm ? spot : best));
}

/** A card stays where it is while only its content changes, so that nothing moves under a pointer. */
export function place(card: HTMLElement, placement: Placement, stays: boolean): void {
  const { frame } = placement;
  const lowest = Math.max(innerHeight - card.offsetHeight - MARGIN, MARGIN);
  const { x, y } = stays
    ? { x: card.offsetLeft, y: Math.min(card.offsetTop, lowest) }
    : beside(card, placement);
  card.style.setProperty("--left", `${x}px`);
  card.style.setProperty("--top", `${y}px`);
  card.style.setProperty("--below-map", `${frame.y + frame.height}px`);
}
