// A drawing with every style resolved and every coordinate absolute, in pixels with y down.

import type { Box, Point, Size } from "../../../drawing/geometry.ts";

export interface Paint {
  /** As `#rrggbb`. */
  readonly colour: string;
  readonly opacity: number;
}

interface Stroke extends Paint {
  readonly width: number;
  readonly dashes: readonly number[];
  readonly isRound: boolean;
}

export interface Painted {
  readonly fill: Paint | undefined;
  readonly stroke: Stroke | undefined;
}

/** Each step is the end of a line, or a cubic curve's two controls and end. */
export interface Subpath {
  readonly start: Point;
  readonly steps: Point[][];
  isClosed: boolean;
}

export type Anchor = "start" | "middle" | "end";

export interface Text extends Point {
  readonly kind: "text";
  readonly text: string;
  readonly size: number;
  readonly isBold: boolean;
  /** Where `x` is in the text. `y` is its baseline. */
  readonly anchor: Anchor;
  readonly fill: Paint;
}

interface Group {
  readonly kind: "group";
  readonly marks: readonly Mark[];
  readonly opacity: number;
}

export type Mark =
  | (Painted & { readonly kind: "path"; readonly subpaths: readonly Subpath[] })
  | (Painted & Point & { readonly kind: "circle"; readonly radius: number })
  | Text
  | Group;

export interface Picture extends Size {
  readonly title: string;
  /** The network, which is cut off at `frame`. */
  readonly network: readonly Mark[];
  readonly frame: Box;
  /** The heading and the legend. */
  readonly surround: readonly Mark[];
}

export const rounded = (value: number) => Math.round(value * 100) / 100;
