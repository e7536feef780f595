import { type Command, mistake, parseArguments } from "./command.js";
import { readSite } from "./page/built-page.js";
import { copySite } from "./page/copy-site.js";
import { printable } from "./terminal.js";

const HELP = `Usage: trunkline site FOLDER

Copies the page into a folder, for any path of any static host. Run it again to update the copy.
It replaces and removes only its own unchanged files, and copies nothing if another is in the way.

Example:
  trunkline site public/trunkline
  trunkline link roads.csv --base https://example.org/trunkline/`;

const WRITE_FAULTS: Record<string, string> = {
  EACCES: "permission is denied",
  EROFS: "it is read-only",
  ENOTDIR: "a file stands where a folder is needed",
  EEXIST: "a file stands where a folder is needed",
};

async function run(args: string[]): Promise<string> {
  const [folder, second] = parseArguments(args, {}).files;
  if (!folder || second !== undefined) throw mistake("Name one folder. See --help.");
  const site = readSite();
  try {
    copySite(site, folder);
  } catch (error) {
    const fault = WRITE_FAULTS[(error as NodeJS.ErrnoException).code ?? ""];
    throw fault ? mistake(`Cannot copy the site to ${folder}: ${fault}.`) : error;
  }
  return `Copied ${site.size} files to ${printable(folder)}.
Put that folder on a static host, and give its address to "trunkline link" as --base.`;
}

export const siteCommand: Command = {
  name: "site",
  summary: "copy the page to a folder, for a static host",
  help: HELP,
  run,
};
