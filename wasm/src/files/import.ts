import { TrunklineError } from "../error.js";
import type { Instance } from "../instance/types.js";
import { isRecord } from "../instance/wording.js";
import { rowCountOf } from "./columns/fields.js";
import { checkOptions } from "./columns/options.js";
import { settleSystems } from "./columns/systems.js";
import { textOf } from "./columns/values.js";
import { joinLayers } from "./gis/join-layers.js";
import { type Assembly, assemble } from "./network/assemble.js";
import { checkDemand } from "./network/demand-checks.js";
import { courseOf } from "./network/geography.js";
import { isTree, kept, totalDemand, totalLength } from "./network/graph.js";
import { toInstance } from "./network/instance.js";
import { mergeRepeats, mergeTwins } from "./network/repeats.js";
import { type Shape, shapeOf } from "./network/shape.js";
import { settleTotals } from "./network/totals.js";
import { keepLargest, noteUnusedEdges, settleCycles } from "./network/tree.js";
import { withBusSwitches } from "./read/bus-switches.js";
import { gatherFiles } from "./read/gather.js";

import { readOwnCsvs } from "./read/own-csv.js";
import { readNetwork } from "./read/reopen.js";
import { fault, Halt, type ImportState, note, question } from "./shared/import-state.js";
import type { Reading, Table } from "./shared/table.js";
import type {
  ImportOptions,
  ImportOutcome,
  NetworkReport,
  SourceFile,
  TableReport,
} from "./shared/types.js";
import { counted, figure } from "./shared/wording.js";

const SAMPLE_ROWS = 5;
const MOST_NETWORKS_OFFERED = 10;

function reportTable(table: Table): TableReport {
  const rowCount = rowCountOf(table);
  return {
    name: table.name,
    use: "unused",
    rowCount,
    columns: table.columns.map(({ name }) => name),
    sample: Array.from({ length: Math.min(rowCount, SAMPLE_ROWS) }, (_, row) =>
      table.columns.map(({ cells }) => textOf(cells[row])),
    ),
  };
}

/** The counts are those of `shape`; the totals are of what is kept. */
function reportNetwork(assembly: Assembly, shape: Shape): NetworkReport {
  const { nodes, edges } = assembly.graph;
  return {
    nodes: nodes.map(({ id, weight = 1, x, y }) => ({ id, weight, x, y })),
    edges: edges.map((edge) => {
      const { from, to, length, isKept } = edge;
      const course = courseOf(assembly, edge);
      return { from, to, length, isKept, ...(course.length > 0 && { course }) };
    }),
    ...(assembly.axes?.kind === "geographic" && { isGeographic: true }),
    components: shape.components.length,
    cycles: shape.closing.length,
    cycle: shape.cycle,
    totalLength: totalLength(kept(edges)),
    totalDemand: totalDemand(kept(nodes)),
  };
}

function whichNetwork(file: SourceFile, count: number) {
  const offered = Math.min(count, MOST_NETWORKS_OFFERED);
  const choices = Array.from({ length: offered }, (_, at) => ({
    label: `Network ${at + 1} of ${count}`,
    options: { network: at + 1 },
  }));
  return question("network", `${file.name} holds ${count} networks. Which is to be read?`, choices);
}

function addReading(state: ImportState, file: SourceFile, reading: Reading): void {
  state.report.formats.push({ file: file.name, format: reading.format });
  if (reading.networkCount && state.options.network === undefined) {
    throw whichNetwork(file, reading.networkCount);
  }
  for (const sentence of reading.notes) note(state, sentence);
}

function addTables({ tables, report }: ImportState, reading: Reading): void {
  for (const table of reading.tables.flatMap(withBusSwitches)) {
    // Options tell tables apart by name.
    const { name } = table;
    for (let copy = 2; tables.some((other) => other.name === table.name); copy++) {
      table.name = `${name} (${copy})`;
    }
    tables.push(table);
    report.tables.push(reportTable(table));
  }
}

const declaresCycles = ({ problem }: Reading) => isRecord(problem) && problem.cycles === true;

/** A file that allows cycles keeps them, unless the options say otherwise. */
function withCyclesSettled(options: ImportOptions, readings: Reading[]): ImportOptions {
  const { spanningTree, keepCycles = !spanningTree && readings.some(declaresCycles) } = options;
  if (!keepCycles || !spanningTree) return { ...options, keepCycles };
  throw fault("Keeping the cycles and taking a spanning tree exclude each other. Choose one.");
}

function build(state: ImportState, readings: Reading[]): Instance {
  const { report } = state;
  state.options = withCyclesSettled(state.options, readings);
  const assembly = assemble(state);
  const { graph } = assembly;
  const source =
    readings.find(({ tables }) => tables.some((table) => table === graph.edges[0]?.table)) ??
    readings[0];
  // Our own files list each link once, so what looks like a twin there is a parallel edge.
  const listsLinksOnce =
    (source && (source.isOwn || declaresCycles(source))) ||
    graph.edges.every(({ table }) => table.listsLinksOnce);
  let shape = shapeOf(graph);
  // An edge that repeats another closes a cycle.
  if (shape.cycle) {
    if (!state.options.keepCycles) mergeRepeats(state, graph);
    else if (!listsLinksOnce) mergeTwins(state, graph);
    shape = shapeOf(graph);
  }
  let edgesLeftOut: number;
  try {
    if (shape.components.length > 1) {
      keepLargest(state, graph, shape);
      shape = shapeOf(graph);
    }
    edgesLeftOut = settleCycles(state, graph, shape);
    noteUnusedEdges(state, graph);
    const isGuess =
      !readings.some(({ isOwn }) => isOwn) &&
      report.roles.some(({ role, basis }) => role === "demand" && basis === "guess");
    const isOurs = readings.some(({ problem }) => problem);
    if (!isOurs || state.options.junctionDemand) settleTotals(state, graph, isGuess);
    if (readings.length > 1 ? !readings.every(({ isOwn }) => isOwn) : !isOurs) {
      checkDemand(state, graph);
    }
  } finally {
    report.network = reportNetwork(assembly, shape);
  }
  const { network } = report;
  const nodes = counted(kept(graph.nodes).length, "node");
  const edges = counted(kept(graph.edges).length, "edge");
  note(
    state,
    `The ${isTree(graph) ? "tree" : "network"} has ${nodes} and ${edges}, with length ` +
      `${figure(network.totalLength)} and demand ${figure(network.totalDemand)} in all.`,
  );
  try {
    return toInstance(state, assembly, source, edgesLeftOut);
  } catch (error) {
    throw error instanceof TrunklineError ? fault(error.message) : error;
  }
}

/**
 * Reads one network from files of any supported format, in any order. Takes linear time, apart
 * from the sorting in a minimum spanning tree.
 */
export async function importNetwork(
  sources: SourceFile[],
  options: ImportOptions = {},
): Promise<ImportOutcome> {
  if (sources.length === 0) throw new TrunklineError("invalid-input", "There is no file to read.");
  const report = { formats: [], tables: [], roles: [], notes: [] };
  const state: ImportState = { options: checkOptions(options), tables: [], report };
  const { files, notes } = await gatherFiles(sources);
  for (const sentence of notes) note(state, sentence);
  const readings: Reading[] = [];
  const own = options.header === false ? undefined : readOwnCsvs(files);
  try {
    for (const [position, file] of files.entries()) {
      const reading = own?.[position] ?? (await readNetwork(file, options, files.length > 1));
      if ("instance" in reading) {
        const formats = [{ file: file.name, format: "Trunkline instance" }];
        return {
          ...report,
          formats,
          notes: reading.notes,
          status: "ready",
          instance: reading.instance,
        };
      }
      readings.push(reading);
      addReading(state, file, reading);
    }
    await joinLayers(state, readings);
    for (const reading of readings) addTables(state, reading);
    await settleSystems(state);
    const instance = build(state, readings);
    return { ...state.report, status: "ready", instance };
  } catch (error) {
    if (error instanceof Halt) return { ...state.report, ...error.ending };
    throw error;
  }
}
