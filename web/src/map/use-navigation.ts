import type { RefObject } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { isEmbedded } from "../browser/embedding.ts";
import { watchGestures } from "../browser/gestures.ts";
import { between, clamp, contains, grow, type Point, type Size } from "../drawing/geometry.ts";
import { fittingScale, type Pose } from "../drawing/scene.ts";
import { ZOOM } from "../state/camera.ts";
import { usePlayground } from "../state/playground.ts";

const GLIDE_MS = 180;
const SETTLE_MS = 120;
const ZOOM_STEP = 1.8;
/** A node nearer than this to the frame's rim, in pixels, is not well in view. */
const RIM = 16;

/** Moves the camera: by gestures on a frame of this size, and by the commands returned. */
export function useNavigation(frame: RefObject<HTMLElement | null>, size: Size) {
  const { camera } = usePlayground();
  const navigation = useMemo(() => {
    let glide: { frame: number; goal: Pose } | undefined;
    const scaleOf = (pose: Pose) => fittingScale(pose.bounds, size) * pose.zoom;
    /** Commands in quick succession add up. */
    const aim = () => glide?.goal ?? camera.pose.value;

    function halt(): void {
      if (glide) cancelAnimationFrame(glide.frame);
      glide = undefined;
    }

    function glideTo(goal: Pose): void {
      halt();
      const from = camera.pose.value;
      const began = performance.now();
      const isCalm = matchMedia("(prefers-reduced-motion: reduce)").matches;
      const step = () => {
        const time = (performance.now() - began) / GLIDE_MS;
        glide = undefined;
        if (camera.pose.value.bounds !== from.bounds) return;
        if (time >= 1 || isCalm || goal.bounds !== from.bounds) return camera.moveTo(goal);
        const share = time * (2 - time);
        const zoom = 1 / ((1 - share) / from.zoom + share / goal.zoom);
        camera.moveTo({ ...goal, zoom, centre: between(from.centre, goal.centre, share) });
        glide = { frame: requestAnimationFrame(step), goal };
      };
      step();
    }

    /** The pose after the screen is mapped by p ↦ factor · p + shift, as far as zoom may go. */
    function moved(pose: Pose, factor: number, shift: Point): Pose {
      const zoom = clamp(pose.zoom * factor, ZOOM.least, ZOOM.most);
      const taken = zoom === pose.zoom * factor ? 1 : (zoom / pose.zoom - 1) / (factor - 1);
      const perPixel = taken / scaleOf({ ...pose, zoom });
      const x = pose.centre.x - (shift.x + ((factor - 1) * size.width) / 2) * perPixel;
      const y = pose.centre.y + (shift.y + ((factor - 1) * size.height) / 2) * perPixel;
      return { ...pose, zoom, centre: { x, y } };
    }

    /** Where a point of the map is on the screen. */
    function seen(point: Point, pose: Pose): Point {
      return {
        x: size.width / 2 + (point.x - pose.centre.x) * scaleOf(pose),
        y: size.height / 2 - (point.y - pose.centre.y) * scaleOf(pose),
      };
    }

    function zoomBy(factor: number, anchor = aim().centre): void {
      const { x, y } = seen(anchor, aim());
      glideTo(moved(aim(), factor, { x: x * (1 - factor), y: y * (1 - factor) }));
    }

    return {
      zoomIn: (anchor?: Point) => zoomBy(ZOOM_STEP, anchor),
      zoomOut: (anchor?: Point) => zoomBy(1 / ZOOM_STEP, anchor),
      fit: () => glideTo(camera.whole.value),
      pan: (shift: Point) => glideTo(moved(aim(), 1, shift)),
      reveal(point: Point): void {
        const inner = grow({ x: 0, y: 0, ...size }, -RIM);
        if (!contains(inner, seen(point, aim()))) glideTo({ ...aim(), centre: point });
      },
      follow(factor: number, shift: Point): void {
        halt();
        camera.moveTo(moved(camera.pose.value, factor, shift));
      },
      /** The CSS transform that makes a drawing from one pose look as from another. */
      transform(drawn: Pose, wanted: Pose): string {
        const { x, y } = seen(drawn.centre, wanted);
        const shift = `${x - size.width / 2}px, ${y - size.height / 2}px`;
        return `translate(${shift}) scale(${wanted.zoom / drawn.zoom})`;
      },
    };
  }, [camera, size]);

  const latest = useRef(navigation);
  latest.current = navigation;
  useLayoutEffect(() => {
    const accepts = ({ type, target, ctrlKey }: MouseEvent) =>
      type === "wheel"
        ? // Inside another page, the plain wheel goes on scrolling that page.
          ctrlKey || !isEmbedded
        : !(target instanceof Element && target.closest("[data-own-gesture]"));
    if (!frame.current) return;
    return watchGestures(frame.current, accepts, (...step) => latest.current.follow(...step));
  }, [frame]);
  return navigation;
}

export type Navigation = ReturnType<typeof useNavigation>;

/** The pose to draw from. If drawing is slow, it waits until the camera has come to rest. */
export function useDrawnPose(pose: Pose, isSlow: boolean): Pose {
  const [settled, setSettled] = useState(pose);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(pose), SETTLE_MS);
    return () => clearTimeout(timer);
  }, [pose]);
  return isSlow && settled.bounds === pose.bounds ? settled : pose;
}
