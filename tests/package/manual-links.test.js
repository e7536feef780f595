import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { PAGES, ROOT, readPage } from "./manual.js";
import { CODE, missingSources, SOURCE_FILES } from "./manual-sources.js";

const captures = (text, pattern) => Array.from(text.matchAll(pattern), ([, first]) => first);

/** As GitHub makes them from headings. */
const anchorsOf = ({ prose }) =>
  captures(prose.toLowerCase(), /^#+ (.*)/gm).map((heading) =>
    heading.replace(/[^\p{L}\p{N} _-]/gu, "").replaceAll(" ", "-"),
  );

const linksOf = ({ path, prose }) =>
  captures(prose, /\]\((?!https?:)([^)]+)\)/g).map((link) => {
    const [file, anchor] = link.split("#");
    return { target: file ? join(dirname(path), file) : path, anchor };
  });

const exists = (path) => existsSync(join(ROOT, path));

test.each(PAGES)("the links of $path lead somewhere", (page) => {
  const isBroken = ({ target, anchor }) =>
    !exists(target) || (anchor && !anchorsOf(readPage(target)).includes(anchor));
  expect(linksOf(page).filter(isBroken)).toEqual([]);
});

test.each(PAGES)("the source files that $path names exist", ({ prose }) => {
  expect(missingSources(prose)).toEqual([]);
});

test.each([
  "core/src/nowhere.cpp",
  "src/solve.cpp/",
  "wasm/core/src",
  "nowhere/search",
  "nowhere/",
  "nowhere.ts",
  "olve.cpp",
])("the made-up path %s is reported", (path) => {
  expect(missingSources(`See \`${path}\` and \`src/solve\`.`)).toEqual([path]);
});

test("the pages that the source names exist", () => {
  const named = SOURCE_FILES.filter((path) => CODE.test(path)).flatMap((path) =>
    captures(readFileSync(join(ROOT, path), "utf8"), /\b(docs\/[\w/-]+\.md)/g),
  );
  expect(named).not.toEqual([]);
  expect(named.filter((path) => !exists(path))).toEqual([]);
});

test("each page can be reached from the README", () => {
  const reached = new Set(["README.md"]);
  for (const path of reached) {
    for (const { target } of linksOf(readPage(path)))
      if (target.endsWith(".md")) reached.add(target);
  }
  expect(PAGES.map(({ path }) => path).filter((path) => !reached.has(path))).toEqual([]);
});
