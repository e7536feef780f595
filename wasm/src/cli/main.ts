#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { type ErrorCode, messageOf, TrunklineError } from "../error.js";
import { quote } from "../instance/wording.js";
import { suggest } from "../spelling.js";
import { type Command, mistake } from "./command.js";
import { convertCommand } from "./convert.js";
import { curveCommand } from "./curve.js";
import { linkCommand } from "./link.js";
import { modelCommand } from "./model.js";
import { openCommand } from "./open.js";
import { siteCommand } from "./site.js";
import { solveCommand } from "./solve.js";
import { printable } from "./terminal.js";

const COMMANDS: Command[] = [
  solveCommand,
  curveCommand,
  modelCommand,
  convertCommand,
  openCommand,
  linkCommand,
  siteCommand,
];

/** Failures that are not the caller's mistake. */
const OUR_FAULTS: ErrorCode[] = ["load-failed", "out-of-memory", "internal"];

const HELP = `Place a tree-shaped facility on a network, under the ordered median objective.

Usage: trunkline COMMAND FILE... [OPTIONS]

Commands:
${COMMANDS.map(({ name, summary }) => `  ${name.padEnd(10)}${summary}`).join("\n")}

A FILE is an instance in JSON, or a network in any format that convert --help lists.
To try it, put this table of edges in roads.csv:
  from,to,length
  a,b,2
  b,c,1
  b,d,4

Examples:
  trunkline solve roads.csv --objective median --budget 3
  trunkline solve roads.csv --objective center --alpha 0.4 --discrete --json
  trunkline curve roads.csv --objective median
  trunkline open roads.csv

"trunkline COMMAND --help" explains a command, and "trunkline --version" prints the version.
Exit status: 0 for a result, 2 for a mistake in the input or the call or for a question about
the input, 1 for any other failure.`;

function version(): string {
  const manifest = new URL("../../../package.json", import.meta.url);
  return JSON.parse(readFileSync(manifest, "utf8")).version;
}

const isHelp = (arg: string) => arg === "--help" || arg === "-h";

async function dispatch([name, ...args]: string[]): Promise<string> {
  if (name === undefined) throw mistake(`Name a command.\n\n${HELP}`);
  if (name === "--version") return version();
  if (name === "help" || isHelp(name)) return args[0] ? dispatch([args[0], "--help"]) : HELP;
  const command = COMMANDS.find((known) => known.name === name);
  if (!command) {
    const names = COMMANDS.map((known) => known.name);
    throw mistake(`There is no command ${quote(name)}. ${suggest(name, names)}`);
  }
  return args.some(isHelp) ? command.help : command.run(args);
}

function fail(error: unknown): void {
  console.error(`trunkline: ${messageOf(error).split("\n").map(printable).join("\n")}`);
  process.exitCode = error instanceof TrunklineError && !OUR_FAULTS.includes(error.code) ? 2 : 1;
}

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may leave once it has seen enough.
  if (error.code !== "EPIPE") fail(error);
});

dispatch(process.argv.slice(2)).then((output) => process.stdout.write(`${output}\n`), fail);
