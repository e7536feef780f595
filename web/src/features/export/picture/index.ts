import type { Instance, Result } from "trunkline";
import { textMeasurer } from "../../../browser/text-metrics.ts";
import { captionOf } from "./caption.ts";
import type { Picture, Text } from "./picture.ts";
import { pngOf } from "./png.ts";
import { svgOf } from "./svg.ts";
import { tikzOf } from "./tikz.ts";
import { trace } from "./trace.ts";

const WRITERS = { svg: svgOf, png: pngOf, tikz: tikzOf };

const MARGIN = 24;
const LINE_HEIGHT = 1.45;
/** Marks this far outside the frame may still reach into it. */
const OVERHANG = 100;
/** A heading leaves room, as the font that stands in for Arial may be wider. */
const FILLED_SHARE = 0.82;
const TITLE = { size: 18, isBold: true, colour: "#171c26" };
const CAPTION = { size: 13, isBold: false, colour: "#5f6879" };

/** Pictures go on paper and slides. The theme is back before the browser paints. */
function inLightTheme<Value>(read: () => Value): Value {
  const { dataset } = document.documentElement;
  const { theme } = dataset;
  const settle = () => {
    for (const animation of document.getAnimations()) {
      if (animation instanceof CSSTransition) animation.finish();
    }
  };
  dataset.theme = "light";
  settle();
  try {
    return read();
  } finally {
    dataset.theme = theme;
    settle();
  }
}

function wrap(text: string, fits: (line: string) => boolean): string[] {
  const lines: string[] = [];
  for (const word of text.match(/\s*\S{1,24}/gu) ?? []) {
    const longer = `${lines.at(-1)}${word}`;
    if (lines.length > 0 && fits(longer)) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

function heading(title: string, caption: string, width: number) {
  const lines: Text[] = [];
  let y = MARGIN / 2;
  for (const { words, size, isBold, colour } of [
    { ...TITLE, words: title },
    { ...CAPTION, words: caption },
  ]) {
    const measure = textMeasurer(size, isBold ? 700 : 400);
    const look = { size, isBold, anchor: "start", fill: { colour, opacity: 1 } } as const;
    for (const text of wrap(
      words,
      (line) => measure(line).width <= (width - MARGIN) * FILLED_SHARE,
    )) {
      y += size * LINE_HEIGHT;
      lines.push({ kind: "text", text, x: MARGIN, y, ...look });
    }
  }
  return { lines, bottom: y + MARGIN / 2 };
}

/** The network as it is on the screen, between a heading and its legend. */
function takePicture(instance: Instance, result: Result): Picture {
  const map = document.querySelector(".network-map");
  const keys = document.querySelector(".map-panel__keys");
  if (!map || !keys) throw new Error("The network is not on the screen.");
  const [mapBox, keysBox] = [map.getBoundingClientRect(), keys.getBoundingClientRect()];
  const title = instance.title || "Untitled network";
  const width = Math.ceil(mapBox.width);
  const { lines, bottom } = heading(title, captionOf(instance, result), width);
  const frame = { x: 0, y: bottom, width, height: mapBox.height };
  const keysTop = bottom + frame.height + MARGIN / 4;
  const height = Math.ceil(keysTop + keysBox.height + MARGIN / 4);
  const bounds = {
    x: -OVERHANG,
    y: -OVERHANG,
    width: width + 2 * OVERHANG,
    height: height + 2 * OVERHANG,
  };
  return inLightTheme(() => ({
    title,
    width,
    height,
    frame,
    network: trace(map, { shift: { x: -mapBox.x, y: bottom - mapBox.y }, bounds }),
    surround: [
      ...lines,
      ...trace(keys, { shift: { x: -mapBox.x, y: keysTop - keysBox.y }, bounds }),
    ],
  }));
}

export function writePicture(
  format: keyof typeof WRITERS,
  { instance, result }: { instance: Instance; result: Result | undefined },
) {
  if (!result) throw new Error("The problem changed meanwhile. Export it once it is solved.");
  return WRITERS[format](takePicture(instance, result));
}
