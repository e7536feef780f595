// The elements of a GraphML file, gathered in one pass. The parser expands no declared entity.

import { SaxesParser } from "saxes";
import { quote } from "../../instance/wording.js";
import { checkCount } from "../shared/limits.js";
import type { Attributes } from "./attribute-table.js";
import { faultAt, plainNumber } from "./graph-parts.js";

interface GraphmlItem {
  /** A node's id, or an edge's two ends. */
  ids: string[];
  line: number;
  data: Attributes;
  /** What yEd drew: x, y and label. */
  drawing?: Attributes;
}

export interface GraphmlGraph {
  /** With those of the graphs nested in it. */
  nodes: GraphmlItem[];
  edges: GraphmlItem[];
  data: Attributes;
  nestedCount: number;
}

export interface GraphmlKey {
  name: string;
  scope: string;
  isNumeric: boolean;
  /** yEd's own markup, rather than a value. */
  isGraphics: boolean;
  fallback?: string | number | null;
}

type XmlAttributes = Record<string, string>;

/** An open element. Its children inherit all but `close`. */
interface Frame {
  graph?: GraphmlGraph;
  item?: GraphmlItem;
  key?: GraphmlKey;
  /** Where <data> goes. */
  data?: Attributes;
  isInData?: boolean;
  text?: string[];
  close?: () => void;
}

function cellOf(key: GraphmlKey, parts: string[]) {
  const text = parts.join("");
  if (!key.isNumeric) return text;
  // NaN stays text, so that it is neither taken for 0 nor replaced by the default.
  return plainNumber(text) ?? (text.trim() || null);
}

/** A group has a second geometry and label for when it is closed, so the first of each counts. */
function openGraphics(name: string, xml: XmlAttributes, item: GraphmlItem): Frame {
  item.drawing ??= new Map();
  const { drawing } = item;
  if ((name === "Geometry" || name === "RectD") && !drawing.has("x")) {
    const centre = (corner = "", size = "0") => plainNumber(`${Number(corner) + Number(size) / 2}`);
    drawing.set("x", centre(xml.x ?? xml.X, xml.width ?? xml.Width) ?? null);
    drawing.set("y", centre(xml.y ?? xml.Y, xml.height ?? xml.Height) ?? null);
  }
  if (!["NodeLabel", "EdgeLabel", "Label.Text", "Label"].includes(name)) return {};
  const text = [xml.Text ?? ""];
  const close = () => {
    const label = text.join("").trim();
    if (label !== "" && !drawing.has("label")) drawing.set("label", label);
  };
  return { text, close };
}

class GraphmlParser {
  readonly graphs: GraphmlGraph[] = [];
  readonly keys = new Map<string, GraphmlKey>();
  private readonly xml = new SaxesParser();
  private readonly frames: Frame[] = [];
  private skippedLines = 0;

  constructor(private readonly file: string) {
    const addText = (text: string) => this.frames.at(-1)?.text?.push(text);
    this.xml.on("text", addText);
    this.xml.on("cdata", addText);
    this.xml.on("opentag", ({ name, attributes }) => {
      const parent = this.frames.at(-1) ?? {};
      const frame = this.open(name.slice(name.indexOf(":") + 1), attributes, parent);
      const { graph, item, key, data, isInData, text } = parent;
      this.frames.push({ graph, item, key, data, isInData, text, close: undefined, ...frame });
    });
    this.xml.on("closetag", () => this.frames.pop()?.close?.());
    this.xml.on("error", ({ message }) => {
      const cause = message.replace(/^\d+:\d+: /, "");
      throw this.fault(
        cause === "undefined entity."
          ? "XML entities are not expanded. Write the text itself, and a plain & as &amp;."
          : `the XML is malformed: ${cause}`,
      );
    });
  }

  parse(text: string): this {
    // XML allows nothing before its declaration, but pasted text often starts with a blank line.
    const body = text.trimStart();
    this.skippedLines = text.slice(0, text.length - body.length).split("\n").length - 1;
    this.xml.write(body).close();
    return this;
  }

  private get line(): number {
    return this.xml.line + this.skippedLines;
  }

  private fault(complaint: string) {
    return faultAt(this.file, `line ${this.line}`, complaint);
  }

  private open(name: string, xml: XmlAttributes, parent: Frame): Frame {
    if (parent.isInData) return parent.item ? openGraphics(name, xml, parent.item) : {};
    switch (name) {
      case "key":
        return this.openKey(xml);
      case "default":
        return this.openDefault(parent);
      case "graph":
        return this.openGraph(parent);
      case "node":
      case "edge":
        return this.openItem(name, xml, parent);
      case "data":
        return this.openData(xml, parent);
      case "port":
        return { item: undefined, data: undefined };
      case "hyperedge":
        throw this.fault("a hyperedge has no place in a network. Replace it by a node with edges.");
      default:
        return {};
    }
  }

  private openKey(xml: XmlAttributes): Frame {
    const key = {
      name: xml["attr.name"] ?? xml.id ?? "",
      scope: xml.for ?? "all",
      isNumeric: /^(int|integer|long|float|double)$/.test(xml["attr.type"] ?? ""),
      isGraphics: "yfiles.type" in xml || /yworks\.com/.test(xml["y:attr.uri"] ?? ""),
    };
    // igraph and Gephi may use one id in two scopes.
    this.keys.set(`${key.scope} ${xml.id}`, key);
    return { key };
  }

  private openDefault({ key }: Frame): Frame {
    const text: string[] = [];
    const close = () => {
      if (key && !key.isGraphics) key.fallback = cellOf(key, text);
    };
    return { isInData: true, text, close };
  }

  private openGraph({ graph: outer }: Frame): Frame {
    if (outer) {
      outer.nestedCount++;
      return { item: undefined, data: undefined };
    }
    const graph = { nodes: [], edges: [], data: new Map(), nestedCount: 0 };
    this.graphs.push(graph);
    return { graph, data: graph.data };
  }

  private openItem(name: "node" | "edge", xml: XmlAttributes, { graph }: Frame): Frame {
    if (!graph) throw this.fault(`this <${name}> is outside any <graph>.`);
    const ids = (name === "node" ? ["id"] : ["source", "target"]).map((attribute) => {
      const id = xml[attribute];
      if (id === undefined) throw this.fault(`this <${name}> has no ${quote(attribute)}.`);
      return id;
    });
    const item = { ids, line: this.line, data: new Map() };
    graph[`${name}s`].push(item);
    checkCount(this.file, graph.nodes.length, "nodes");
    checkCount(this.file, graph.edges.length, "rows");
    return { item, data: item.data };
  }

  private openData({ key: id = "" }: XmlAttributes, { item, data }: Frame): Frame {
    const scope = item ? (item.ids.length === 1 ? "node" : "edge") : "graph";
    const key = [scope, "all", "node", "edge"]
      .map((candidate) => this.keys.get(`${candidate} ${id}`))
      .find(Boolean) ?? { name: id, scope, isNumeric: false, isGraphics: false };
    if (key.isGraphics) return { isInData: true };
    const text: string[] = [];
    return { isInData: true, text, close: () => data?.set(key.name, cellOf(key, text)) };
  }
}

export function parseGraphml(text: string, file: string) {
  const { graphs, keys } = new GraphmlParser(file).parse(text);
  return { graphs, keys: [...keys.values()] };
}
