import type { Instance, ModelFormat, Result } from "trunkline";
import { askOnce } from "../../workers/ask-once.ts";
import { filesClient, solverClient } from "../../workers/clients.ts";

/** The work at the moment of asking. `result` is there once this instance's solve has finished. */
export interface Work {
  readonly instance: Instance;
  readonly result: Result | undefined;
}

export interface ExportFormat {
  /** The menu's heading above it. */
  readonly group: string;
  readonly name: string;
  readonly hint: string;
  /** Follows the title in the file's name. */
  readonly ending: string;
  readonly mediaType: string;
  /** Why it cannot be made now, if so. */
  obstacle?(work: Work): string | undefined;
  /** `latest` gives the work at a later moment, for what is traced from the screen. */
  make(work: Work, signal: AbortSignal, latest: () => Work): Promise<BlobPart>;
}

const written =
  (call: "writeNodeCsv" | "writeEdgeCsv" | "writeGraphml" | "writeGeoJson"): ExportFormat["make"] =>
  ({ instance, result }, signal) =>
    askOnce(filesClient(), call, [instance, result], signal);

const modelled =
  (format: ModelFormat): ExportFormat["make"] =>
  ({ instance }, signal) =>
    askOnce(solverClient(), "model", [instance, { format }], signal);

const pictured =
  (format: "svg" | "png" | "tikz"): ExportFormat["make"] =>
  async (_, signal, latest) => {
    const { writePicture } = await import("./picture/index.ts");
    signal.throwIfAborted();
    return writePicture(format, latest());
  };

async function curveCsv({ instance }: Work, signal: AbortSignal): Promise<string> {
  const { points, error } = await askOnce(solverClient(), "curve", [instance], signal);
  const rows = points.map(({ length, cost, alpha }) => `${length},${cost},${alpha},${error}\n`);
  return `length,cost,alpha,error\n${rows.join("")}`;
}

const unsolved = ({ result }: Work) => (result ? undefined : "Needs a finished solve");

function unplaced({ instance }: Work): string | undefined {
  const placed = instance.nodes.some(({ x, y }) => x !== undefined && y !== undefined);
  return placed ? undefined : "Needs coordinates";
}

/** In the menu's order. */
export const EXPORT_FORMATS: readonly ExportFormat[] = [
  {
    group: "Picture",
    name: "SVG",
    hint: "For Inkscape and PowerPoint",
    ending: ".svg",
    mediaType: "image/svg+xml",
    obstacle: unsolved,
    make: pictured("svg"),
  },
  {
    group: "Picture",
    name: "PNG",
    hint: "For slides and documents",
    ending: ".png",
    mediaType: "image/png",
    obstacle: unsolved,
    make: pictured("png"),
  },
  {
    group: "Picture",
    name: "TikZ",
    hint: "For LaTeX",
    ending: ".tex",
    mediaType: "application/x-tex",
    obstacle: unsolved,
    make: pictured("tikz"),
  },
  {
    group: "Network",
    name: "Instance",
    hint: "The network and the problem, to open again",
    ending: ".json",
    mediaType: "application/json",
    make: ({ instance }, signal) => askOnce(filesClient(), "writeInstance", [instance], signal),
  },
  {
    group: "Network",
    name: "GraphML",
    hint: "For NetworkX, Gephi and yEd",
    ending: ".graphml",
    mediaType: "application/graphml+xml",
    make: written("writeGraphml"),
  },
  {
    group: "Network",
    name: "GeoJSON",
    hint: "For maps, with the line",
    ending: ".geojson",
    mediaType: "application/geo+json",
    obstacle: unplaced,
    make: written("writeGeoJson"),
  },
  {
    group: "Result",
    name: "Nodes",
    hint: "Each node’s distance and cost",
    ending: "-nodes.csv",
    mediaType: "text/csv",
    obstacle: unsolved,
    make: written("writeNodeCsv"),
  },
  {
    group: "Result",
    name: "Edges",
    hint: "What is built of each edge",
    ending: "-edges.csv",
    mediaType: "text/csv",
    obstacle: unsolved,
    make: written("writeEdgeCsv"),
  },
  {
    group: "Result",
    name: "Trade-off curve",
    hint: "The least cost at every length",
    ending: "-curve.csv",
    mediaType: "text/csv",
    make: curveCsv,
  },
  {
    group: "Model",
    name: "CPLEX LP",
    hint: "For HiGHS, Gurobi, CPLEX and SCIP",
    ending: "-cplex.lp",
    mediaType: "text/plain",
    make: modelled("cplex"),
  },
  {
    group: "Model",
    name: "lp_solve LP",
    hint: "In lp_solve’s own format",
    ending: ".lp",
    mediaType: "text/plain",
    make: modelled("lp"),
  },
];

const MOST_NAME_WORDS = 8;

export function fileNameOf({ title = "" }: Instance, { ending }: ExportFormat): string {
  const words = title.toLowerCase().match(/[\p{L}\p{M}\p{N}]{1,24}/gu) ?? ["network"];
  return words.slice(0, MOST_NAME_WORDS).join("-") + ending;
}
