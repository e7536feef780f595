import type { RefObject } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { useListener } from "../../../browser/use-listener.ts";
import { clamp, contains, grow } from "../../../drawing/geometry.ts";
import type { Scene } from "../../../drawing/scene.ts";
import { usePlayground } from "../../../state/playground.ts";
import { useEditing } from "../editing.ts";

const NUDGE_PIXELS = 8;
/** In pixels: room for a node and its plus. */
const RIM = 64;

/** Tells the inspector, which is outside the drawing, where the selection is, and shows it. */
export function usePlacement(layer: RefObject<SVGGElement | null>, scene: Scene): void {
  const { camera } = usePlayground();
  const editing = useEditing();
  const chosen = editing.selection.value;
  const track = chosen && "edge" in chosen ? scene.tracks[chosen.edge] : undefined;
  const station = chosen && "node" in chosen ? scene.stations[chosen.node] : undefined;
  const anchors = track ? [track.from, track.to] : station ? [station] : [];

  function measure(): void {
    const frame = layer.current?.ownerSVGElement?.parentElement?.getBoundingClientRect();
    const [{ stations }, nudge] = [scene, NUDGE_PIXELS / scene.scale];
    editing.placement.value = frame && { frame, anchors, stations, nudge };
  }
  useLayoutEffect(measure, [scene, chosen]);
  useListener("scroll", measure);

  useLayoutEffect(() => {
    if (!station || scene.shows(station)) return;
    const { width, height } = scene.size;
    // What is just beyond the rim is brought in by the shortest way, which keeps most of the view.
    const isNear = contains(grow({ x: 0, y: 0, width, height }, Math.min(width, height)), station);
    const shifted = (at: number, side: number) => side / 2 + at - clamp(at, RIM, side - RIM);
    const middle = isNear
      ? { x: shifted(station.x, width), y: shifted(station.y, height) }
      : station;
    camera.moveTo({ ...camera.pose.peek(), centre: scene.toMap(middle) });
  }, [chosen]);
}
