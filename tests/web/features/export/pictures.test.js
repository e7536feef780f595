import { MOST_QR_CHARACTERS } from "trunkline";
import { expect, test } from "vitest";
import { escapeLatex } from "../../../../web/src/features/export/picture/latex.ts";
import { subpathsOf, within } from "../../../../web/src/features/export/picture/subpaths.ts";
import { parseAddress, qrCodeOf, worksOnlyHere } from "../../../../web/src/links/sharing.ts";

test.each([
  ["\\input{x}", "\\textbackslash{}input\\{x\\}"],
  ["50% & #1 $a_b", "50\\% \\& \\#1 \\$a\\_b"],
  ["^^5c~", "\\textasciicircum{}\\textasciicircum{}5c\\textasciitilde{}"],
  ["a--b\n\nc\u0000", "a-{}-{}b c"],
  ["α ≤ 2, Zürich", "$\\alpha$ $\\leq$ 2, Zürich"],
])("%j is text in LaTeX", (text, escaped) => {
  expect(escapeLatex(text)).toBe(escaped);
});

test("lines are cut to the picture, and those beside it dropped", () => {
  const box = { x: 0, y: 0, width: 10, height: 10 };
  const kept = subpathsOf("M-20 2h40M-9 0L0 -9M9 0v3", [2, 0, 0, 2, 0, 1]).flatMap((part) =>
    within(part, box),
  );
  expect(kept).toEqual([{ start: { x: 0, y: 5 }, steps: [[{ x: 10, y: 5 }]], isClosed: false }]);
});

test("the longest link that is promised a QR code gets the largest one", () => {
  expect(qrCodeOf("a".repeat(MOST_QR_CHARACTERS)).size).toBe(177 + 8);
  expect(qrCodeOf("a".repeat(MOST_QR_CHARACTERS + 1))).toBeUndefined();
});

test("local addresses are told from published ones, and only web addresses are taken", () => {
  const local = ["file:///a.html", "http://localhost:1/", "http://[::1]/", "http://127.0.0.2/"];
  const published = ["https://localhost.example.org/", "http://192.168.0.2/"];
  expect([...local, ...published].filter(worksOnlyHere)).toEqual(local);
  expect(["", "two words", "javascript://x"].filter(parseAddress)).toEqual([]);
});
