import { growOnLattice } from "./lattice.ts";
import { type Random, uniform } from "./random.ts";
import { ASPECT, type Site } from "./site.ts";

interface Shape {
  readonly name: string;
  /** Lays out a network of `count` nodes without crossings. */
  sites(count: number, random: Random): Site[];
}

const indices = (count: number) => Array.from({ length: count }, (_, index) => index);

/** A road from west to east over two waves. */
function path(count: number, random: Random): Site[] {
  const [slow, fast] = [uniform(random, 0, 7), uniform(random, 0, 7)];
  return indices(count).map((index) => {
    const x = index + uniform(random, -0.25, 0.25);
    const turn = (2 * Math.PI * x) / count;
    const wave = 0.38 * Math.sin(1.5 * turn + slow) + 0.14 * Math.sin(3.5 * turn + fast);
    return { x, y: (wave * count) / ASPECT, parent: index > 0 ? index - 1 : undefined };
  });
}

function star(count: number, random: Random): Site[] {
  const spokes = indices(count - 1).map((index) => {
    const angle = (2 * Math.PI * index) / (count - 1);
    const reach = Math.max(count / 6, 1) * uniform(random, 0.55, 1);
    return { x: ASPECT * reach * Math.cos(angle), y: reach * Math.sin(angle), parent: 0 };
  });
  return [{ x: 0, y: 0, parent: undefined }, ...spokes];
}

/** Every third node is on the spine, and the next two are its legs. */
function caterpillar(count: number, random: Random): Site[] {
  const longestLeg = Math.max(count / 3 / ASPECT / 2, 1);
  return indices(count).map((index) => {
    const [x, leg] = [Math.floor(index / 3), index % 3];
    if (leg === 0) return { x, y: 0, parent: index > 0 ? index - 3 : undefined };
    const length = longestLeg * uniform(random, 0.4, 1);
    return { x: x + 0.25 * length, y: leg === 1 ? length : -length, parent: index - leg };
  });
}

/** Level by level from the top, each node above the middle of its share of the width. */
function binary(count: number, random: Random): Site[] {
  const levelOf = (index: number) => 31 - Math.clz32(index + 1);
  const depth = levelOf(count - 1);
  const width = 2 ** depth;
  const drop = Math.max(width / ASPECT / Math.max(depth, 1), 1);
  const levels = indices(depth + 1).map((level) => level + uniform(random, -0.12, 0.12));
  return indices(count).map((index) => {
    const level = levelOf(index);
    return {
      x: width * ((index + 1.5) / 2 ** level - 1),
      y: -drop * (levels[level] ?? level),
      parent: index > 0 ? (index - 1) >> 1 : undefined,
    };
  });
}

const streets = (count: number, random: Random) =>
  growOnLattice(count, random, { lattice: "square", from: "middle", directness: 0.6 });

/** Of the streets that a spanning tree leaves out, the share that a grid has. */
const OPEN_STREETS = 0.7;
const GRID_SHAKE = 0.16;

function grid(count: number, random: Random): Site[] {
  const sites = streets(count, random);
  const indexAt = new Map(sites.map(({ x, y }, index) => [`${x} ${y}`, index]));
  const shake = () => uniform(random, -GRID_SHAKE, GRID_SHAKE);
  return sites.map(({ x, y, parent }, index) => {
    const shortcuts = [`${x + 1} ${y}`, `${x} ${y + 1}`]
      .flatMap((place) => indexAt.get(place) ?? [])
      .filter((other) => other !== parent && sites[other]?.parent !== index)
      .filter(() => random() < OPEN_STREETS);
    return { x: x + shake(), y: y + shake(), parent, shortcuts };
  });
}

export const SHAPES = {
  roads: {
    name: "Roads",
    sites: (count, random) =>
      growOnLattice(count, random, { lattice: "triangular", from: "middle", directness: 0.97 }),
  },
  river: {
    name: "River",
    sites: (count, random) =>
      growOnLattice(count, random, { lattice: "triangular", from: "west", directness: 1 }),
  },
  streets: { name: "Streets", sites: streets },
  grid: { name: "Street grid", sites: grid },
  binary: { name: "Binary tree", sites: binary },
  caterpillar: { name: "Caterpillar", sites: caterpillar },
  star: { name: "Star", sites: star },
  path: { name: "Path", sites: path },
} as const satisfies Record<string, Shape>;
