import type { Instance } from "../../instance/types.js";
import type { Evaluation } from "../../solver/types.js";
import { PROBLEM_KEY, packProblem } from "./problem.js";
import {
  demandFields,
  edgeFields,
  type Field,
  nodeResultFields,
  parallelFields,
  positionFields,
  summaryOf,
  type Value,
} from "./records.js";
import { xmlText } from "./xml-text.js";

const escaped = (value: Value) => xmlText(String(value));

function keysOf(scope: string, fields: Field[]): string[] {
  return fields.flatMap(({ name, values }) => {
    const sample = values.find((value) => value !== undefined);
    if (sample === undefined) return [];
    const type = typeof sample === "number" ? "double" : typeof sample;
    return `  <key id="${scope}_${name}" for="${scope}" attr.name="${name}" attr.type="${type}"/>`;
  });
}

function dataOf(scope: string, fields: Field[], row: number): string[] {
  return fields
    .filter(({ values }) => values[row] !== undefined)
    .map(({ name, values }) => `<data key="${scope}_${name}">${escaped(values[row])}</data>`);
}

export function writeGraphml(instance: Instance, result?: Evaluation): string {
  const ofGraph = Object.entries({
    name: instance.title,
    ...(result && summaryOf(result)),
    [PROBLEM_KEY]: JSON.stringify(packProblem(instance)),
  }).map(([name, value]) => ({ name, values: [value] }));
  const ofNodes = [
    ...demandFields(instance),
    ...positionFields(instance),
    ...nodeResultFields(instance, result),
  ];
  const ofEdges = [...parallelFields(instance), ...edgeFields(instance, result)];
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    ...keysOf("graph", ofGraph),
    ...keysOf("node", ofNodes),
    ...keysOf("edge", ofEdges),
    '  <graph edgedefault="undirected">',
    ...dataOf("graph", ofGraph, 0).map((data) => `    ${data}`),
    ...instance.nodes.map(
      ({ id }, row) =>
        `    <node id="${escaped(id)}">${dataOf("node", ofNodes, row).join("")}</node>`,
    ),
    ...instance.edges.map(({ from, to }, row) => {
      const ends = `source="${escaped(from)}" target="${escaped(to)}"`;
      return `    <edge ${ends}>${dataOf("edge", ofEdges, row).join("")}</edge>`;
    }),
    "  </graph>",
    "</graphml>\n",
  ].join("\n");
}
