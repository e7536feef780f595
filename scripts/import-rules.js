// The rules that make imports run one way. An import is a pair of paths, `{ from, to }`.

/**
 * For each folder, what it holds from the top floor down. Whatever is not named stands on a bottom
 * floor below these.
 */
const FLOORS = {
  web: [["vite.config.ts"], ["plugins"]],
  "web/src": [["app"], ["features"]],
  "wasm/src": [["cli"], ["files"]],
  // Data flows from `read` through `columns` to `network`, so each knows only those before it.
  "wasm/src/files": [
    ["index.ts", "import.ts"],
    ["gis"],
    ["network"],
    ["columns"],
    ["read"],
    ["write"],
  ],
  // The paper's methods check the fast ones, so they must not be built on them.
  "core/src": [
    ["solve.cpp", "curve", "export"],
    ["cycles", "tips"],
    ["discrete"],
    ["continuous"],
    ["paper"],
    ["rooted"],
    ["search"],
    ["model", "lp"],
  ],
};

/** No folder in it imports another, so that each can be deleted alone. */
const FEATURES = "web/src/features";

/** Code in one of these reaches other code only by a package's name, so by its public entries. */
const SEALED = ["web/", "wasm/src/"];

/** The deepest folder that holds both ends, and the two siblings in it that hold one each. */
function siblingsOf({ from, to }) {
  const [source, target] = [from.split("/"), to.split("/")];
  const depth = source.findIndex((name, at) => name !== target[at] || at === source.length - 1);
  return { folder: source.slice(0, depth).join("/"), tail: source[depth], head: target[depth] };
}

function goesUp(link) {
  const { folder, tail, head } = siblingsOf(link);
  const floors = FLOORS[folder] ?? [];
  const depthOf = (name) => {
    const depth = floors.findIndex((floor) => floor.includes(name));
    return depth < 0 ? floors.length : depth;
  };
  return depthOf(head) < depthOf(tail);
}

const joinsFeatures = (link) => siblingsOf(link).folder === FEATURES;

const breaksSeal = ({ from, to }) =>
  SEALED.some((folder) => from.startsWith(folder) && !to.startsWith(folder));

/** From each file or folder to the siblings that it imports, with the imports that do so. */
function siblingGraph(imports) {
  const graph = new Map();
  for (const link of imports) {
    const { folder, tail, head } = siblingsOf(link);
    const [from, to] = [`${folder}/${tail}`, `${folder}/${head}`];
    const heads = graph.get(from) ?? new Map();
    graph.set(from, heads.set(to, [...(heads.get(to) ?? []), link]));
  }
  return graph;
}

/** By breadth-first search; none if `start` is on no cycle. */
function shortestCycle(graph, start) {
  const paths = new Map([[start, [start]]]);
  for (const [tail, path] of paths) {
    for (const head of graph.get(tail)?.keys() ?? []) {
      if (head === start) return path;
      if (!paths.has(head)) paths.set(head, [...path, head]);
    }
  }
}

const spell = ({ from, to }) => `${from} imports ${to}`;

function describeCycle(graph, cycle) {
  const steps = cycle.map((tail, at) => {
    const [first, ...others] = graph.get(tail).get(cycle[(at + 1) % cycle.length]);
    return `\n  ${spell(first)}${others.length > 0 ? ` (and ${others.length} more)` : ""}`;
  });
  return `Cycle: ${[...cycle, cycle[0]].join(" → ")}${steps.join("")}`;
}

/** A cycle of files in several folders is also one of siblings, so one search finds both kinds. */
function cycles(imports) {
  const graph = siblingGraph(imports);
  const found = [...graph.keys()].map((start) => shortestCycle(graph, start)).filter(Boolean);
  const distinct = new Map(found.map((cycle) => [cycle.toSorted().join(), cycle]));
  return [...distinct.values()].map((cycle) => describeCycle(graph, cycle));
}

/** One message for each breach of the rules. */
export function importFaults(imports) {
  return [
    ...imports.filter(breaksSeal).map((link) => `Not a public entry: ${spell(link)}`),
    ...imports.filter(goesUp).map((link) => `Upwards: ${spell(link)}`),
    ...imports.filter(joinsFeatures).map((link) => `Between features: ${spell(link)}`),
    ...cycles(imports),
  ];
}
