// Pictures are traced from what the browser has laid out, so a new layer is exported by itself.

import type { Box, Point } from "../../../drawing/geometry.ts";
import type { Anchor, Mark } from "./picture.ts";
import { paintedOf, paintOf } from "./styles.ts";
import { missesBox, subpathsOf, within } from "./subpaths.ts";

interface Placement {
  /** From the screen to the picture. */
  readonly shift: Point;
  /** What lies outside this box of the picture is left out. */
  readonly bounds: Box;
}

const SKIPPED = "[data-no-export], .visually-hidden, button, title, defs, clipPath, mask";
/** From the middle of a line of text down to its baseline, in font sizes. */
const BASELINE = 0.36;
const LEAST_BOLD_WEIGHT = 600;

const rectangle = ({ x, y, width, height }: Box) => `M${x} ${y}h${width}v${height}h${-width}z`;

function pathDataOf(shape: SVGGeometryElement): string {
  const read = (...names: string[]) => names.map((name) => shape.getAttribute(name) ?? 0).join(" ");
  if (shape instanceof SVGRectElement) return rectangle(shape.getBBox());
  if (shape instanceof SVGLineElement) return `M${read("x1", "y1", "x2", "y2")}`;
  if (shape instanceof SVGPolylineElement) return `M${read("points")}`;
  if (shape instanceof SVGPolygonElement) return `M${read("points")}z`;
  return shape.getAttribute("d") ?? "";
}

function traceShape(shape: SVGGeometryElement, { shift, bounds }: Placement): Mark[] {
  const { a = 1, b = 0, c = 0, d = 1, e = 0, f = 0 } = shape.getScreenCTM() ?? {};
  const matrix = [a, b, c, d, e + shift.x, f + shift.y];
  const scale = Math.hypot(a, b);
  const painted = paintedOf(getComputedStyle(shape), scale);
  if (!painted.fill && !painted.stroke) return [];
  if (shape instanceof SVGCircleElement) {
    const centre = new DOMPoint(shape.cx.baseVal.value, shape.cy.baseVal.value);
    const { x, y } = centre.matrixTransform(new DOMMatrix(matrix));
    const radius = shape.r.baseVal.value * scale;
    return missesBox([{ x, y }], bounds) ? [] : [{ kind: "circle", x, y, radius, ...painted }];
  }
  const subpaths = subpathsOf(pathDataOf(shape), matrix).flatMap((part) => within(part, bounds));
  return subpaths.length > 0 ? [{ kind: "path", subpaths, ...painted }] : [];
}

/** Components write one phrase as several text nodes. This gives all of them at the first. */
function phraseFrom(node: Node): Text[] {
  const pieces: Text[] = [];
  if (node.previousSibling instanceof Text) return pieces;
  for (let next: Node | null = node; next instanceof Text; next = next.nextSibling)
    pieces.push(next);
  return pieces;
}

function traceText(node: Node, parent: Element, { shift, bounds }: Placement): Mark[] {
  const style = getComputedStyle(parent);
  const isDrawn = parent instanceof SVGGraphicsElement;
  const fill = paintOf(isDrawn ? style.fill : style.color);
  const pieces = phraseFrom(node);
  const text = pieces.map(({ data }) => data).join("");
  const inked = pieces.filter(({ data }) => data.trim() !== "");
  const [first, last] = [inked[0], inked.at(-1)];
  if (!fill || !first || !last) return [];
  const range = document.createRange();
  range.setStart(first, first.data.search(/\S/));
  range.setEnd(last, last.data.trimEnd().length);
  const box = range.getBoundingClientRect();
  const { a = 1, b = 0 } = (isDrawn && parent.getScreenCTM()) || {};
  const size = Number.parseFloat(style.fontSize) * Math.hypot(a, b);
  const anchor = style.textAnchor as Anchor;
  const x = shift.x + box.x + box.width * { start: 0, middle: 0.5, end: 1 }[anchor];
  const y = shift.y + box.y + box.height / 2 + size * BASELINE;
  const isBold = Number(style.fontWeight) >= LEAST_BOLD_WEIGHT;
  return missesBox([{ x, y }], bounds)
    ? []
    : [{ kind: "text", text, x, y, size, isBold, anchor, fill }];
}

/** The background and border of an HTML element, such as a swatch of the legend. */
function traceBackground(element: Element, { shift }: Placement): Mark[] {
  if (!(element instanceof HTMLElement)) return [];
  const style = getComputedStyle(element);
  const fill = paintOf(style.backgroundColor);
  const width = Number.parseFloat(style.borderLeftWidth);
  const border = width > 0 ? paintOf(style.borderLeftColor) : undefined;
  const stroke = border && { ...border, width, dashes: [], isRound: false };
  if (!fill && !stroke) return [];
  const data = rectangle(element.getBoundingClientRect());
  const subpaths = subpathsOf(data, [1, 0, 0, 1, shift.x, shift.y]);
  return [{ kind: "path", subpaths, fill, stroke }];
}

/** The marks of an element and of all that is visible inside it, from the bottom up. */
export function trace(element: Element, placement: Placement): Mark[] {
  const style = getComputedStyle(element);
  const opacity = Number(style.opacity);
  const isHidden = style.display === "none" || style.visibility === "hidden" || opacity === 0;
  if (isHidden || element.matches(SKIPPED)) return [];
  const children = [...element.childNodes].flatMap((child) =>
    child instanceof Element ? trace(child, placement) : traceText(child, element, placement),
  );
  const marks =
    element instanceof SVGGeometryElement
      ? traceShape(element, placement)
      : [...traceBackground(element, placement), ...children];
  return opacity < 1 && marks.length > 0 ? [{ kind: "group", opacity, marks }] : marks;
}
