// Tying points and buildings to the nearest places on the lines.

import { fault, type ImportState, note, question } from "../shared/import-state.js";
import { counted, listed } from "../shared/wording.js";
import { junctionIndex } from "./match.js";
import { type Foot, PathIndex } from "./nearest.js";
import { hasDemand, type Site, type SiteLayer } from "./sites.js";
import { hasLines } from "./source.js";
import { describeDistance, roundUp } from "./space.js";
import type { LineNetwork, Strand } from "./strands.js";

const median = (values: number[]) =>
  values.toSorted((a, b) => a - b)[(values.length - 1) >> 1] ?? 0;
const moveOf = ({ move = 0 }: Site) => move;
const furthestOf = (sites: Site[]) => sites.reduce((a, b) => (moveOf(b) > moveOf(a) ? b : a));
const placesOf = (sites: Site[]) => listed(sites, ({ feature }) => feature.place);

function largestComponent(network: LineNetwork): Strand[] {
  const sets = network.components();
  const top = network.junctions
    .map(({ number }) => number)
    .reduce((a, b) => (sets.sizeOf(b) > sets.sizeOf(a) ? b : a));
  return network.strands.filter(({ from }) => sets.find(from.number) === sets.find(top));
}

/** Sites that name no node and have no position are left out, but not their demand unasked. */
function dropUnplaced(state: ImportState, layer: SiteLayer): void {
  const unplaced = layer.sites.filter(({ junction, position }) => !junction && !position);
  if (unplaced.length === 0) return;
  if (layer.refusal) throw layer.refusal;
  const which = `${counted(unplaced.length, "feature")} of ${layer.source.name}`;
  const isLoss = unplaced.some(({ feature }) => hasDemand(feature, layer.demand));
  if (isLoss && !state.options.skipUnknownNodes) {
    throw question(
      "skipUnknownNodes",
      `Found no position and no known node for ${which} (${placesOf(unplaced)}), so some demand ` +
        "has no place in the network. Mend the file, or leave that demand out.",
      [{ label: "Leave out demand that has no position", options: { skipUnknownNodes: true } }],
    );
  }
  note(state, `Left out ${which} with no position: ${placesOf(unplaced)}.`);
  layer.sites = layer.sites.filter(({ junction, position }) => junction || position);
}

function whichFar(
  network: LineNetwork,
  layer: SiteLayer,
  far: Site[],
  limit: number,
  most: number,
) {
  const { space } = network;
  const { name } = layer.source;
  const furthest = furthestOf(far);
  const isAll = far.length === layer.sites.length;
  const text =
    `${name} has ${counted(far.length, "feature")} of ${layer.sites.length} far from the lines: up to ` +
    `${describeDistance(moveOf(furthest), space)} (${furthest.feature.place}), where the whole ` +
    `network spans ${describeDistance(space.extent, space)}.` +
    (isAll
      ? " Check that the files belong together, their reference systems, and that x is east."
      : "");
  const leaveOut = {
    label: `Leave out what is further than ${describeDistance(limit, space)}`,
    options: { attachWithin: limit },
  };
  const attach = { label: "Attach them all the same", options: { attachWithin: roundUp(most) } };
  return question("attachWithin", text, [leaveOut, attach]);
}

/** Far is beyond the network's own size, or beyond both five edges and ten times the usual move. */
function dropFar(state: ImportState, network: LineNetwork, layers: SiteLayer[]): void {
  const { space, meanLength } = network;
  const { attachWithin } = state.options;
  const moves = layers.flatMap(({ sites }) => sites.map(moveOf));
  const usual = Math.min(space.extent, Math.max(5 * meanLength, 10 * median(moves)));
  const limit = attachWithin ?? roundUp(usual);
  const isDemandNamed = layers.some(({ demand }) => demand.length > 0);
  for (const layer of layers) {
    // Points that come in one layer with the lines cannot be from another place or system.
    if (attachWithin === undefined && hasLines(layer.source)) continue;
    const far = layer.sites.filter((site) => moveOf(site) > limit);
    if (far.length === 0) continue;
    const matters = !isDemandNamed || far.some(({ feature }) => hasDemand(feature, layer.demand));
    if (matters && attachWithin === undefined) {
      const most = moves.reduce((a, b) => Math.max(a, b));
      throw whichFar(network, layer, far, limit, most);
    }
    layer.sites = layer.sites.filter((site) => moveOf(site) <= limit);
    note(
      state,
      `Left out ${counted(far.length, "feature")} of ${layer.source.name} further than ` +
        `${describeDistance(limit, space)} from the lines: ${placesOf(far)}.`,
    );
  }
}

function noteMoves(state: ImportState, { space }: LineNetwork, { source, sites }: SiteLayer) {
  const placed = sites.filter(({ move }) => move !== undefined);
  const moved = placed.filter((site) => moveOf(site) > 0);
  if (moved.length === 0) {
    const which = `${counted(placed.length, "point")} of ${source.name}`;
    if (placed.length > 0) note(state, `Found ${which} on the lines, by position.`);
    return;
  }
  const furthest = furthestOf(moved);
  const things = moved.every(({ feature }) => feature.points.length > 0) ? "point" : "building";
  const target = state.options.attachTo === "nodes" ? "node" : "place on a line";
  note(
    state,
    `Moved ${counted(moved.length, things)} of ${source.name} to the nearest ${target}, by ` +
      `${describeDistance(median(moved.map(moveOf)), space)} in the median and at most ` +
      `${describeDistance(moveOf(furthest), space)} (${furthest.feature.place}). That way adds no length.`,
  );
}

/** Gives a junction to each site that has none, or drops the site. O(n log n). */
export function attachSites(
  state: ImportState,
  network: LineNetwork,
  layers: SiteLayer[],
  touch: number,
) {
  for (const layer of layers) dropUnplaced(state, layer);
  const open = layers.flatMap(({ sites }) => sites.filter(({ junction }) => !junction));
  if (open.length === 0) return;
  const { attachTo } = state.options;
  const { space } = network;
  const strands = attachTo === "largest" ? largestComponent(network) : network.strands;
  const nodes = junctionIndex([...new Set(strands.flatMap(({ from, to }) => [from, to]))], network);
  const lines = new PathIndex(attachTo === "nodes" ? [] : strands, space);
  const feet = new Map<Site, Foot<Strand>>();
  for (const site of open) {
    if (!site.position) continue;
    const node = nodes.nearest(site.position, touch);
    const foot = node ? undefined : lines.nearest(site.position);
    const target = foot ?? node ?? nodes.nearest(site.position);
    if (!target) throw fault(`The lines have no place for ${site.feature.place}.`);
    if ("junction" in target.path) site.junction = target.path.junction;
    if (foot) feet.set(site, foot);
    site.move = target.distance > space.grain ? target.distance : 0;
  }
  dropFar(state, network, layers);
  const kept = layers.flatMap(({ sites }) => sites);
  const junctions = network.cut(
    kept.flatMap((site) => feet.get(site) ?? []),
    touch,
  );
  for (const site of kept) {
    const foot = feet.get(site);
    if (foot) site.junction = junctions.get(foot);
  }
  for (const layer of layers) noteMoves(state, network, layer);
}
