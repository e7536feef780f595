// A network of lines while it is being joined, and the ways in which it is changed.

import { DisjointSets } from "../../disjoint-sets.js";
import type { Feature, Position } from "../shared/layer.js";
import type { Foot } from "./nearest.js";
import type { Source } from "./source.js";
import type { Space } from "./space.js";

export interface Junction {
  /** Its index among all junctions, also those that were merged away. */
  number: number;
  id?: string;
  position?: Position;
  place: string;
}

/** A feature that runs along a strand. */
export interface Owner {
  source: Source;
  feature: Feature;
  isBackwards: boolean;
}

/** A stretch of line between two junctions. */
export interface Strand {
  from: Junction;
  to: Junction;
  /** None for a feature with no geometry. */
  positions: Position[];
  /** What each segment counts for: nothing where it only leaps to a feature's next part. */
  lengths: number[];
  /** Several where lines were drawn on top of each other. */
  owners: Owner[];
  /** Whether its line names its ends. */
  isNamed: boolean;
}

export const lengthOf = ({ lengths }: Strand) => lengths.reduce((a, b) => a + b, 0);

export function lengthBetween({ lengths }: Strand, start: number, end: number): number {
  let sum = 0;
  for (let i = Math.floor(start); i < end; i++) {
    sum += (lengths[i] ?? 0) * (Math.min(end, i + 1) - Math.max(start, i));
  }
  return sum;
}

interface Stop {
  along: number;
  position: Position;
  junction: Junction;
}

function pieceBetween(strand: Strand, start: Stop, end: Stop): Strand {
  const [first, last] = [Math.floor(start.along), Math.ceil(end.along)];
  return {
    ...strand,
    from: start.junction,
    to: end.junction,
    positions: [start.position, ...strand.positions.slice(first + 1, last), end.position],
    lengths: strand.lengths
      .slice(first, last)
      .map(
        (length, i) =>
          length * (Math.min(end.along, first + i + 1) - Math.max(start.along, first + i)),
      ),
  };
}

export class LineNetwork {
  strands: Strand[] = [];
  readonly byId = new Map<string, Junction>();
  private readonly all: Junction[] = [];

  constructor(readonly space: Space) {}

  /** Those that a strand ends at, in the order in which they were found. */
  get junctions(): Junction[] {
    const degrees = this.degrees();
    return this.all.filter(({ number }) => degrees[number]);
  }

  get meanLength(): number {
    return this.strands.reduce((sum, strand) => sum + lengthOf(strand), 0) / this.strands.length;
  }

  addJunction(fields: Omit<Junction, "number">): Junction {
    const junction = { number: this.all.length, ...fields };
    this.all.push(junction);
    if (junction.id !== undefined) this.byId.set(junction.id, junction);
    return junction;
  }

  /** By the junctions' numbers. */
  degrees(strands = this.strands): number[] {
    const degrees = this.all.map(() => 0);
    for (const { from, to } of strands) {
      for (const { number } of [from, to]) degrees[number] = (degrees[number] ?? 0) + 1;
    }
    return degrees;
  }

  /** Of the junctions' numbers. */
  components(strands = this.strands): DisjointSets {
    const sets = new DisjointSets(this.all.length);
    for (const { from, to } of strands) sets.join(from.number, to.number);
    return sets;
  }

  /** Gives each foot a junction: one that is within `snap` along its strand, or else a new one. */
  cut(feet: Foot<Strand>[], snap: number): Map<Foot<Strand>, Junction> {
    const junctions = new Map<Foot<Strand>, Junction>();
    const feetOn = new Map<Strand, Foot<Strand>[]>();
    for (const foot of feet) {
      if (feetOn.get(foot.path)?.push(foot) === undefined) feetOn.set(foot.path, [foot]);
    }
    this.strands = this.strands.flatMap((strand) => {
      const own = feetOn.get(strand);
      const [first, last] = [strand.positions[0], strand.positions.at(-1)];
      if (!own || !first || !last) return strand;
      const pieces: Strand[] = [];
      let start: Stop = { along: 0, position: first, junction: strand.from };
      let rest = lengthOf(strand);
      for (const foot of own.sort((a, b) => a.along - b.along)) {
        const behind = lengthBetween(strand, start.along, foot.along);
        if (Math.min(behind, rest - behind) > snap) {
          const { along, position } = foot;
          const place = strand.owners[0]?.feature.place ?? "";
          const end = { along, position, junction: this.addJunction({ position, place }) };
          pieces.push(pieceBetween(strand, start, end));
          [start, rest] = [end, rest - behind];
          junctions.set(foot, end.junction);
        } else {
          junctions.set(foot, 2 * behind <= rest ? start.junction : strand.to);
        }
      }
      const end = { along: strand.lengths.length, position: last, junction: strand.to };
      return [...pieces, pieceBetween(strand, start, end)];
    });
    return junctions;
  }

  /** Makes one junction of each pair: the second, unless only the first has an id. */
  merge(pairs: [Junction, Junction][]): void {
    const sets = new DisjointSets(this.all.length);
    const heirs = [...this.all];
    const heirOf = (junction: Junction) => heirs[sets.find(junction.number)] ?? junction;
    for (const pair of pairs) {
      const [a, b] = [heirOf(pair[0]), heirOf(pair[1])];
      sets.join(a.number, b.number);
      heirs[sets.find(a.number)] = a.id !== undefined && b.id === undefined ? a : b;
    }
    this.strands = this.strands.map((s) => ({ ...s, from: heirOf(s.from), to: heirOf(s.to) }));
    for (const [id, junction] of this.byId) this.byId.set(id, heirOf(junction));
  }

  /** Makes one strand of those with the same ends and bends, so that a cut goes through all. */
  mergeCopies(): void {
    const endsOf = ({ from, to }: Strand) =>
      Math.min(from.number, to.number) * this.all.length + Math.max(from.number, to.number);
    const counts = new Map<number, number>();
    for (const ends of this.strands.map(endsOf)) counts.set(ends, (counts.get(ends) ?? 0) + 1);
    const known = new Map<string, Strand>();
    this.strands = this.strands.filter((strand) => {
      if (counts.get(endsOf(strand)) === 1) return true;
      const bends = strand.positions.slice(1, -1).map(this.space.keyOf);
      const way = [strand.from.number, ...bends, strand.to.number];
      const [key, turned] = [way.join(), way.reverse().join()];
      const first = known.get(key) ?? known.get(turned);
      if (!first) return known.set(key, Object.assign(strand, { owners: [...strand.owners] }));
      for (const owner of strand.owners) {
        first.owners.push({ ...owner, isBackwards: owner.isBackwards === known.has(key) });
      }
      return false;
    });
  }
}
