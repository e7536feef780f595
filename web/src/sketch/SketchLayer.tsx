import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { useListener } from "../browser/use-listener.ts";
import { detailOf } from "../drawing/detail.ts";
import { distance, type Point } from "../drawing/geometry.ts";
import { discsPath, linesPath } from "../drawing/paths.ts";
import { MOST_SEPARATE_MARKS } from "../map/layer.ts";
import { type Drag, useDrag } from "../map/use-drag.ts";
import type { LayerProps } from "../state/layer-props.ts";
import { usePlayground } from "../state/playground.ts";
import { dropSpot, pointOf as placeOf, targetAt } from "./aiming.ts";
import { carrierOf } from "./carrier.ts";
import { EndHandles } from "./EndHandles.tsx";
import { piecesBeyond, piecesPath } from "./marks.ts";
import type { Ink } from "./SideLine.tsx";
import { EMPTY, type Sketch, spanning } from "./sketch.ts";
import { anchorsOf, moved, type Rules, toggled } from "./strokes.ts";
import type { Pen } from "./use-pen.ts";
import "./SketchLayer.css";

/** In pixels. A handle is wider than this for dragging, but must not take its neighbours' taps. */
const END_REACH = 9;

/** The index of the end that is held. A press elsewhere on the network pulls out a new one. */
type Grip = number | "new";

interface Props extends Pick<LayerProps, "scene" | "network"> {
  pen: Pen;
  rules: Rules;
  ink?: Ink;
  /** Turns their handles into a warning. */
  hasTooManyEnds?: boolean;
}

/** Takes the clicks, drags and keys on the map that draw a sketch. The line itself is not here. */
export function SketchLayer({ scene, network, pen, rules, ink = "own", hasTooManyEnds }: Props) {
  const { attention } = usePlayground();
  const layer = useRef<SVGGElement>(null);
  const [hover, setHover] = useState<Point>();
  const { saved } = pen;
  // A dense network leaves no background to pan by, so there only the ends are dragged.
  const isDense = network.nodes.length > MOST_SEPARATE_MARKS;

  const clicked = (point: Point) => toggled(network, saved, targetAt(scene, network, point), rules);

  function dragged({ subject, start, at }: Drag<Grip>): Sketch {
    const drop = (rest: Sketch, point: Point) => dropSpot(scene, network, rest, point, rules);
    const tree = carrierOf(network, saved);
    if (subject !== "new") {
      const rest = spanning(tree, anchorsOf(saved, subject, rules));
      return moved(network, saved, subject, drop(rest, at), rules);
    }
    if (rules.isPoint) return spanning(tree, [drop(EMPTY, at)]);
    const rest = saved.ends.length > 0 ? saved : spanning(tree, [drop(EMPTY, start)]);
    return spanning(carrierOf(network, rest), [...rest.ends, drop(rest, at)]);
  }

  const { drag, begin, pointOf, listeners } = useDrag<Grip>(layer, (last) => {
    const end = last.subject === "new" ? undefined : saved.ends[last.subject];
    const isOnEnd = end && distance(placeOf(scene, end), last.start) <= END_REACH;
    if (last.hasMoved) pen.draw(dragged(last));
    else pen.draw(isOnEnd ? toggled(network, saved, end, rules) : clicked(last.start));
  });
  useLayoutEffect(() => pen.preview(drag && dragged(drag)), [drag]);

  function press(event: PointerEvent, grip: Grip): void {
    // The card of the node under the pointer would cover what is being drawn.
    event.stopPropagation();
    attention.subject.value = undefined;
    setHover(undefined);
    begin(event, grip);
  }

  const isActive = !attention.isTaken.value;
  function onKeyDown(event: KeyboardEvent): void {
    const subject = attention.subject.peek();
    const isOnMap = event.target === event.currentTarget;
    if (event.key !== "Enter" || !isOnMap || !subject || !("node" in subject)) return;
    event.preventDefault();
    pen.draw(toggled(network, saved, subject, rules));
  }
  useListener("keydown", onKeyDown, { on: () => layer.current?.ownerSVGElement, isActive });

  const reach = useMemo(() => {
    const { nodes, edges } = detailOf(scene, network);
    return linesPath(edges.map(scene.track)) + discsPath(nodes.map(scene.station));
  }, [scene, network]);

  if (!isActive) return null;
  const next = hover && !drag && !rules.isPoint ? clicked(hover) : saved;
  const ghost = (more: Sketch, less: Sketch) =>
    piecesPath(scene, network, piecesBeyond(more, less), { shift: 0, margin: scene.lineWidth / 2 });
  return (
    <g
      ref={layer}
      class="sketch"
      data-ink={ink}
      data-dragging={drag !== undefined}
      data-too-many-ends={hasTooManyEnds}
      data-no-export
      {...listeners}
    >
      <path class="sketch__gain" d={ghost(next, saved)} stroke-width={scene.lineWidth} />
      <path class="sketch__loss" d={ghost(saved, next)} stroke-width={scene.lineWidth + 1} />
      {isDense ? (
        // biome-ignore lint/a11y/noStaticElementInteractions: Enter on the map does the same.
        <path
          class="sketch__reach"
          d={reach}
          onClick={(event) => pen.draw(clicked(pointOf(event)))}
        />
      ) : (
        <path
          class="sketch__reach"
          d={reach}
          data-own-gesture
          onPointerDown={(event) => press(event, "new")}
          onPointerMove={(event) => event.buttons === 0 && setHover(pointOf(event))}
          onPointerLeave={() => setHover(undefined)}
        />
      )}
      <EndHandles scene={scene} network={network} pen={pen} rules={rules} onPress={press} />
    </g>
  );
}
