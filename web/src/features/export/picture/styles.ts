import type { Paint, Painted } from "./picture.ts";

const context = document.createElement("canvas").getContext("2d", { willReadFrequently: true });
const channels = new Map<string, number[]>();

/** Red, green and blue up to 255 and alpha up to 1. A canvas converts from other colour spaces. */
function channelsOf(colour: string): number[] {
  if (colour.startsWith("rgb")) return (colour.match(/[\d.]+/g) ?? []).map(Number);
  if (!channels.has(colour) && context) {
    context.reset();
    context.fillStyle = colour;
    context.fillRect(0, 0, 1, 1);
    const [red = 0, green = 0, blue = 0, alpha = 0] = context.getImageData(0, 0, 1, 1).data;
    channels.set(colour, [red, green, blue, alpha / 255]);
  }
  return channels.get(colour) ?? [];
}

/** A computed colour, or nothing if it would not show. */
export function paintOf(colour: string, opacity = "1"): Paint | undefined {
  if (!CSS.supports("color", colour)) return undefined;
  const [red = 0, green = 0, blue = 0, alpha = 1] = channelsOf(colour);
  const digits = [red, green, blue].map((value) => Math.round(value).toString(16).padStart(2, "0"));
  const paint = { colour: `#${digits.join("")}`, opacity: alpha * Number(opacity) };
  return paint.opacity > 0 ? paint : undefined;
}

/** A computed length may still be wrapped in `calc()`. */
const lengthsIn = (value: string) => (value.match(/[\d.]+(e-?\d+)?/g) ?? []).map(Number);

/** The fill and stroke of an SVG shape that is drawn at this scale. */
export function paintedOf(style: CSSStyleDeclaration, scale: number): Painted {
  const factor = style.vectorEffect === "non-scaling-stroke" ? 1 : scale;
  const [width = 0] = lengthsIn(style.strokeWidth);
  const dashes = lengthsIn(style.strokeDasharray).map((dash) => dash * factor);
  const stroke = width > 0 ? paintOf(style.stroke, style.strokeOpacity) : undefined;
  return {
    fill: paintOf(style.fill, style.fillOpacity),
    stroke: stroke && {
      ...stroke,
      width: width * factor,
      dashes: dashes.length % 2 === 0 ? dashes : [...dashes, ...dashes],
      isRound: style.strokeLinecap === "round",
    },
  };
}
