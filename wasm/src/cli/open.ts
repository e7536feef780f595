import { createServer } from "node:http";
import { isIP } from "node:net";
import { quote } from "../instance/wording.js";
import { type Command, mistake, parseArguments } from "./command.js";
import { INSTANCE_FLAGS, INSTANCE_HELP, importInstance } from "./instance.js";
import { openBrowser } from "./page/browser.js";
import { readSite } from "./page/built-page.js";
import { EVERY_ADDRESS, placeFor, terminalCode } from "./page/room.js";
import { servedSite } from "./page/served-site.js";
import { answerFrom, listen, USUAL_PORT } from "./page/server.js";

const FLAGS = {
  ...INSTANCE_FLAGS,
  host: { type: "string" },
  port: { type: "string" },
  "no-open": { type: "boolean" },
} as const;

const LAST_PORT = 65_535;

const HELP = `Usage: trunkline open [FILE...] [OPTIONS]

Serves the page to this computer, with the files' network loaded, and opens the browser.
It serves nothing else, and runs until Ctrl-C.

Serving:
  --host           serve everyone on this computer's network, and print a QR code
  --host=NAME      the same, under this name or IP address of the computer
  --port N         0 for any free one (default: ${USUAL_PORT}, or the next that is free)
  --no-open        start no browser

${INSTANCE_HELP}

Examples:
  trunkline open
  trunkline open roads.csv --budget 3 --host`;

/** `--host` may stand alone, even before a file, so only an IP address counts as its value. */
const withHostValue = (args: string[]) =>
  args.map((arg, at) => {
    const next = args[at + 1] ?? "";
    const hasValue = isIP(next) || next === "localhost";
    return arg === "--host" && !hasValue ? `--host=${EVERY_ADDRESS}` : arg;
  });

function parsePort(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) <= LAST_PORT) return Number(text);
  throw mistake(`--port needs a whole number from 0 to ${LAST_PORT}, but got ${quote(text)}.`);
}

async function run(args: string[]): Promise<string> {
  const { files, values } = parseArguments(withHostValue(args), FLAGS);
  const stray = Object.keys(INSTANCE_FLAGS).find((flag) => flag in values);
  if (stray && files.length === 0) throw mistake(`--${stray} needs a file to apply to.`);
  const wantedPort = parsePort(values.port);
  const { listenOn, name, isForRoom, notes } = placeFor(values.host);
  const site = readSite();
  const instance = files.length > 0 ? await importInstance(files, values) : undefined;

  const server = createServer();
  const address = new URL(`http://${name}:${await listen(server, listenOn, wantedPort)}`).href;
  const room = isForRoom ? address : undefined;
  server.on("request", answerFrom(servedSite(site, { instance, room }), { isForRoom }));
  process.once("SIGINT", () => server.close().closeAllConnections());

  for (const note of notes) console.error(note);
  if (!values["no-open"]) openBrowser(address);
  if (!room) return `Trunkline is at ${address}\nOnly this computer can open it. Ctrl-C stops it.`;
  const hasColours = process.stdout.isTTY && process.stdout.hasColors();
  return `${terminalCode(room, hasColours)}
Trunkline is at ${room}
Everyone who can reach this computer can open it. Ctrl-C stops it.`;
}

export const openCommand: Command = {
  name: "open",
  summary: "show a network on the page, here or to the whole room",
  help: HELP,
  run,
};
