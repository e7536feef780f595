import fc from "fast-check";
import { expect, test } from "vitest";
import { readNewick } from "../../../../wasm/dist/files/read/newick.js";
import { column, edgesOf, notesOf, SEEDED } from "../readings.js";

const read = (text, options) => readNewick(text, "t.nwk", options);
const idsOf = (text) => column(read(text), "nodes", "id");

test("lengths may have exponents or be missing, and the root's is left out", () => {
  const reading = read("((a:1.5E-1,b)c: [note] 2,d:)r:75;");
  expect(edgesOf(reading)).toEqual([
    ["r", "c", 2],
    ["c", "a", 0.15],
    ["c", "b", null],
    ["r", "d", null],
  ]);
  expect(notesOf(reading)).toContain("root's own length, 75");
});

test.each([
  ["apostrophes in bare labels", "(o'hare,d'arcy)r;", ["r", "o'hare", "d'arcy"]],
  ["quotations", "('a, (b);','it''s')r;", ["r", "a, (b);", "it's"]],
  ["wrapped lines", "(Ma\r\nple,'red \noak')r;", ["r", "Maple", "red oak"]],
  ["comments", "[&R] (a[x; 'y' [z]],b)r[100];", ["r", "a", "b"]],
  ["support values", "((a,b)95,(c,d)0.9/80);", ["node 1", "node 2", "a", "b", "node 5", "c", "d"]],
  ["a numbered tree", "((3,4)2,5)1;", ["1", "2", "3", "4", "5"]],
  ["repeated labels", "(a,a,'a (2)')r;", ["r", "a", "a (3)", "a (2)"]],
  ["single children and stray text", "80(((a)));", ["node 1", "node 2", "node 3", "a"]],
])("reads %s", (_, text, ids) => expect(idsOf(text)).toEqual(ids));

test("one of several trees can be chosen", () => {
  const text = "(a,b)r;\n(c,d)s;\n";
  expect(read(text).networkCount).toBe(2);
  expect(column(read(text, { network: 2 }), "nodes", "id")).toEqual(["s", "c", "d"]);
  expect(() => read(text, { network: 3 })).toThrow("no network 3");
});

test.each([
  ["(a,\n(b,c);", 'line 2, column 6: the tree ends with 1 "(" still open'],
  ["(a,b));", 'line 1, column 6: expected ";"'],
  ["(a:x,b);", 'line 1, column 4: the branch length "x"'],
  ["(a,'b);", "line 1, column 4: this quotation is never closed"],
  ["(a,b[);", "line 1, column 5: this comment is never closed"],
])("names the place of the fault in %j", (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test("depth overflows no stack, and is refused beyond the limit", () => {
  expect(idsOf(`${"(".repeat(50_000)}a${")".repeat(50_000)};`)).toHaveLength(50_001);
  expect(() => read("(".repeat(2_000_000))).toThrow("more than");
});

test("any tree that is written is read back", () => {
  const node = fc.record({
    parent: fc.nat(),
    name: fc.string({ unit: fc.constantFrom(..."ab'\"()[],:; é") }),
    length: fc.option(fc.double({ min: 0, noNaN: true, noDefaultInfinity: true })),
    filler: fc.constantFrom("", " ", "\n", "[a;'(]"),
  });
  const property = fc.property(fc.array(node, { minLength: 2, maxLength: 30 }), (nodes) => {
    const idOf = (i) => `${nodes[i].name}#${i}`;
    const expected = [];
    const write = (i) => {
      const { length, filler } = nodes[i];
      const children = nodes.flatMap(({ parent }, j) => {
        if (j === 0 || parent % j !== i) return [];
        expected.push([idOf(i), idOf(j), nodes[j].length]);
        return write(j);
      });
      const label = `'${idOf(i).replaceAll("'", "''")}'`;
      const parts = [
        children.length ? `(${children})` : "",
        label,
        length === null ? "" : `:${length}`,
      ];
      return parts.join(filler);
    };
    expect(edgesOf(read(`${write(0)};`))).toEqual(expected);
  });
  fc.assert(property, SEEDED);
});

test("any text gives a tree or a message with a place", () => {
  const property = fc.property(
    fc.string({ unit: fc.constantFrom(..."((()),,:a1'[] ") }),
    (text) => {
      let reading;
      try {
        reading = read(`(${text});`);
      } catch (error) {
        expect(error.message).toMatch(/^t\.nwk, line 1, column \d+: /);
        return;
      }
      expect(new Set(column(reading, "nodes", "id")).size).toBe(edgesOf(reading).length + 1);
    },
  );
  fc.assert(property, SEEDED);
});
