// Finds the nodes and edges that lines and points stand for.

import { DisjointSets } from "../shared/disjoint-sets.js";
import { drawnBackwards } from "./geojson-ends.js";
import type { Feature, Position } from "./geojson-features.js";
import { nearestFinder } from "./geojson-nearest.js";
import type { Space } from "./geojson-space.js";

export interface Junction {
  id?: string;
  position?: Position;
  place: string;
  /** The point features that belong to it. */
  points: Feature[];
}

export interface Link {
  from: Junction;
  to: Junction;
  /** Null for a feature with no geometry. */
  length: number | null;
  feature: Feature;
}

interface Path {
  feature: Feature;
  positions: Position[];
  /** What each segment counts for: nothing where it only leaps to a feature's next part. */
  lengths: number[];
  /** `along` is the index of a vertex, plus a share of the next segment. */
  stops: { along: number; junction: Junction }[];
}

function lengthBetween({ lengths }: Path, start: number, end: number): number {
  let sum = 0;
  for (let i = Math.floor(start); i < end; i++) {
    sum += (lengths[i] ?? 0) * (Math.min(end, i + 1) - Math.max(start, i));
  }
  return sum;
}

export class LineNetwork {
  readonly junctions: Junction[] = [];
  readonly byId = new Map<string, Junction>();
  private readonly byPosition = new Map<string, Junction>();
  private readonly paths: Path[] = [];

  constructor(private readonly space: Space) {}

  /** Lines meet where one ends on a vertex of another. Those that only cross may be bridges. */
  joinByPosition(features: Feature[]): void {
    for (const feature of features) {
      for (const line of feature.lines) this.addPath(feature, [line]);
    }
    for (const { feature, positions } of this.paths) {
      for (const end of [positions[0], positions.at(-1)]) {
        if (end) this.junctionAt(end, feature.place);
      }
    }
    for (const { positions, stops } of this.paths) {
      positions.forEach((position, along) => {
        const junction = this.byPosition.get(this.space.keyOf(position));
        if (junction) stops.push({ along, junction });
      });
    }
  }

  joinByIds(features: Feature[], [from, to]: [string, string]): void {
    const named = features.map((feature) => {
      const idOf = (property: string) => String(feature.properties.get(property));
      const path = this.addPath(feature, feature.lines);
      return { ...path, ids: [idOf(from), idOf(to)] as [string, string] };
    });
    const backwards = drawnBackwards(named, this.space);
    named.forEach(({ feature, ids, positions, stops }, index) => {
      const ends = [0, Math.max(1, positions.length - 1)];
      if (backwards[index]) ends.reverse();
      ids.forEach((id, end) => {
        const along = ends[end] ?? 0;
        stops.push({ along, junction: this.junctionNamed(id, positions[along], feature.place) });
      });
    });
    this.joinLooseBranches();
  }

  /** Ties points to the nearest places on the lines, which become nodes. Gives how far each moved. */
  attach(features: Feature[]): number[] {
    let nearest: ReturnType<typeof nearestFinder> | undefined;
    const drawn = this.paths.filter(({ positions }) => positions.length > 0);
    return features.map((feature) => {
      const [point = [0, 0]] = feature.points;
      let junction = this.byPosition.get(this.space.keyOf(point));
      if (!junction && drawn.length > 0) {
        nearest ??= nearestFinder(
          drawn.map(({ positions }) => positions),
          this.space.aspect,
        );
        const { path, along, position } = nearest(point);
        junction = this.byPosition.get(this.space.keyOf(position));
        if (!junction) {
          junction = this.junctionAt(position, feature.place);
          drawn[path]?.stops.push({ along, junction });
        }
      }
      junction ??= this.junctionAt(point, feature.place);
      junction.points.push(feature);
      const { position = point } = junction;
      const isOnLine = this.space.keyOf(position) === this.space.keyOf(point);
      return isOnLine ? 0 : this.space.distance(point, position);
    });
  }

  links(): Link[] {
    return this.paths.flatMap((path) => {
      const { feature, positions } = path;
      const isBackwards = (path.stops[0]?.along ?? 0) > 0;
      const stops = path.stops.toSorted((a, b) => a.along - b.along);
      const links = stops.slice(1).map((end, i): Link => {
        const start = stops[i] ?? end;
        const [from, to] = isBackwards ? [end, start] : [start, end];
        const length = positions.length > 0 ? lengthBetween(path, start.along, end.along) : null;
        return { from: from.junction, to: to.junction, length, feature };
      });
      // A vertex that is written twice is no loop.
      return links.filter(({ from, to, length }) => from !== to || length !== 0);
    });
  }

  /** Ids rule, so a node on another line's inner vertex joins it only if nothing else does. */
  private joinLooseBranches(): void {
    const numbers = new Map(this.junctions.map((junction, number) => [junction, number]));
    const parts = new DisjointSets(numbers.size);
    const join = (a?: Junction, b?: Junction) =>
      a && b && parts.join(numbers.get(a) ?? 0, numbers.get(b) ?? 0);
    for (const { stops } of this.paths) join(stops[0]?.junction, stops[1]?.junction);
    for (const { positions, stops } of this.paths) {
      positions.slice(1, -1).forEach((position, i) => {
        const junction = this.byPosition.get(this.space.keyOf(position));
        if (junction && join(junction, stops[0]?.junction)) stops.push({ along: i + 1, junction });
      });
    }
  }

  private addPath(feature: Feature, parts: Position[][]): Path {
    const lengths = parts
      .flatMap((part) => part.map((end, i) => this.space.distance(part[i - 1] ?? end, end)))
      .slice(1);
    const path = { feature, positions: parts.flat(), lengths, stops: [] };
    this.paths.push(path);
    return path;
  }

  private junctionAt(position: Position, place: string): Junction {
    const key = this.space.keyOf(position);
    const known = this.byPosition.get(key);
    if (known) return known;
    const junction = { position, place, points: [] };
    this.junctions.push(junction);
    this.byPosition.set(key, junction);
    return junction;
  }

  private junctionNamed(id: string, position: Position | undefined, place: string): Junction {
    let junction = this.byId.get(id);
    if (!junction) {
      junction = { id, place, points: [] };
      this.junctions.push(junction);
      this.byId.set(id, junction);
    }
    junction.position ??= position;
    const key = position && this.space.keyOf(position);
    if (key && !this.byPosition.has(key)) this.byPosition.set(key, junction);
    return junction;
  }
}
