// Joining a line's end to a line that it lies on, or nearly reaches.

import { type ImportState, note } from "../shared/import-state.js";
import type { Question } from "../shared/types.js";
import { counted } from "../shared/wording.js";
import { type Foot, PathIndex } from "./nearest.js";
import { describeDistance, roundUp } from "./space.js";
import {
  type Junction,
  type LineNetwork,
  lengthBetween,
  lengthOf,
  type Strand,
} from "./strands.js";

/** Six decimals of a degree, which RFC 7946 suggests, leave an end up to 8 cm off its line. */
const TOUCH_METRES = 0.1;

/** The distance up to which things touch, and are joined unasked. */
export function touchOf({ space, meanLength }: LineNetwork): number {
  const { unit, grain } = space;
  const touch = Math.min(TOUCH_METRES / (unit?.metres ?? 1), meanLength / (unit ? 1e3 : 1e4));
  return Math.max(grain, touch || 0);
}

interface Gap {
  end: Junction;
  foot: Foot<Strand>;
  /** The junction that the foot is at, or too near to for a node of its own. */
  corner?: Junction;
}

function gapTo(end: Junction, foot: Foot<Strand>, touch: number): Gap {
  const { path, along, distance } = foot;
  const behind = lengthBetween(path, 0, along);
  const ahead = lengthOf(path) - behind;
  if (Math.min(behind, ahead) > Math.max(touch, distance)) return { end, foot };
  return { end, foot, corner: behind <= ahead ? path.from : path.to };
}

const byWidth = (a: Gap, b: Gap) => a.foot.distance - b.foot.distance;

/** For each junction, the nearest place on each strand within `radius` that it is not an end of. */
function findGaps(network: LineNetwork, radius: number, touch: number): Gap[] {
  const index = new PathIndex(network.strands, network.space);
  return network.junctions.flatMap((end) => {
    const seen = new Set<Strand>();
    const feet = end.position ? index.within(end.position, radius) : [];
    return feet.flatMap((foot) => {
      const { path, along } = foot;
      // A line may also curl back onto itself.
      const isBeside = (junction: Junction, start: number, stop: number) =>
        junction === end && lengthBetween(path, start, stop) <= 3 * radius;
      if (seen.has(path) || isBeside(path.from, 0, along)) return [];
      if (isBeside(path.to, along, path.lengths.length)) return [];
      seen.add(path);
      return gapTo(end, foot, touch);
    });
  });
}

/**
 * From the narrowest on, a gap is closed if it joins two components, if the lines touch, or if it
 * continues a dead end that is over twice as long. Where both sides name their ends, the ids rule:
 * only components are joined, and two ids become one node only if `joinWithin` was given.
 */
export function closeGaps(state: ImportState, network: LineNetwork, touch: number): void {
  const { joinWithin } = state.options;
  const { space } = network;
  const radius = Math.max(space.grain, joinWithin ?? touch);
  const components = network.components();
  const degrees = network.degrees();
  const deadEnds = new Map<Junction, number>();
  for (const strand of network.strands) {
    for (const end of [strand.from, strand.to]) {
      if (degrees[end.number] === 1) deadEnds.set(end, lengthOf(strand));
    }
  }
  const closed = findGaps(network, radius, touch)
    .sort(byWidth)
    .filter(({ end, foot: { path, distance }, corner }) => {
      const isRuled = end.id !== undefined && (corner ? corner.id !== undefined : path.isNamed);
      if (corner === end || (isRuled && corner && joinWithin === undefined)) return false;
      const isWanted = distance <= touch || 2 * distance < (deadEnds.get(end) ?? 0);
      if (!components.join(end.number, path.from.number) && (isRuled || !isWanted)) return false;
      for (const junction of [end, corner ?? end]) deadEnds.delete(junction);
      return true;
    });
  const cuts = network.cut(
    closed.flatMap(({ foot, corner }) => (corner ? [] : foot)),
    Math.min(touch, radius),
  );
  network.merge(closed.map(({ end, foot, corner }) => [end, corner ?? cuts.get(foot) ?? end]));

  const widest = closed.at(-1);
  if (!widest) return;
  const ends = counted(new Set(closed.map(({ end }) => end)).size, "line end");
  if (widest.foot.distance <= space.grain) {
    note(state, `Joined ${ends} lying on another line to that line.`);
    return;
  }
  note(
    state,
    `Joined ${ends} to a line within ${describeDistance(radius, space)}. The widest gap, at ` +
      `${widest.end.place}, was ${describeDistance(widest.foot.distance, space)}. Gaps add no length.`,
  );
}

/** Tolerances that would close half and all of the gaps between the components of `strands`. */
export function gapChoices(network: LineNetwork, strands: Strand[]): Question["choices"] {
  const { space } = network;
  const components = network.components(strands);
  const index = new PathIndex(strands, space);
  // A gap that is wider than the lines are long is a missing line.
  const radius = strands.reduce((sum, strand) => sum + lengthOf(strand), 0) / strands.length;
  const ends = new Set(strands.flatMap(({ from, to }) => [from, to]));
  const widths = [...ends]
    .flatMap((end): Gap[] => {
      const isApart = ({ from }: Strand) =>
        components.find(from.number) !== components.find(end.number);
      const foot = end.position && index.nearest(end.position, radius, isApart);
      return foot ? [{ end, foot }] : [];
    })
    .sort(byWidth)
    .filter(({ end, foot }) => components.join(end.number, foot.path.from.number))
    .map(({ foot }) => foot.distance);
  const sizes = [widths[(widths.length - 1) >> 1], widths.at(-1)];
  const tolerances = new Set(sizes.flatMap((width) => (width === undefined ? [] : roundUp(width))));
  return [...tolerances].map((joinWithin) => {
    const gaps = counted(widths.filter((width) => width <= joinWithin).length, "gap");
    const within = describeDistance(joinWithin, space);
    const label = `Join lines within ${within}: ${gaps} between components, and any at dead ends`;
    return { label, options: { joinWithin } };
  });
}
