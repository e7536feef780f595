import { computed, effect, signal } from "@preact/signals";
import { clamp, contains, grow, type Point } from "../drawing/geometry.ts";
import { type Pose, wholeOf } from "../drawing/scene.ts";
import type { PlaygroundDocument } from "./document.ts";

export const ZOOM = { least: 0.5, most: 10_000 };

/** What part of the map is in view. It is fitted when an instance opens, and holds through edits. */
export function createCamera({ network, timesOpened }: PlaygroundDocument) {
  const whole = computed(() => wholeOf(network.value.bounds));
  const pose = signal(whole.peek());
  const awaitsLayout = computed(() => network.value.awaitsLayout);
  effect(() => {
    timesOpened.value;
    awaitsLayout.value;
    pose.value = whole.peek();
  });
  // An edit that replaces all coordinates can leave the view on nothing.
  effect(() => {
    const { bounds } = pose.peek();
    const near = grow(bounds, bounds.width + bounds.height);
    if (!network.value.positions.some((point) => contains(near, point))) pose.value = whole.peek();
  });

  /** The middle of the view stays over the network, so that the network cannot be lost. */
  function overNetwork({ x, y }: Point): Point {
    const { bounds } = whole.value;
    const now = pose.value.centre;
    return {
      x: clamp(x, Math.min(bounds.x, now.x), Math.max(bounds.x + bounds.width, now.x)),
      y: clamp(y, Math.min(bounds.y, now.y), Math.max(bounds.y + bounds.height, now.y)),
    };
  }

  return {
    pose: computed(() => pose.value),
    /** The pose that shows all of the network as it is now. */
    whole,
    moveTo({ bounds, centre, zoom }: Pose): void {
      pose.value = {
        bounds,
        centre: overNetwork(centre),
        zoom: clamp(zoom, ZOOM.least, ZOOM.most),
      };
    },
  };
}
