import { expect, test } from "vitest";
import { asked, imported } from "../importing.js";
import { read } from "../reading.js";

const trees = (commands, before = "") => `#NEXUS|${before}|begin trees;|${commands}|end;`;

test.each([
  [
    "BEAST",
    "Translate|1 wren,|2 lark|;|tree STATE_0 [&lnP=-3.5,a=1] = [&R] (1[&r={1,2}]:[&s=1]2,2:3.0):0.0;",
  ],
  [
    "MrBayes",
    '[ID: 7; it\'s [nested]]translate 1\twren, 2\tlark,;tree gen.0=[&U](1[&p(%)="9"]:2e+00[&m=1],2:3);',
  ],
  ["PAUP", "TRANSLATE a 'wren', b lark [a comment];|TREE * 'my = tree' = (a:2,b:3);"],
  ["a remark before the block", "tree t = (wren:2,lark:3);", "written by hand, x = 1"],
  ["HyPhy", "TREE tree = (wren:2{Foreground},lark:3);"],
  ["no translation", "Title 'Trees; mine';|LINK Taxa = birds;|UTREE one = (wren:2,lark:3);"],
  [
    "positions",
    "tree one = (1:2,2:3);",
    "begin taxa; dimensions ntax=2; taxlabels wren[&!color=#f00] 'lark'; end;",
  ],
  [
    "other blocks",
    "tree one = (wren:2,lark:3);",
    "begin data; matrix 5'end AC{GT}(A,C) 'x; tree' A; end; begin paup; tree a = (b,c); end;",
  ],
])("reads %s", async (_, commands, before) => {
  expect((await imported(trees(commands, before))).edges).toBe("node 1-wren:2 node 1-lark:3");
});

test("keeps quoted names whole, and does not translate support values", async () => {
  const text = trees("translate 1 'O''Hara, a; b', 2 H1N1(2009), 3 c; tree t = ((1,2)1,3);");
  expect(Object.keys((await imported(text)).weights)).toEqual([
    "node 1",
    "node 2",
    "O'Hara, a; b",
    "H1N1(2009)",
    "c",
  ]);
});

test("taxa whose names are numbers keep them", async () => {
  const text = trees("tree t = (1:2,2:3);", "begin taxa; taxlabels 2 1; end;");
  expect((await imported(text)).edges).toBe("node 1-1:2 node 1-2:3");
});

test("asks which of several trees, each with its own block's names", async () => {
  const text = `${trees("translate 1 a, 2 b; tree t = (1,2);")}|begin trees; tree u = (1:4,c:5);`;
  expect((await (await asked("network", text)).answer(1)).edges).toBe("node 1-1:4 node 1-c:5");
});

test.each([
  ["#NEXUS|begin data; matrix a ACGT; end;", "no tree in a TREES block"],
  [trees("translate 1 a|2 b;"), 'net, line 5, column 1: expected "," or ";"'],
  [trees("translate 1 a, 1 b;"), 'names "1" twice'],
  [trees("tree t (a,b);"), 'line 4, column 10: expected "="'],
  [trees("tree t = ((a,b);"), "line 4, column 16: the tree ends"],
  ["#NEXUS|begin trees; translate 1 a,", "gives no name"],
])("refuses %j", (text, message) =>
  expect(read(text.replaceAll("|", "\n"))).rejects.toThrow(message),
);
