import { useSignal } from "@preact/signals";
import { item } from "../basics/arrays.ts";
import type { Detail } from "../drawing/detail.ts";
import type { Point } from "../drawing/geometry.ts";
import { edgeNear, nodeNear, nodeToward } from "../drawing/picking.ts";
import type { LayerProps } from "../state/layer-props.ts";
import { usePlayground } from "../state/playground.ts";
import type { Navigation } from "./use-navigation.ts";

/** In pixels. */
const REACH = { mouse: 8, finger: 20 };
const PAN_STEP = 80;
const HEADINGS: Readonly<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};

/** Handlers for the map's SVG by which a pointer or the keyboard turns attention to its parts. */
export function useInspection(
  { scene, network, answer }: LayerProps,
  detail: Detail,
  navigation: Navigation,
) {
  const { subject } = usePlayground().attention;
  const pointedEdge = useSignal<number | undefined>(undefined);
  const current = () => {
    const now = subject.value;
    return now && "node" in now ? now.node : undefined;
  };

  function attend(node?: number, edge?: number): void {
    if (node === undefined || node !== current()) {
      subject.value = node === undefined ? undefined : { node };
    }
    pointedEdge.value = edge;
  }

  function point(event: PointerEvent): void {
    const box = (event.currentTarget as Element).getBoundingClientRect();
    const zoom = box.width / scene.size.width;
    const at = { x: (event.clientX - box.x) / zoom, y: (event.clientY - box.y) / zoom };
    const reach = event.pointerType === "touch" ? REACH.finger : REACH.mouse;
    const node = nodeNear(scene, detail.nodes, at, reach);
    attend(node, node === undefined ? edgeNear(scene, detail.edges, at, reach) : undefined);
  }

  function visit(node: number | undefined): void {
    if (node === undefined) return;
    attend(node);
    navigation.reveal(item(network.positions, node));
  }

  /** Stepping through these reaches every node, even one that lies under another. */
  const ranked = () =>
    (network.groups ? undefined : answer?.result.customers.order) ?? [...network.nodes.keys()];

  /** The dearest node in view, so that coming to the map does not move it. */
  function first(): number | undefined {
    const drawn = new Set(detail.nodes.filter((node) => scene.shows(scene.station(node))));
    return ranked().find((node) => drawn.has(node)) ?? ranked()[0];
  }

  function commandFor({ key, shiftKey }: KeyboardEvent): (() => void) | undefined {
    const node = current();
    const heading = HEADINGS[key];
    if (heading && shiftKey) {
      return () => navigation.pan({ x: -heading.x * PAN_STEP, y: heading.y * PAN_STEP });
    }
    if (heading) {
      return () => visit(node === undefined ? first() : nodeToward(network, node, heading));
    }
    const anchor = node === undefined ? undefined : network.positions[node];
    const step = (by: number) => () => visit(ranked()[ranked().indexOf(node ?? -1) + by]);
    return {
      "+": () => navigation.zoomIn(anchor),
      "=": () => navigation.zoomIn(anchor),
      "-": () => navigation.zoomOut(anchor),
      "0": navigation.fit,
      Home: () => visit(ranked()[0]),
      End: () => visit(ranked().at(-1)),
      PageDown: step(1),
      PageUp: step(-1),
    }[key];
  }

  const handlers = {
    onPointerDown: point,
    onPointerMove(event: PointerEvent): void {
      if (event.buttons === 0) point(event);
    },
    onPointerLeave({ pointerType }: PointerEvent): void {
      // A finger leaves as soon as it has tapped.
      if (pointerType !== "touch") attend();
    },
    onFocus({ target, currentTarget }: FocusEvent): void {
      const isByKeyboard =
        target === currentTarget && (target as Element).matches(":focus-visible");
      if (isByKeyboard) visit(current() ?? first());
    },
    onBlur(): void {
      if (current() !== undefined) attend();
    },
    onKeyDown(event: KeyboardEvent): void {
      if (event.key === "Escape") attend();
      if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
      const { target, currentTarget, key } = event;
      // What has the focus within the map keeps its keys, but for those that zoom.
      if (target !== currentTarget && !(target instanceof SVGElement && key.length === 1)) return;
      const command = commandFor(event);
      if (!command) return;
      event.preventDefault();
      command();
    },
  };
  return { handlers, pointedEdge };
}
