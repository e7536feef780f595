import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { TrunklineError } from "../../error.js";

/** By each file's path within the site, with forward slashes. */
export type Site = ReadonlyMap<string, Buffer>;

export const INDEX = "index.html";

/** The folder of the page that comes with the package. */
export function pageFolder(): string {
  const folder = fileURLToPath(new URL("../../../../web/dist", import.meta.url));
  if (existsSync(join(folder, INDEX))) return folder;
  const message = 'The page is not built. In a checkout, run "npm run build".';
  throw new TrunklineError("load-failed", message);
}

function pathsUnder(folder: string, prefix = ""): string[] {
  return readdirSync(join(folder, prefix), { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? pathsUnder(folder, `${prefix}${entry.name}/`) : prefix + entry.name,
  );
}

export function readSite(): Site {
  const folder = pageFolder();
  return new Map(pathsUnder(folder).map((path) => [path, readFileSync(join(folder, path))]));
}
