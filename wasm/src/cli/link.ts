import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { TrunklineError } from "../error.js";
import { quote } from "../instance/wording.js";
import { encodeLink, MOST_LINK_CHARACTERS, MOST_QR_CHARACTERS } from "../link.js";
import { type Command, mistake, parseCall } from "./command.js";
import { INSTANCE_FLAGS, INSTANCE_HELP, importInstance } from "./instance.js";
import { pageFolder } from "./page/built-page.js";

const FLAGS = { ...INSTANCE_FLAGS, base: { type: "string" } } as const;

const HELP = `Usage: trunkline link FILE... [--base URL] [OPTIONS]

Prints a link that holds the network and its problem. Nothing is uploaded.

  --base URL       where the page is published; see "trunkline site --help"
                   (default: the page in this package, which only this computer can open)

${INSTANCE_HELP}

Example:
  trunkline link roads.csv --budget 3 --base https://example.org/trunkline/`;

const ONLY_HERE = `This link works only on this computer. For others, publish the page with "trunkline site"
and give its address as --base, or serve the room with "trunkline open --host".`;

const count = (amount: number) => amount.toLocaleString("en");

function parseBase(text: string): URL {
  const address = text.includes("://") ? text : `https://${text}`;
  if (/^(https?:\/\/[^/.]|file:\/\/)/i.test(address) && URL.canParse(address))
    return new URL(address);
  const example = "https://example.org/trunkline/";
  throw mistake(`--base needs a web address, such as ${example}, but got ${quote(text)}.`);
}

async function run(args: string[]): Promise<string> {
  const { files, values } = parseCall(args, FLAGS);
  const url =
    values.base === undefined
      ? pathToFileURL(join(pageFolder(), "trunkline.html"))
      : parseBase(values.base);
  url.hash = encodeLink(await importInstance(files, values));
  const { length } = url.href;
  if (length > MOST_LINK_CHARACTERS) {
    throw new TrunklineError(
      "too-large",
      `The link is too long: it has ${count(length)} characters, and browsers take ${count(MOST_LINK_CHARACTERS)}. ` +
        'Serve the network with "trunkline open", or hand out the file that "trunkline convert" prints.',
    );
  }
  if (length > MOST_QR_CHARACTERS) {
    console.error(
      `With ${count(length)} characters the link is too long for a QR code, and mail programs may cut it. Post it on a web page.`,
    );
  }
  if (values.base === undefined) console.error(ONLY_HERE);
  return url.href;
}

export const linkCommand: Command = {
  name: "link",
  summary: "print a link that opens a network on the page",
  help: HELP,
  run,
};
