// A copy of the site lists its files with their digests. So a later copy knows which files are
// ours and unchanged, and replaces or removes only those.

import { createHash } from "node:crypto";
import { lstatSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { isRecord } from "../../instance/wording.js";
import { mistake } from "../command.js";
import { INDEX, type Site } from "./built-page.js";

const LIST = ".trunkline-site.json";
/** No path in a list may lead out of its folder. */
const SITE_PATH = /^(assets\/)?[\w-][\w.-]*$/;

const digestOf = (content: Buffer) => createHash("sha256").update(content).digest("hex");

/** Undefined if nothing is there. A folder or a link matches no digest. */
function digestAt(file: string): string | undefined {
  const found = lstatSync(file, { throwIfNoEntry: false });
  return found && (found.isFile() ? digestOf(readFileSync(file)) : "no file");
}

function inTheWay(folder: string, paths: string[]) {
  const advice = "Nothing was copied. Choose another folder, or move what is in the way.";
  const files = paths.map((path) => join(folder, path)).join(", ");
  return mistake(
    `The site would replace what is not Trunkline's, or was changed: ${files}. ${advice}`,
  );
}

function earlierCopy(folder: string): Map<string, unknown> {
  const file = join(folder, LIST);
  if (digestAt(file) === undefined) return new Map();
  try {
    const { sha256 } = JSON.parse(readFileSync(file, "utf8"));
    if (isRecord(sha256)) {
      return new Map(Object.entries(sha256).filter(([path]) => SITE_PATH.test(path)));
    }
  } catch {
    // It is then no list of ours.
  }
  throw inTheWay(folder, [LIST]);
}

/** Writes nothing at all if a file that is not ours is in the way. */
export function copySite(site: Site, folder: string): void {
  const earlier = earlierCopy(folder);
  const digests = new Map([...site].map(([path, content]) => [path, digestOf(content)]));
  const foreign = [...site.keys()].filter((path) => {
    const found = digestAt(join(folder, path));
    return found !== undefined && found !== digests.get(path) && found !== earlier.get(path);
  });
  if (foreign.length > 0) throw inTheWay(folder, foreign);

  // The folder may be live, so the page comes after all that it names.
  const inOrder = [...site].sort(
    ([one], [other]) => Number(one === INDEX) - Number(other === INDEX),
  );
  for (const [path, content] of inOrder) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  for (const [path, digest] of earlier) {
    if (!site.has(path) && digestAt(join(folder, path)) === digest) rmSync(join(folder, path));
  }
  const list = JSON.stringify({ sha256: Object.fromEntries(digests) }, null, 2);
  writeFileSync(join(folder, LIST), `${list}\n`);
}
