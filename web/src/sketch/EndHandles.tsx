import type { Point } from "../drawing/geometry.ts";
import type { LayerProps } from "../state/layer-props.ts";
import { nudgedSpot, pointOf } from "./aiming.ts";
import { carrierOf } from "./carrier.ts";
import { placeName } from "./marks.ts";
import { keyOf, type Sketch, spanning } from "./sketch.ts";
import { anchorsOf, moved, type Rules, toggled } from "./strokes.ts";
import type { Pen } from "./use-pen.ts";

/** With more ends than this, only those inside edges get a handle. */
const MOST_HANDLES = 200;
const GRIP_RADIUS = 16;
/** On the screen, where y grows downwards. */
const HEADINGS: Readonly<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

interface Props extends Pick<LayerProps, "scene" | "network"> {
  pen: Pen;
  rules: Rules;
  onPress(event: PointerEvent, end: number): void;
}

/** A handle at each end of the sketch, for the pointer and the arrow keys. */
export function EndHandles({ scene, network, pen, rules, onPress }: Props) {
  const { sketch } = pen;

  function afterKey({ key, shiftKey }: KeyboardEvent, index: number): Sketch | undefined {
    const [end, heading] = [sketch.ends[index], HEADINGS[key]];
    if (!end) return undefined;
    if (["Enter", "Delete", "Backspace"].includes(key)) return toggled(network, sketch, end, rules);
    if (!heading) return undefined;
    const rest = spanning(carrierOf(network, sketch), anchorsOf(sketch, index, rules));
    const to = nudgedSpot(scene, network, rest, end, { heading, isFine: shiftKey }, rules);
    return moved(network, sketch, index, to, rules);
  }

  function onKeyDown(event: KeyboardEvent, index: number): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const next = afterKey(event, index);
    if (!next) return;
    event.preventDefault();
    event.stopPropagation();
    // A handle that goes must pass its focus neither to another end nor out of the map.
    if (next.ends.length < sketch.ends.length) {
      const map = (event.currentTarget as SVGElement).ownerSVGElement;
      (next.ends.length === 1 ? map?.querySelector<SVGElement>(".sketch__end") : map)?.focus();
    }
    const others = sketch.ends.toSpliced(index, 1).map(keyOf);
    pen.draw(next, event.key in HEADINGS ? `beside ${others.join()}` : undefined);
  }

  return (
    <>
      {sketch.ends.map((end, index) => {
        if ("node" in end && sketch.ends.length > MOST_HANDLES) return null;
        const { x, y } = pointOf(scene, end);
        const knob = Math.max(scene.lineWidth * (rules.isPoint ? 1.25 : 1.05), 7);
        const radius = "node" in end ? Math.max(scene.station(end.node).radius, knob) : knob;
        return (
          // biome-ignore lint/a11y/useSemanticElements: SVG has no button element.
          <g
            key={index}
            class="sketch__end"
            transform={`translate(${x} ${y})`}
            role="button"
            tabindex={0}
            aria-roledescription="handle"
            aria-label={`${sketch.ends.length === 1 ? "Point" : "End"} at ${placeName(network, end)}`}
            data-own-gesture
            onPointerDown={(event) => onPress(event, index)}
            onKeyDown={(event) => onKeyDown(event, index)}
          >
            <circle class="sketch__grip" r={Math.max(radius + 5, GRIP_RADIUS)} />
            <circle class="sketch__knob" r={radius} />
            <circle class="sketch__pip" r={Math.min(radius * 0.32, 3.5)} />
          </g>
        );
      })}
    </>
  );
}
