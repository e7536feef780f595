import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decodeText } from "../../../../wasm/dist/files/read/decode.js";
import { parseJson } from "../../../../wasm/dist/files/read/json-syntax.js";
import { recogniseText } from "../../../../wasm/dist/files/read/recognise.js";
import { MOST_BYTES, MOST_COLUMNS, MOST_NODES } from "../../../../wasm/dist/files/shared/limits.js";
import { read, SEEDED } from "../reading.js";

const bytes = (text) => Buffer.from(text, "latin1");

describe("decoding", () => {
  const decode = (content, encoding) => decodeText({ name: "net", content }, encoding);

  test("any text reads back from UTF-8 and UTF-16, with or without a mark", () => {
    const encoders = fc.constantFrom(
      (text) => Buffer.from(text),
      (text) => Buffer.from(text, "utf16le"),
      (text) => Buffer.from(text, "utf16le").swap16(),
    );
    const marks = fc.constantFrom("", "\ufeff");
    fc.assert(
      fc.property(fc.string({ unit: "grapheme" }), encoders, marks, (id, encode, mark) => {
        const text = `from,to,length\n${id},b,2\n`;
        expect(decode(encode(mark + text)).text).toBe(text);
      }),
      SEEDED,
    );
  });

  test("falls back on Windows-1252, and says so", async () => {
    const { format, tables, notes } = await read(bytes("from;to\nK\xf6ln;\x80\x8a"));
    expect(format).toBe("CSV (semicolons, Windows-1252)");
    expect(tables[0].columns.map(({ cells }) => cells[0])).toEqual(["Köln", "€Š"]);
    expect(notes[0]).toContain('"Köln" at line 2, column 2');
  });

  test("follows an option or an XML declaration, unless that cannot be true", () => {
    const declared = (label) => `<?xml version="1.0" encoding="${label}"?>`;
    expect(decode(bytes("\xa3\xf3d\x9f"), "windows-1250").text).toBe("Łódź");
    expect(decode(bytes(`${declared("ISO-8859-2")}\xa3`)).text.at(-1)).toBe("Ł");
    expect(decode(Buffer.from(`${declared("UTF-16")}Ł`)).text.at(-1)).toBe("Ł");
  });

  test("refuses mixed and unknown encodings", () => {
    expect(() => decode(bytes("\xc3\xa9\xc3\xa9\na\xe9"))).toThrow("line 2, column 2");
    expect(() => decode(bytes("a"), "morse")).toThrow('"morse" is not supported');
  });
});

describe("recognising", () => {
  test.each([
    ['<?xml version="1.0"?><!-- made --><graphml>', "graphml"],
    ["[&R] ((a:1,b:2):3,'c)':4)root:0;\n(a,b);", "newick"],
    ["(a,\nb)", "newick"],
    ["a;", "newick"],
    [' {"nodes": []}', "json"],
    ["[from],[to]\na,b", "table"],
    ["<from>,<to>\na,b", "table"],
    ["(c) Nobody\nfrom;to;\na;b;", "table"],
    ["{0A-1B},{0A-1C},5", "table"],
    ["graph,from,to\n1,a,b", "table"],
  ])("%j is %s", (text, format) => expect(recogniseText("net", text)).toBe(format));

  test.each([
    ["\xd0\xcf\x11\xe0\xa1\xb1", ".xls"],
    ["%PDF-1.7", "PDF"],
    ["\x89PNG\r\n", "an image"],
    ["\x1f\x8b\x08", "compressed"],
    ["\x7fELF\x02\x01\x01", "neither text nor"],
    ["NAME: a\nNODE_COORD_SECTION\n1 0 0", "TSPLIB"],
    ['Creator "x"\ngraph\n[\n node [ id 1 ]', "GML"],
    ["// roads\ndigraph G {\n a -> b;\n}", "DOT"],
    ['*Vertices 2\n1 "a"', "Pajek"],
    ["c roads\np sp 2 1\na 1 2 5", "DIMACS"],
    ['<gexf version="1.3">', "GEXF"],
    ["<!DOCTYPE html><p>", "web page"],
    ['{"type": "Topology"}', "TopoJSON"],
    ["[1, 2]", "JSON list"],
    [" \r\n", "empty"],
  ])("refuses %j as %s", (text, what) => expect(read(bytes(text))).rejects.toThrow(what));

  test("tells an instance from node-link JSON", async () => {
    const nodes = [{ id: "a" }, { id: "b" }];
    const model = { type: "tactical", discrete: true, budget: 1 };
    const problem = { version: 1, objective: { type: "median" }, model };
    const withEdge = (edge) => read(JSON.stringify({ ...problem, nodes, edges: [edge] }));
    expect((await withEdge({ from: "a", to: "b", length: 2 })).instance.edges[0].length).toBe(2);
    expect((await withEdge({ source: "a", target: "b" })).format).toMatch(/node-link/i);
    await expect(withEdge({ from: "a", to: "z", length: 2 })).rejects.toThrow(/^net: .*"z"/);
  });
});

describe("JSON", () => {
  test.each([
    ['{\r\n "a": 1,\r\n}', 'line 3, column 1: expected a name in double quotes, but found "}"'],
    ['{"a": [1 2]}', 'line 1, column 10: expected "," or "]", but found "2"'],
    ['{"a": None}', 'line 1, column 7: expected a value, but found "None"'],
    ['{"a": "b\n"}', "line 1, column 9: expected a closing quote"],
    ["{}\n{}", "line 2, column 1: expected the end"],
  ])("places the fault in %j", (text, message) => expect(read(text)).rejects.toThrow(message));

  test("reads Python's NaN as missing, and says so", () => {
    const notes = [];
    expect(parseJson('[NaN, "NaN", {"a": NaN}]', "net", notes)).toEqual([null, "NaN", { a: null }]);
    expect(notes).toEqual(["In net, NaN is read as a missing value."]);
  });

  test("finds a fault after one edit exactly when JSON.parse does", () => {
    const marks = fc.constantFrom("", ...'{}[]",:\\0e-\n');
    fc.assert(
      fc.property(fc.json(), fc.nat(), marks, (json, place, mark) => {
        const at = place % json.length;
        const edited = json.slice(0, at) + mark + json.slice(at + 1);
        // The NaN sends valid text through the scanner too.
        const parse = () => parseJson(`[NaN,${edited}]`, "net", []);
        let expected;
        try {
          expected = JSON.parse(`[null,${edited}]`);
        } catch {
          return void expect(parse).toThrow(/line \d+, column \d+/);
        }
        expect(parse()).toEqual(expected);
      }),
      { ...SEEDED, numRuns: 1000 },
    );
  });
});

describe("limits", () => {
  test("reads a table of 250,000 nodes", async () => {
    const lines = Array.from({ length: 249_999 }, (_, at) => `${at},${at + 1},1`);
    const [table] = (await read(lines.join("\n"))).tables;
    expect(table.columns[1].cells.at(-1)).toBe("249999");
    expect(table.placeOf(249_998)).toBe("line 249999");
  }, 30_000);

  test.each([
    ["128 MB", () => new Uint8Array(MOST_BYTES + 1)],
    ["16,384 columns", () => "a,".repeat(MOST_COLUMNS + 1)],
    ["1,200,000 nodes", () => `{"version":1,"nodes":[${"0,".repeat(MOST_NODES)}0]}`],
  ])("refuses more than %s", async (limit, content) => {
    const refusal = { code: "too-large", message: expect.stringContaining(limit) };
    await expect(read(content())).rejects.toMatchObject(refusal);
  });

  test("deep nesting overflows no stack", () =>
    expect(read(`{"a":${"[".repeat(200_000)}`)).rejects.toThrow("column 200006"));
});
