import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

const FENCE = /^```(\w*)\n([\s\S]*?)^```$/gm;

export function readPage(path) {
  const text = readFileSync(join(ROOT, path), "utf8");
  const blocks = Array.from(text.matchAll(FENCE), ([, language, code]) => ({
    path,
    language,
    code,
  }));
  return { path, blocks, prose: text.replace(FENCE, "") };
}

const docs = readdirSync(join(ROOT, "docs"), { recursive: true }).filter((name) =>
  name.endsWith(".md"),
);
export const PAGES = ["README.md", ...docs.map((name) => `docs/${name}`)].map(readPage);
