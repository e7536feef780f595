// Which source file imports which, in TypeScript, CSS and C++.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, extname, join, relative } from "node:path";
import { parseSync, Visitor } from "vite";

const SOURCES = ["core/include", "core/src", "wasm/bindings", "wasm/src", "web/plugins", "web/src"];
const INCLUDE_PATH = ["core/src", "core/include"];

/** Type-only and dynamic imports count too. */
function scriptSpecifiers(file, text) {
  const specifiers = [];
  const add = ({ source }) => specifiers.push(source?.value ?? source?.quasis?.[0].value.cooked);
  new Visitor({
    ImportDeclaration: add,
    ImportExpression: add,
    TSImportType: add,
    ExportAllDeclaration: add,
    ExportNamedDeclaration: add,
  }).visit(parseSync(file, text).program);
  return specifiers;
}

function scriptImports(file, text) {
  return scriptSpecifiers(file, text)
    .filter((specifier) => specifier?.startsWith("."))
    .flatMap((specifier) => {
      const [path, query] = join(dirname(file), specifier).split("?");
      // Such as a licence, which the page shows but does not run.
      if (query === "raw" || query === "url") return [];
      // The package's sources name the files that they are compiled to.
      return [".ts", ".d.ts"].map((end) => path.replace(/\.js$/, end)).find(existsSync) ?? path;
    });
}

const styleImports = (file, text) =>
  [...text.matchAll(/^@import "(\..+?)"/gm)].map(([, path]) => join(dirname(file), path));

const cppIncludes = (file, text, root) =>
  [...text.matchAll(/^\s*#\s*include\s*["<](.+?)[">]/gm)].flatMap(
    ([, path]) =>
      [dirname(file), ...INCLUDE_PATH.map((folder) => join(root, folder))]
        .map((folder) => join(folder, path))
        .find(existsSync) ?? [],
  );

const READERS = {
  ".ts": scriptImports,
  ".tsx": scriptImports,
  ".css": styleImports,
  ".cpp": cppIncludes,
  ".hpp": cppIncludes,
};

/** Every `{ from, to }` among the files of the project at `root`, as paths from there. */
export function readImports(root) {
  return SOURCES.map((folder) => join(root, folder))
    .filter(existsSync)
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
    .filter((file) => extname(file) in READERS)
    .sort()
    .flatMap((file) =>
      READERS[extname(file)](file, readFileSync(file, "utf8"), root).map((target) => ({
        from: relative(root, file),
        to: relative(root, target),
      })),
    );
}
