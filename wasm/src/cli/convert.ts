import { type Command, parseCall, parseWord } from "./command.js";
import { exportAs, FORMATS } from "./export.js";
import { IMPORT_HELP } from "./import-flags.js";
import { INSTANCE_FLAGS, importInstance } from "./instance.js";
import { PROBLEM_HELP } from "./problem-flags.js";

const FLAGS = { ...INSTANCE_FLAGS, to: { type: "string" } } as const;

const HELP = `Usage: trunkline convert FILE... [OPTIONS]

Prints a network as an instance. It reads tables of edges, demand and coordinates (CSV, TSV, text,
.xlsx), GeoJSON, shapefiles (name the .shp), GeoPackage, zip archives of any of these formats,
GraphML, node-link and Cytoscape JSON, Newick, NEXUS, pandapower JSON, SteinLib,
PACE, TNTP and instances, in any order; - is standard input.
Standard error says what was guessed. Where only you can decide, it lists the options that answer.

Output:
  --to FORMAT      ${FORMATS.join(", ")} (default: json)

${IMPORT_HELP}

${PROBLEM_HELP}

Examples:
  trunkline convert lines.csv loads.csv coordinates.csv > feeder.json
  trunkline convert lines.csv switches.csv --leave-out-where state=open
  trunkline convert streets.graphml --largest-component --keep-cycles --to geojson`;

async function run(args: string[]): Promise<string> {
  const { files, values } = parseCall(args, FLAGS);
  const format = parseWord("to", values.to, FORMATS) ?? "json";
  return exportAs(format, await importInstance(files, values));
}

export const convertCommand: Command = {
  name: "convert",
  summary: "print a network file as an instance, or in another format",
  help: HELP,
  run,
};
