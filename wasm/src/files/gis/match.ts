// Points that name their nodes, as far as their positions bear that out.

import { quote } from "../../instance/wording.js";
import { idScore } from "../columns/names.js";
import { type ImportState, note } from "../shared/import-state.js";
import { counted } from "../shared/wording.js";
import { namesNode } from "./names.js";
import { PathIndex } from "./nearest.js";
import type { Site, SiteLayer } from "./sites.js";
import { chosenProperty, idIn, propertyNames, tableNameOf } from "./source.js";
import type { Junction, LineNetwork } from "./strands.js";

const ID_NAMES = [/^(node|bus|junction)[ _]?(id|name)?$/i, /^(osm)?id$/i, /^name$/i];

export function junctionIndex(junctions: Junction[], { space }: LineNetwork) {
  const paths = junctions.flatMap((junction) =>
    junction.position ? { junction, positions: [junction.position, junction.position] } : [],
  );
  return new PathIndex(paths, space);
}

/** The properties that could name a site's node, the likeliest first. */
export function idProperties({ options }: ImportState, { source, sites }: SiteLayer) {
  const names = propertyNames(sites.map(({ feature }) => feature));
  const table = tableNameOf(source, "nodes");
  const chosen = (options.id ?? []).flatMap((choice) => chosenProperty(choice, names, table) ?? []);
  const usual = ID_NAMES.flatMap((pattern) => names.filter((name) => pattern.test(name)));
  return { chosen, usual, others: names.filter((name) => idScore(name) > 0 || /id/i.test(name)) };
}

/**
 * Gives junctions to the sites that name one. A property that the user chose is obeyed. One that
 * is called after nodes, or holds words, is believed of each site that does not lie on another
 * node. Any other may be a row number, and is believed only of a site beside that node.
 */
export function matchByIds(
  state: ImportState,
  network: LineNetwork,
  layer: SiteLayer,
  touch: number,
) {
  if (network.byId.size === 0 || state.options.id?.length === 0) return;
  const { space, meanLength } = network;
  const { chosen, usual, others } = idProperties(state, layer);
  let index: ReturnType<typeof junctionIndex> | undefined;
  const isBelieved = ({ position }: Site, junction: Junction, isDeliberate: boolean) => {
    if (!position || !junction.position)
      return isDeliberate || !layer.refusal || !junction.position;
    const distance = space.distance(position, junction.position);
    if (distance <= touch) return true;
    index ??= junctionIndex(network.junctions, network);
    const least = index.nearest(position)?.distance ?? distance;
    return isDeliberate ? least > touch : distance <= Math.min(least + touch, meanLength / 10);
  };
  for (const name of new Set([...chosen, ...usual, ...others])) {
    const named = layer.sites.flatMap((site) => {
      const junction = network.byId.get(idIn(site.feature, name));
      return junction ? { site, junction } : [];
    });
    const filled = layer.sites.filter(({ feature }) => idIn(feature, name) !== "");
    // A few values may be ids by chance.
    if (named.length === 0 || (2 * named.length < filled.length && !chosen.includes(name)))
      continue;
    const isDeliberate =
      namesNode(name) || named.every(({ junction }) => Number.isNaN(Number(junction.id)));
    const believed = chosen.includes(name)
      ? named
      : named.filter(({ site, junction }) => isBelieved(site, junction, isDeliberate));
    const property = `${quote(name)} in ${layer.source.name}`;
    if (2 * believed.length <= named.length) {
      note(state, `Did not take ${property} for the node: the positions do not bear it out.`);
      continue;
    }
    for (const { site, junction } of believed) {
      site.junction = junction;
      junction.position ??= site.position;
    }
    const overruled = named.length - believed.length;
    const but =
      overruled > 0 ? `, but for ${counted(overruled, "point")} lying at another node` : "";
    note(state, `Matched points to nodes by the property ${property}${but}.`);
    return;
  }
}
