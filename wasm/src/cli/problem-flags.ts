// The flags that override or supply a file's objective and model.

import type { Model, Objective } from "../instance/types.js";
import { isRecord, quote } from "../instance/wording.js";
import { suggest } from "../spelling.js";
import {
  type FlagValues,
  mistake,
  parseAmount,
  parseOptionalAmount,
  refuseBoth,
} from "./command.js";

const text = { type: "string" } as const;
const toggle = { type: "boolean" } as const;

export const PROBLEM_FLAGS = {
  objective: text,
  k: text,
  skip: text,
  gamma: text,
  a: text,
  b: text,
  lambda: text,
  budget: text,
  alpha: text,
  beta: text,
  root: text,
  "no-root": toggle,
  "max-ends": text,
  "no-max-ends": toggle,
  discrete: toggle,
  continuous: toggle,
};

export const PROBLEM_HELP = `Objective (how the customers' costs count, from the largest down):
  --objective median                        all alike
  --objective center                        only the largest
  --objective k-centrum --k K               the K largest
  --objective centdian --gamma G            1 for the largest, 1 - G for the rest
  --objective two-level --k K --a A --b B   A for the K largest, B for the rest
  --objective linear                        falling evenly from 1
  --objective custom --lambda 3,2,1         as listed from the largest cost down, then 0; must not rise
  --objective trimmed --skip S --k K        leave out the S largest, and count the next K
  --objective general --lambda 0,2,1        as listed from the largest cost down, then 0; may rise

Model:
  --budget L       build a length of at most L (tactical); 0 finds the best point
  --alpha A        pay A for each unit of length (strategic)
  --beta B         also pay B for each unit of diameter (strategic)
  --root ID        the facility must contain this node
  --no-root        drop the file's root
  --max-ends N     the facility has at most N ends; 2 makes it a path
  --no-max-ends    drop the file's limit on ends
  --discrete       build whole edges only (the one choice on a network with cycles)
  --continuous     let the facility end inside edges (the default on a tree)`;

type Values = FlagValues<typeof PROBLEM_FLAGS>;
type Fields = Record<string, unknown>;

const ALL_PARAMETERS = ["k", "skip", "gamma", "a", "b", "lambda"] as const;
const PARAMETERS: Record<Objective["type"], (typeof ALL_PARAMETERS)[number][]> = {
  median: [],
  center: [],
  "k-centrum": ["k"],
  centdian: ["gamma"],
  "two-level": ["k", "a", "b"],
  linear: [],
  custom: ["lambda"],
  trimmed: ["skip", "k"],
  general: ["lambda"],
};

function overrideObjective(inFile: unknown, values: Values): unknown {
  const given = ALL_PARAMETERS.filter((name) => values[name] !== undefined);
  if (inFile !== undefined && values.objective === undefined && given.length === 0) return inFile;
  const old = isRecord(inFile) ? inFile : {};
  const type = values.objective ?? old.type;
  if (type === undefined) throw mistake("The file has no objective. Try --objective median.");
  const wanted = Object.entries(PARAMETERS).find(([name]) => name === type)?.[1];
  if (!wanted) {
    const advice = suggest(type, Object.keys(PARAMETERS));
    throw mistake(`There is no objective ${quote(type)}. ${advice}`);
  }
  const stray = given.find((name) => !wanted.includes(name));
  if (stray) throw mistake(`--${stray} does not apply to the objective ${type}. See --help.`);

  const objective: Fields = type === old.type ? { ...old } : { type };
  for (const name of wanted) {
    const numbers = values[name];
    if (numbers === undefined) objective[name] = old[name];
    else if (name !== "lambda") objective[name] = parseAmount(name, numbers);
    else objective[name] = numbers.split(",").map((entry) => parseAmount(name, entry));
    if (objective[name] === undefined) throw mistake(`The objective ${type} needs --${name}.`);
  }
  return objective;
}

function overrideModel(inFile: unknown, values: Values, fallback?: Model): Fields {
  refuseBoth(values, "budget", "alpha");
  refuseBoth(values, "discrete", "continuous");
  refuseBoth(values, "root", "no-root");
  refuseBoth(values, "max-ends", "no-max-ends");
  const old = isRecord(inFile) ? inFile : {};
  const { budget, alpha, beta, ...shape } = old;
  let model = { ...old };
  if (values.budget !== undefined) {
    model = { ...shape, type: "tactical", budget: parseAmount("budget", values.budget) };
  } else if (values.alpha !== undefined) {
    model = { ...shape, type: "strategic", alpha: parseAmount("alpha", values.alpha), beta };
  } else if (!isRecord(inFile)) {
    if (!fallback) throw mistake("The file has no model. Give --budget or --alpha.");
    model = { ...fallback };
  }
  if (values.beta !== undefined) {
    if (model.type === "tactical") throw mistake("--beta needs the strategic model: give --alpha.");
    model.beta = parseAmount("beta", values.beta);
  }
  if (values.discrete || values.continuous) model.discrete = values.discrete ?? false;
  if (values.root !== undefined || values["no-root"]) model.root = values.root;
  if (values["max-ends"] !== undefined || values["no-max-ends"]) {
    model.maxEnds = parseOptionalAmount("max-ends", values["max-ends"]);
  }
  return model;
}

/** `fallback` serves where neither the file nor the flags give a model. */
export function applyProblemFlags(contents: unknown, values: Values, fallback?: Model): unknown {
  // What is not an instance of this version gets the validator's better message.
  if (!isRecord(contents) || (contents.version ?? 1) !== 1 || !contents.nodes) return contents;
  const model = overrideModel(contents.model, values, fallback);
  if (contents.cycles === true && contents.model === undefined) model.discrete ??= true;
  return {
    ...contents,
    objective: overrideObjective(contents.objective, values),
    model,
  };
}
