// From lines to strands: by the ids of their ends, or at the vertices that they share.

import { uniqueNamer } from "../read/graph-parts.js";
import type { Feature, Position } from "../shared/layer.js";
import { drawnBackwards } from "./named-ends.js";
import { idIn, isFilled, type Source } from "./source.js";
import type { Space } from "./space.js";
import { type Junction, type LineNetwork, lengthOf, type Strand } from "./strands.js";

/** What rivers name as the node below their mouths. */
const NO_NODE = /^(0|-1|-9+)$/;

const segmentLengths = (parts: Position[][], { distance }: Space) =>
  parts.flatMap((part) => part.map((end, i) => distance(part[i - 1] ?? end, end))).slice(1);

/** A feature with no geometry is an edge if it names its ends. */
export const isEdge = ({ lines, points, polygons, properties }: Feature, { ends }: Source) =>
  lines.length > 0 ||
  (points.length + polygons.length === 0 && !!ends?.every((end) => isFilled(properties.get(end))));

/** Adds a strand for each feature. Returns the ids that stood for no node, and were told apart. */
export function joinByIds(network: LineNetwork, source: Source, [from, to]: [string, string]) {
  const { space } = network;
  const paths = source.features
    .filter((feature) => isEdge(feature, source))
    .map((feature) => ({
      feature,
      ids: [idIn(feature, from), idIn(feature, to)] satisfies [string, string],
      positions: feature.lines.flat(),
    }));
  const backwards = drawnBackwards(paths, space);
  const tails = new Set(paths.map(({ ids }) => ids[0]));
  const unique = uniqueNamer(paths.flatMap(({ ids }) => ids));
  const markers = new Set<string>();
  const mouths = new Map<string, Junction>();
  paths.forEach(({ feature, ids, positions }, index) => {
    const { place } = feature;
    const lengths = segmentLengths(feature.lines, space);
    if (backwards[index] && !source.given) for (const list of [positions, lengths]) list.reverse();
    const junctionOf = (id: string, position: Position | undefined) => {
      const junction = network.byId.get(id) ?? network.addJunction({ id, place });
      junction.position ??= position;
      if (!NO_NODE.test(id) || tails.has(id) || !position || !junction.position) return junction;
      const length = lengths.reduce((a, b) => a + b, 0);
      if (space.distance(position, junction.position) <= length / 10) return junction;
      markers.add(id);
      const key = space.keyOf(position);
      const mouth = mouths.get(key) ?? network.addJunction({ id: unique(id), position, place });
      mouths.set(key, mouth);
      return mouth;
    };
    network.strands.push({
      from: junctionOf(ids[0], positions[0]),
      to: junctionOf(ids[1], positions.at(-1)),
      positions,
      lengths,
      owners: [{ source, feature, isBackwards: false }],
      isNamed: true,
    });
  });
  return [...markers];
}

/** The parts of a line, made whole where they were cut at the antimeridian (RFC 7946, 3.1.9). */
function partsOf({ lines }: Feature, { coordinates }: Space): Position[][] {
  const parts: Position[][] = [];
  for (const line of lines) {
    const [end, [start]] = [parts.at(-1)?.at(-1), line];
    const isCut = end && start && Math.abs(end[0] - start[0]) === 360 && end[1] === start[1];
    if (!isCut || coordinates !== "geographic") parts.push([]);
    for (const position of line) parts.at(-1)?.push(position);
  }
  return parts;
}

interface Vertex {
  position: Position;
  /** Up to three. */
  neighbours: Vertex[];
  junction?: Junction;
}

/**
 * Lines meet at each end, and at each vertex from which three ways lead. So lines that cross with
 * no vertex in common stay apart, and lines that run together meet only where they part. Linear.
 */
export function joinByPosition(network: LineNetwork, sources: Source[]): void {
  const { space } = network;
  const known = new Map<string, Vertex>();
  const vertexAt = (position: Position) => {
    const key = space.keyOf(position);
    const vertex = known.get(key) ?? { position, neighbours: [] };
    known.set(key, vertex);
    return vertex;
  };
  const paths = sources.flatMap((source) =>
    source.features.flatMap((feature) =>
      partsOf(feature, space).map((part) => ({
        owners: [{ source, feature, isBackwards: false }],
        place: feature.place,
        vertices: part.map(vertexAt).filter((vertex, i, all) => vertex !== all[i - 1]),
      })),
    ),
  );
  const link = ({ neighbours }: Vertex, other: Vertex | undefined) => {
    if (other && neighbours.length < 3 && !neighbours.includes(other)) neighbours.push(other);
  };
  for (const { vertices, place } of paths.filter((path) => path.vertices.length > 1)) {
    vertices.forEach((vertex, i) => {
      link(vertex, vertices[i - 1]);
      link(vertex, vertices[i + 1]);
      if (i > 0 && i < vertices.length - 1) return;
      vertex.junction ??= network.addJunction({ position: vertex.position, place });
    });
  }
  for (const { vertices, place, owners } of paths) {
    let start = 0;
    vertices.forEach((vertex, i) => {
      // Where a line turns back on itself, one way leads on.
      if (i > 0 && vertex.neighbours.length !== 2) {
        vertex.junction ??= network.addJunction({ position: vertex.position, place });
      }
      const [from, to] = [vertices[start]?.junction, vertex.junction];
      if (i === 0 || !from || !to) return;
      const positions = vertices.slice(start, i + 1).map(({ position }) => position);
      const lengths = segmentLengths([positions], space);
      network.strands.push({ from, to, positions, lengths, owners, isNamed: false });
      start = i;
    });
  }
}

/** A ring with one junction would be dropped as a self-loop. Two of its vertices become nodes. */
export function openRings(network: LineNetwork): void {
  const isRing = (strand: Strand) =>
    !strand.isNamed && strand.from === strand.to && lengthOf(strand) > 0;
  const feet = network.strands.filter(isRing).flatMap((path) =>
    [1, 2].flatMap((third) => {
      const along = Math.round((third * path.lengths.length) / 3);
      const position = path.positions[along];
      return position ? { path, along, position, distance: 0 } : [];
    }),
  );
  network.cut(feet, network.space.grain);
}
