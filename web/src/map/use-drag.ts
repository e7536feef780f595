import type { RefObject } from "preact";
import { useState } from "preact/hooks";
import { useListener } from "../browser/use-listener.ts";
import { distance, type Point } from "../drawing/geometry.ts";

/** A press that moves no further, in pixels, is a tap. */
const TAP_SLACK = 5;

export interface Drag<Subject> {
  readonly subject: Subject;
  readonly pointer: number;
  readonly start: Point;
  readonly at: Point;
  readonly hasMoved: boolean;
}

/** Follows one pointer from a press to its release. Escape, or a cancelled touch, abandons it. */
export function useDrag<Subject>(
  layer: RefObject<SVGGElement | null>,
  onEnd: (drag: Drag<Subject>) => void,
) {
  const [drag, setDrag] = useState<Drag<Subject>>();
  useListener("keydown", ({ key }) => key === "Escape" && setDrag(undefined));

  function pointOf({ clientX, clientY }: MouseEvent): Point {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(
      layer.current?.getScreenCTM()?.inverse(),
    );
    return { x, y };
  }

  function followed(event: PointerEvent): Drag<Subject> | undefined {
    if (drag?.pointer !== event.pointerId) return undefined;
    const at = pointOf(event);
    return { ...drag, at, hasMoved: drag.hasMoved || distance(drag.start, at) > TAP_SLACK };
  }

  return {
    drag: drag?.hasMoved ? drag : undefined,
    pointOf,

    begin(event: PointerEvent, subject: Subject): void {
      if (event.button !== 0 || !event.isPrimary) return;
      // Otherwise the map would take the focus from the inspector.
      event.preventDefault();
      layer.current?.setPointerCapture(event.pointerId);
      const start = pointOf(event);
      setDrag({ subject, pointer: event.pointerId, start, at: start, hasMoved: false });
    },

    /** For the layer's element. */
    listeners: {
      onPointerMove: (event: PointerEvent) => setDrag(followed(event) ?? drag),
      onPointerCancel: () => setDrag(undefined),
      onPointerUp(event: PointerEvent): void {
        const last = followed(event);
        if (!last) return;
        setDrag(undefined);
        onEnd(last);
      },
    },
  };
}
