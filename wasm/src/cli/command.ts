import { parseArgs } from "node:util";
import { TrunklineError } from "../error.js";
import { quote } from "../instance/wording.js";
import { resembles, suggest } from "../spelling.js";

export interface Command {
  name: string;
  summary: string;
  help: string;
  /** Returns the text for standard output. */
  run(args: string[]): Promise<string>;
}

export type Flags = Record<string, { type: "string" | "boolean"; multiple?: boolean }>;

export type FlagValues<Known extends Flags> = {
  [Name in keyof Known]?: Known[Name] extends { multiple: true }
    ? string[]
    : Known[Name]["type"] extends "string"
      ? string
      : boolean;
};

export const mistake = (message: string) => new TrunklineError("invalid-input", message);

/** Reads files and flags. Node's strict mode would take the -1 of `--budget -1` for a flag. */
export function parseArguments<Known extends Flags>(args: string[], flags: Known) {
  const { values, positionals, tokens } = parseArgs({
    args,
    options: flags as Flags,
    strict: false,
    tokens: true,
  });
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value } = token;
    if (!Object.hasOwn(flags, name)) {
      const meant = Object.keys(flags).find((known) => resembles(name, known));
      const advice = meant ? `Did you mean --${meant}?` : "See --help.";
      throw mistake(`There is no option ${rawName}. ${advice}`);
    }
    if (flags[name]?.type === "boolean") {
      if (value !== undefined) throw mistake(`${rawName} takes no value.`);
    } else if (value === undefined || (!token.inlineValue && value.startsWith("--"))) {
      throw mistake(`${rawName} needs a value.`);
    }
  }
  const repeated = positionals.find((file, index) => positionals.indexOf(file) < index);
  if (repeated !== undefined) throw mistake(`The file ${quote(repeated)} is named twice.`);
  return { files: positionals, values: values as FlagValues<Known> };
}

/** As `parseArguments`, for a command that needs a file. */
export function parseCall<Known extends Flags>(args: string[], flags: Known) {
  const call = parseArguments(args, flags);
  if (call.files.length === 0) throw mistake("Name a file, or - for standard input. See --help.");
  return call;
}

export function refuseBoth<Values>(values: Values, ...names: (keyof Values & string)[]): void {
  const [one, other] = names.filter((name) => values[name] !== undefined);
  if (other) throw mistake(`--${one} and --${other} exclude each other.`);
}

export function parseWord<const Word extends string>(
  flag: string,
  text: string | undefined,
  words: readonly Word[],
): Word | undefined {
  const word = words.find((known) => known === text);
  if (word !== undefined || text === undefined) return word;
  throw mistake(`--${flag} cannot be ${quote(text)}. ${suggest(text, words)}`);
}

/** No flag takes a negative number. */
export function parseAmount(flag: string, text: string): number {
  const value = /^\+?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.trim()) ? Number(text) : Number.NaN;
  if (Number.isFinite(value)) return value;
  throw mistake(`--${flag} needs a finite number ≥ 0, but got ${quote(text)}.`);
}

export const parseOptionalAmount = (flag: string, text: string | undefined) =>
  text === undefined ? undefined : parseAmount(flag, text);
