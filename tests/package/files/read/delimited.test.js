import fc from "fast-check";
import { expect, test } from "vitest";
import { read, readGrid, SEEDED } from "../reading.js";

const HEADER = ["from", "to", "length"];
const ROWS = [
  ["a", "b", "2"],
  ["b", "c", "3"],
];
const PLAIN = "from,to,length\na,b,2\nb,c,3\n";

test.each([
  ["mixed line ends", "from,to,length\r\na,b,2\rb,c,3"],
  ["a sep line", "sep=:\r\nfrom:to:length\na:b:2\nb:c:3"],
  ["aligned spaces", "  from  to \t length\n  a b   2 # first\n  b  c 3  \n"],
  ["tabs for alignment", "from\tto\tlength\na\t\tb\t2\nb\tc\t\t\t3\n"],
  ["spaces around quotes", '"from", "to", "length"\n "a" , "b", 2\n"b", "c", "3" '],
  ["Markdown", "| from | to | length |\n|---|:--|--:|\n| a | b | 2 |\n| b | c | 3 |"],
  ["titles", `Pipes of the town,,\nSurveyed, roughly\nYear,2020\n\n${PLAIN}`],
  ["a title as wide as the table", `Pipes, valves, and so on\n${PLAIN}`],
  ["a title of many words", "Pipes of the old town\nfrom to length\na b 2\nb c 3"],
  ["comments", '# a 5" pipe, "roughly\nfrom,to,length\n// one\na,b,2\n#b,d,9\n% two\nb,c,3'],
  ["a commented header", "# Pipes\n#from,to,length\na,b,2\nb,c,3"],
  ["a commented header with spaces", "# from the survey\n# from to length\na b 2\nb c 3"],
  ["empty rows and columns", ",,,,\n,from,,to,length,\n\n,a,,b,2,\n,,,,\n,b,,c,3,\n"],
  ["a row of units", "from,to,length\n,,[m]\na,b,2\nb,c,3"],
  ["a repeated header", "from,to,length\na,b,2\nfrom,to,length\nb,c,3"],
  ["a total and a footnote", `${PLAIN}Total,,5\n\nSource: invented`],
  ["a total with no label", `${PLAIN},,5`],
  ["a code fence", `\`\`\`csv\n${PLAIN}\`\`\`\n`],
  ["Ctrl-Z", `${PLAIN}\x1a`],
])("reads a table with %s", async (_, text) => {
  expect(await readGrid(text)).toEqual([HEADER, ...ROWS]);
});

test.each([
  ["a b 1,5\nb c 2,5", "- / a|b|1,5 / b|c|2,5"],
  ["a;b;1,5\nb;c;2,5", "- / a|b|1,5 / b|c|2,5"],
  ["Bus 1,Bus 2,5\nBus 2,Bus 3,6", "- / Bus 1|Bus 2|5 / Bus 2|Bus 3|6"],
  ["Ayr, UK;Ely, UK;3\nEly, UK;Rye;4", "- / Ayr, UK|Ely, UK|3 / Ely, UK|Rye|4"],
  ["Old Mill  Ely  3\nEly       Rye  4", "- / Old Mill|Ely|3 / Ely|Rye|4"],
  ["source,a,1\na,end,2", "- / source|a|1 / a|end|2"],
  ["a,b,n/a\nb,c,2", "- / a|b|n/a / b|c|2"],
  ["a,b\nb,c,2\nc,d", "- / a|b| / b|c|2 / c|d|"],
  ["a,b\nb,c", "- / a|b / b|c"],
  ["a,\nb,a\nc,a", "- / a| / b|a / c|a"],
  ["#1,#2,5\n#2,#3,6", "- / #1|#2|5 / #2|#3|6"],
  ["(0,0) (0,1) 5\n(0,1) (1,1) 6", "- / (0,0)|(0,1)|5 / (0,1)|(1,1)|6"],
  ["3\n1 2 5\n2 3 4", "- / 1|2|5 / 2|3|4"],
  ["3 2\n1 2 5\n2 3 4", "- / 1|2|5 / 2|3|4"],
  ["source,bus 1,5\n1,2,3\n2,3,4", "- / source|bus 1|5 / 1|2|3 / 2|3|4"],
  ["Node 1,Node 2,x\nNode 2,Node 3,4", "- / Node 1|Node 2|x / Node 2|Node 3|4"],
  ["Year,2020\n\nnode,load\na,1\nb,2", "node|load / a|1 / b|2"],
  ['node,load\nKo\u0308ln\u00a0Ost ,1\n" b ",2', "node|load / Köln Ost|1 /  b |2"],
  ['"node ","load"\n"a ","1"', "node|load / a|1"],
  ["Quelle,Senke\na,b\nb,c", "Quelle|Senke / a|b / b|c"],
  ["u,v\n1,2\n2,3", "u|v / 1|2 / 2|3"],
  ["node,2019,2020\na,1,2\nb,3,4", "node|2019|2020 / a|1|2 / b|3|4"],
  ["#,from,to\n1,a,b\n2,b,c", "#|from|to / 1|a|b / 2|b|c"],
  ["from to length (m)\na b 2", "from|to|length (m) / a|b|2"],
  ['"from" "to"\n"1" "a" "b"\n"2" "b" "c"', "column 1|from|to / 1|a|b / 2|b|c"],
  ["id,x,x\na,1,2", "id|x|x (column 3) / a|1|2"],
  ["from,to,length\n", "from|to|length"],
  ["from,to,length\na,b,2,new\nb,c", "from|to|length|column 4 / a|b|2|new / b|c||"],
  ["node,load\na,1\nb,2\nTotal,3", "node|load / a|1 / b|2"],
  ["node,load\na,1\nb,2\nTotal,7", "node|load / a|1 / b|2 / Total|7"],
  ["node,load\n#7,1\nb,2", "node|load / #7|1 / b|2"],
  ["node,load\n'=A1,1\n't Zand,2\n=\"007\",3", "node|load / =A1|1 / 't Zand|2 / 007|3"],
  ["a b {'weight': 2.5, 'pos': [1, 2]}\nb c {}", "from|to|weight|pos / a|b|2.5| / b|c||"],
])("reads %j", async (text, expected) => {
  const grid = await readGrid(text);
  expect(grid.map((row) => row?.join("|") ?? "-").join(" / ")).toBe(expected);
});

test("says what it skips, and where each row is", async () => {
  const text = 'Pipes\n\nfrom;to;length\n"a\nA";b;2\n# old\nb;c;3\nSum;;5';
  const { format, notes, tables } = await read(text);
  expect(format).toBe("CSV (semicolons)");
  expect([0, 1].map(tables[0].placeOf)).toEqual(["line 4", "line 7"]);
  expect(notes).toEqual([
    'In net, line 1 ("Pipes") is skipped as a title.',
    'In net, line 6 ("# old") is skipped as a comment.',
    'In net, line 8 ("Sum 5") is skipped as a total.',
  ]);
});

test("options override the header and the delimiter", async () => {
  expect(await readGrid(PLAIN, { header: false })).toEqual([null, HEADER, ...ROWS]);
  expect(await readGrid("a:b:2\nb:c:3", { header: true, delimiter: ":" })).toEqual(ROWS);
});

test.each([
  [`${PLAIN}c,d,1,5`, "line 4 has 4 cells, but the table has 3 columns"],
  [`${PLAIN}"c,d,1\nd,e,2`, "a quote that opens on line 4 is never closed"],
  ["first node second node length\na b 2\nb c 3", "the header on line 1 has 5 words"],
  ["a\nb\nc", "needs two columns or more"],
  ["# one, two\n# three, four", "no rows of data"],
  [",a,b,c\na,0,1,\nb,1,0,2\nc,,2,0", "distance matrix"],
  ["0 1 0\n1 0 2\n0 2 0", "distance matrix"],
  ["a b {}\nb c", "line 2 is not an edge"],
])("refuses %j", (text, message) => expect(read(text)).rejects.toThrow(message));

const dialects = fc.record({
  delimiter: fc.constantFrom(",", ";", "\t", "|", " "),
  lineEnd: fc.constantFrom("\n", "\r\n", "\r"),
  decimal: fc.constantFrom(".", ","),
  title: fc.constantFrom([], ["Pipes"], ["# Pipes, invented; 2020", ""]),
  hasHeader: fc.boolean(),
  quotesAll: fc.boolean(),
});
const oddTexts = fc.string({ unit: fc.constantFrom(..."ab é水,;|\t\n\"'#="), maxLength: 4 });
const edgeLists = fc.array(fc.tuple(oddTexts, fc.nat(), fc.nat(99_999)), { minLength: 2 });

test("a tree reads back in any dialect", () =>
  fc.assert(
    fc.asyncProperty(dialects, edgeLists, async (dialect, edges) => {
      const ids = ["root", ...edges.map(([text], at) => `n${text}${at}n`)];
      const rows = edges.map(([, parent, length], at) => [
        ids[parent % (at + 1)],
        ids[at + 1],
        String(length / 100).replace(".", dialect.decimal),
      ]);
      const quoted = (cell) =>
        dialect.quotesAll || cell.includes(dialect.delimiter) || /["\n\t]|^n.*[,;|]/.test(cell)
          ? `"${cell.replaceAll('"', '""')}"`
          : cell;
      const header = dialect.hasHeader ? [HEADER] : [];
      const lines = [...header, ...rows].map((row) => row.map(quoted).join(dialect.delimiter));
      const text = [...dialect.title, ...lines].join(dialect.lineEnd);
      expect(await readGrid(text)).toEqual([header[0] ?? null, ...rows]);
    }),
    SEEDED,
  ));

test("a NetworkX edge list reads back", () =>
  fc.assert(
    fc.asyncProperty(edgeLists, async (edges) => {
      const rows = edges.map(([, parent, length], at) => [
        `${parent}`,
        `${at}`,
        length / 7,
        "a, b",
      ]);
      const lines = rows.map(([u, v, w, name]) => `${u} ${v} {'weight': ${w}, 'name': '${name}'}`);
      expect(await readGrid(lines.join("\n"))).toEqual([["from", "to", "weight", "name"], ...rows]);
    }),
    SEEDED,
  ));

test("any text gives columns of one length and distinct names, or a clear error", () => {
  const unit = fc.constantFrom(...'a1,,;\t \n\n"#-.', "from", "to", "Total");
  return fc.assert(
    fc.asyncProperty(fc.string({ unit, maxLength: 40, size: "max" }), async (text) => {
      const outcome = await read(text).catch((error) => error);
      if (outcome instanceof Error) return void expect(outcome.code).toBe("invalid-input");
      const [{ columns }] = outcome.tables;
      expect(new Set(columns.map(({ cells }) => cells.length)).size).toBe(1);
      expect(new Set(columns.map(({ name }) => name)).size).toBe(columns.length);
    }),
    { ...SEEDED, numRuns: 2000 },
  );
});
