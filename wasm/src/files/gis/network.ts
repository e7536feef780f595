// From layers in one reference system to the tables of one network.

import { quote } from "../../instance/wording.js";
import { excessWithCycles } from "../shared/cycles.js";
import { fault, type Halt, type ImportState, note } from "../shared/import-state.js";
import { checkCount } from "../shared/limits.js";
import type { Table } from "../shared/table.js";
import type { Question } from "../shared/types.js";
import { attachSites } from "./attach.js";
import { edgeTables } from "./edge-tables.js";
import { closeGaps, gapChoices, touchOf } from "./gaps.js";
import { joinByIds, joinByPosition, openRings } from "./lines.js";
import { matchByIds } from "./match.js";
import { endProperties } from "./named-ends.js";
import { countCustomers, type SiteLayer, siteLayerOf } from "./sites.js";
import { hasLines, type Source } from "./source.js";
import { type Frame, spaceOf } from "./space.js";
import { LineNetwork, type Strand } from "./strands.js";
import { attachedTable, junctionTable, nameJunctions } from "./tables.js";

function joinLines(state: ImportState, sources: Source[], frame: Frame) {
  const lines = sources.flatMap(({ features }) => features.filter((f) => f.lines.length > 0));
  const network = new LineNetwork(spaceOf(frame, lines));
  for (const source of sources) {
    source.ends ??= endProperties(state, source, network.space);
    if (!source.ends) continue;
    const ends = source.ends.map(quote).join(" and ");
    if (!source.given) note(state, `Joined the lines by their properties ${ends}.`);
    for (const marker of joinByIds(network, source, source.ends)) {
      note(state, `Took ${quote(marker)} for no node: the lines that end there lie apart.`);
    }
  }
  const unnamed = sources.filter(({ ends }) => !ends);
  joinByPosition(network, unnamed);
  if (unnamed.length > 0) {
    note(
      state,
      "Joined the lines where they share a vertex. Lines that only cross are not joined.",
    );
  }
  if (network.strands.length === 0) throw fault(`No line of ${sources[0]?.name} has any length.`);
  network.mergeCopies();
  const touch = touchOf(network);
  if (!sources.some(({ given }) => given)) closeGaps(state, network, touch);
  network.mergeCopies();
  return { network, touch };
}

/** `strands` are those of the lines alone, before any site was attached. */
function offerRepairs(
  state: ImportState,
  network: LineNetwork,
  strands: Strand[],
  layers: SiteLayer[],
) {
  const { attachTo } = state.options;
  const isMoved = !attachTo && layers.some(({ sites }) => sites.some(({ move }) => move));
  const nodes = network.degrees(strands).filter(Boolean).length;
  const toLargest: Question["choices"][number] = {
    label: "Keep the largest component, and attach all points and buildings to it",
    options: { largestComponent: true, attachTo: "largest" },
  };
  const toNodes: Question["choices"][number] = {
    label:
      "Keep the cycles, and attach points and buildings to the nearest nodes, splitting no edge",
    options: { keepCycles: true, attachTo: "nodes" },
  };
  const isGiven = strands[0]?.owners[0]?.source.given;
  state.repairs = {
    components: () => [
      ...(isGiven ? [] : gapChoices(network, strands)),
      ...(isMoved ? [toLargest] : []),
    ],
    size: isMoved && !excessWithCycles({ nodes, edges: strands.length }) ? [toNodes] : [],
  };
}

export interface Layers {
  /** At least one has lines. */
  sources: Source[];
  frame: Frame;
  /** Why a layer of sites could not be brought into `frame`. */
  refusals: Map<Source, Halt>;
  /** Whether a table that is no layer may give demand. */
  isDemandElsewhere: boolean;
}

/** The tables of each source. O(n log n) in the number of vertices. */
export function networkTables(state: ImportState, layers: Layers): Map<Source, Table[]> {
  const { sources, frame, refusals, isDemandElsewhere } = layers;
  const ofLines = sources.filter(hasLines);
  const { network, touch } = joinLines(state, ofLines, frame);
  const { strands } = network;
  const nodeCount = network.junctions.length;
  const ofSites = sources.map((source) => {
    const layer = { ...siteLayerOf(state, source, network.space), refusal: refusals.get(source) };
    if (layer.refusal) for (const site of layer.sites) site.position = undefined;
    matchByIds(state, network, layer, touch);
    return layer;
  });
  attachSites(state, network, ofSites, touch);
  if (state.options.keepCycles || strands.length === 1) openRings(network);
  checkCount(ofLines[0]?.name ?? "", network.junctions.length, "nodes");
  countCustomers(state, ofSites, nodeCount, isDemandElsewhere);
  offerRepairs(state, network, strands, ofSites);
  nameJunctions(state, network, ofSites);

  const edges = edgeTables(state, network, ofLines);
  const tables = new Map(ofLines.map((source, i) => [source, edges.slice(i, i + 1)]));
  for (const layer of ofSites) {
    const own = tables.get(layer.source) ?? [];
    if (layer.source === ofLines[0]) own.push(junctionTable(state, network, layer));
    else if (layer.sites.length > 0) own.push(attachedTable(state, layer));
    tables.set(layer.source, own);
  }
  return tables;
}
