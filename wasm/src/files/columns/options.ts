// Callers in plain JavaScript have no types, and a misspelt option must not pass for a guess.

import * as v from "valibot";
import { parseObject } from "../../instance/parse.js";
import { quote } from "../../instance/wording.js";
import type { ImportOptions } from "../shared/types.js";

const mustBe =
  (what: string) =>
  ({ input }: { input: unknown }) =>
    `must be ${what}, but is ${quote(input)}.`;

const oneOf = <const Words extends string[]>(...words: Words) =>
  v.picklist(words, mustBe(words.map(quote).join(" or ")));
const list = <Item extends v.GenericSchema>(item: Item) => v.array(item, mustBe("a list"));

const text = v.string(mustBe("text"));
const toggle = v.boolean(mustBe("true or false"));
const column = v.union(
  [text, v.object({ table: text, column: text })],
  mustBe("a column's name or { table, column }"),
);
const notALength = mustBe('a finite number ≥ 0 or "coordinates"');
const notAnAmount = mustBe("a finite number ≥ 0");
const distance = v.pipe(v.number(notAnAmount), v.finite(notAnAmount), v.minValue(0, notAnAmount));
const notACount = mustBe("a whole number ≥ 1");

const schema = v.partial(
  v.strictObject(
    {
      from: column,
      to: column,
      length: v.nullable(column),
      id: list(column),
      demand: list(column),
      x: v.nullable(column),
      y: v.nullable(column),
      label: v.nullable(column),
      edgeTables: list(text),
      skipTables: list(text),
      noneMarker: v.nullable(text),
      negativeAsZero: toggle,
      demandAt: oneOf("from", "to", "both"),
      missingLength: v.union(
        [
          v.pipe(v.number(), v.finite(notALength), v.minValue(0, notALength)),
          v.literal("coordinates"),
        ],
        notALength,
      ),
      missingDemand: v.pipe(
        v.number(notAnAmount),
        v.finite(notAnAmount),
        v.minValue(0, notAnAmount),
      ),
      junctionDemand: oneOf("own", "totals"),
      skipUnknownNodes: toggle,
      ids: oneOf("text", "numbers", "phases", "loose"),
      coordinates: oneOf("geographic", "planar", "screen"),
      decimal: oneOf(".", ","),
      delimiter: text,
      header: toggle,
      encoding: text,
      network: v.pipe(v.number(notACount), v.integer(notACount), v.minValue(1, notACount)),
      layers: list(text),
      crs: text,
      joinWithin: distance,
      attachWithin: distance,
      attachTo: oneOf("lines", "nodes", "largest"),
      leaveOut: list(v.strictTuple([text, text], "must be a pair of node ids.")),
      leaveOutWhere: list(v.object({ column, values: list(text) }, "needs a column and values.")),
      largestComponent: toggle,
      keepCycles: toggle,
      spanningTree: v.union(
        [v.literal("minimum"), v.object({ shortestPathsFrom: text })],
        mustBe('"minimum" or { shortestPathsFrom }'),
      ),
    },
    "is not an option.",
  ),
);

export const checkOptions = (options: unknown): ImportOptions =>
  parseObject(schema, options, ["options"]);
