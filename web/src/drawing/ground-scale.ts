// What a length in the drawing is on the ground, where that is the same all over it.

import { sum } from "../basics/arrays.ts";
import { formatBrief, roundStep } from "../basics/format.ts";
import type { Box } from "./geometry.ts";
import { spanOf } from "./line.ts";
import { courseOf, type Network } from "./network.ts";

export interface GroundScale {
  readonly unit: string;
  /** How many of the unit one of `network.positions` is. */
  readonly size: number;
}

/** Along a meridian of the mean sphere. */
const METRES_A_DEGREE = 111_195;
const METRES = new Map([
  ["m", 1],
  ["km", 1000],
  ["ft", 0.3048],
  ["mi", 1609.344],
]);
/** The scale may be off by this share, which the eye cannot tell on a bar. */
const TOLERANCE = 0.05;
/** The share of the drawn length that must keep to it. A few edges may have been edited. */
const LEAST_TRUE_SHARE = 0.9;
const SAMPLED_EDGES = 2000;

/** Degrees are drawn true at the middle latitude only. */
function ofDegrees({ y, height }: Box, lengthUnit = "m"): GroundScale | undefined {
  const cosine = (latitude: number) => Math.cos((latitude * Math.PI) / 180);
  const errors = [y, y + height].map((rim) => Math.abs(cosine(rim) / cosine(y + height / 2) - 1));
  if (!(Math.max(...errors) <= TOLERANCE)) return undefined;
  const unit = METRES.has(lengthUnit) ? lengthUnit : "m";
  return { unit, size: METRES_A_DEGREE / (METRES.get(unit) ?? 1) };
}

/** A plane's own unit may be unknown or stretched, as Mercator's is, so the edges must show it. */
function ofEdges(network: Network, unit: string): GroundScale | undefined {
  const stride = Math.ceil(network.edges.length / SAMPLED_EDGES);
  const samples = network.edges
    .flatMap(({ length }, edge) => {
      const span = edge % stride === 0 ? spanOf(courseOf(network, edge)) : 0;
      return span > 0 && length > 0 ? { span, size: length / span } : [];
    })
    .sort((a, b) => a.size - b.size);
  const size = samples[samples.length >> 1]?.size;
  if (size === undefined) return undefined;
  const drawn = (some: typeof samples) => sum(some.map(({ span }) => span));
  const agreeing = samples.filter((sample) => Math.abs(sample.size / size - 1) <= TOLERANCE);
  return drawn(agreeing) >= LEAST_TRUE_SHARE * drawn(samples) ? { unit, size } : undefined;
}

/** Nothing for a layout, a diagram, a continent, or lengths in no known unit. */
export function groundScaleOf(
  network: Network,
  geographic: boolean,
  lengthUnit: string | undefined,
): GroundScale | undefined {
  if (!network.isPlaced) return undefined;
  if (geographic) return ofDegrees(network.bounds, lengthUnit);
  return lengthUnit === undefined ? undefined : ofEdges(network, lengthUnit);
}

/** The longest bar of a round length that fits. `scale` is in pixels per unit of the positions. */
export function scaleBarOf({ unit, size }: GroundScale, scale: number, mostPixels: number) {
  const length = roundStep((mostPixels * size) / scale);
  const text =
    unit === "m" && length >= 1000
      ? `${formatBrief(length / 1000)} km`
      : `${formatBrief(length)} ${unit}`;
  return { text, pixels: (length * scale) / size };
}
