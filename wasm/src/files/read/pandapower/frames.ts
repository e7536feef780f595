// The data frames of a pandapower grid, in each layout that its `to_json` has had.

import { isRecord } from "../../../instance/wording.js";
import { checkCount } from "../../shared/limits.js";
import { faultAt } from "../graph-parts.js";
import { parseJson } from "../json-syntax.js";

type Json = Record<string, unknown>;

/** One row of a frame: a bus, a line, a load. */
export interface Element {
  index: string;
  /** For messages: "load[3]". */
  place: string;
  get(column: string): unknown;
}

export function isPandapower(json: Json): boolean {
  if (json._class === "pandapowerNet") return true;
  const { bus, line } = json;
  return isRecord(bus) && isRecord(line) && ("_object" in line || "from_bus" in line);
}

/** pandapower wraps an object with the name of its class, mostly as JSON within a string. */
function unwrap(value: unknown, name: string): unknown {
  const inner = isRecord(value) && "_object" in value ? value._object : value;
  return typeof inner === "string" ? parseJson(inner, name, []) : inner;
}

const keyOf = (index: unknown) => (typeof index === "object" ? "" : String(index));

export class Grid {
  private readonly frames: Json;

  constructor(
    json: Json,
    readonly file: string,
  ) {
    const frames = unwrap(json, file);
    this.frames = isRecord(frames) ? frames : {};
  }

  get title(): string | undefined {
    const { name } = this.frames;
    return typeof name === "string" ? name : undefined;
  }

  /** None if the grid lacks the frame. */
  elements(name: string): Element[] {
    const frame = unwrap(this.frames[name] ?? {}, `${this.file} (${name})`);
    const rows = isRecord(frame) ? this.rowsOf(frame) : undefined;
    if (!rows) throw faultAt(this.file, name, "this is no table as pandapower writes one.");
    return rows.map(([index, get]) => ({ index, place: `${name}[${index}]`, get }));
  }

  fault({ place }: Element, complaint: string) {
    return faultAt(this.file, place, complaint);
  }

  private rowsOf(frame: Json): [string, Element["get"]][] | undefined {
    const { columns, index, data, features } = frame;
    if (Array.isArray(columns) && Array.isArray(index) && Array.isArray(data)) {
      checkCount(this.file, data.length, "rows");
      if (index.length !== data.length || !data.every(Array.isArray)) return undefined;
      const positions = new Map(columns.map((column, at) => [column, at]));
      return data.map((row, at) => [keyOf(index[at]), (name) => row[positions.get(name) ?? -1]]);
    }
    // A GeoDataFrame.
    if (Array.isArray(features)) {
      checkCount(this.file, features.length, "rows");
      return features.filter(isRecord).map(({ id, geometry, properties }) => {
        const cells: Json = { geo: geometry, ...(isRecord(properties) && properties) };
        return [keyOf(id), (name) => cells[name]];
      });
    }
    // Early versions keep each column as an object by index.
    const byColumn = Object.values(frame);
    if (!byColumn.every(isRecord)) return undefined;
    const indices = Object.keys(byColumn[0] ?? {});
    checkCount(this.file, indices.length, "rows");
    return indices.map((key) => [key, (name) => (frame[name] as Json | undefined)?.[key]]);
  }
}
