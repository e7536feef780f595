// Telling our own JSON from node-link JSON.

import { isRecord } from "../../instance/wording.js";
import type { SourceFile } from "../shared/types.js";
import { decodeText } from "./decode.js";
import { parseJson } from "./json-syntax.js";
import { recogniseBytes } from "./recognise.js";

type Json = Record<string, unknown>;

const NODE_KEYS = new Set(["id", "weight", "label", "x", "y", "cost"]);

const firstEdge = ({ edges }: Json): unknown => (Array.isArray(edges) ? edges[0] : undefined);

/** Node-link JSON has nodes and edges too, and may have a version, but names its ends otherwise. */
export function isInstance(json: Json): boolean {
  const edge = firstEdge(json);
  if ("links" in json || (isRecord(edge) && "source" in edge)) return false;
  return typeof json.version === "number" || isRecord(json.objective) || isRecord(json.model);
}

/** An instance's nodes and edges alone. Any other attribute might be the demand. */
function isBareNetwork(json: Json): boolean {
  const edge = firstEdge(json);
  const isOurs = (node: unknown) =>
    isRecord(node) && Object.keys(node).every((key) => NODE_KEYS.has(key));
  if (!isRecord(edge) || !("from" in edge && "length" in edge)) return false;
  return Array.isArray(json.nodes) && json.nodes.every(isOurs);
}

/** The file's JSON, unchecked, if it is written as an instance, even one with only a network. */
export function draftInstance(file: SourceFile, encoding?: string, notes: string[] = []) {
  const { name, content } = file;
  if (typeof content !== "string" && recogniseBytes(name, content) === "zip") return undefined;
  const { text, notes: onEncoding } = decodeText(file, encoding);
  notes.push(...onEncoding);
  if (!text.trimStart().startsWith("{") || !text.includes('"nodes"')) return undefined;
  const json = parseJson(text, name, notes);
  return isRecord(json) && (isInstance(json) || isBareNetwork(json)) ? json : undefined;
}
