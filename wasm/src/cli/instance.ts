// From the files and flags of a call to its instance.

import { importNetwork } from "../files/import.js";
import { DEFAULT_MODEL_NOTE, DEFAULT_OBJECTIVE_NOTE } from "../files/network/instance.js";
import { draftInstance } from "../files/read/instance-json.js";
import type { Question, SourceFile } from "../files/shared/types.js";
import { adoptInstance, type CheckedInstance } from "../instance/parse.js";
import type { Instance, Model } from "../instance/types.js";
import { flagsFor } from "./answers.js";
import { type FlagValues, mistake } from "./command.js";
import { IMPORT_FLAGS, importOptions } from "./import-flags.js";
import { readSources } from "./input.js";
import { applyProblemFlags, PROBLEM_FLAGS, PROBLEM_HELP } from "./problem-flags.js";
import { printable } from "./terminal.js";

export const INSTANCE_FLAGS = { ...PROBLEM_FLAGS, ...IMPORT_FLAGS };
export const INSTANCE_HELP = `${PROBLEM_HELP}

Reading a network:
  "trunkline convert --help" lists the options that choose columns and settle cycles, such as
  --keep-cycles. They all work here too.`;

type Values = FlagValues<typeof INSTANCE_FLAGS>;

function describeQuestion({ text, choices }: Question): string {
  const answers = choices.flatMap(({ label, options }) => [
    `  ${flagsFor(options)}`,
    `      ${label}`,
  ]);
  return [text, "Run the command again with one of these:", ...answers].map(printable).join("\n");
}

async function importSources(sources: SourceFile[], values: Values, anyModel?: Model) {
  const outcome = await importNetwork(sources, importOptions(values));
  const needsNoModel = (values.budget ?? values.alpha ?? anyModel) !== undefined;
  const isModelNote = (note: string) => note.startsWith(DEFAULT_MODEL_NOTE);
  const notes = outcome.notes
    .filter((note) => !(needsNoModel && isModelNote(note)))
    .filter((note) => !(values.objective && note === DEFAULT_OBJECTIVE_NOTE));
  const formats = outcome.formats.map(({ file, format }) => `Read ${file} as ${format}.`);
  const lines = outcome.tables.length > 0 ? [...formats, ...notes] : notes;
  if (lines.length > 0) console.error(lines.map(printable).join("\n"));
  if (outcome.status === "question") throw mistake(describeQuestion(outcome.question));
  if (outcome.status === "fault") throw mistake(outcome.message);
  const model = anyModel && outcome.notes.some(isModelNote) ? undefined : outcome.instance.model;
  return adoptInstance(applyProblemFlags({ ...outcome.instance, model }, values, anyModel));
}

/** The files' network, with a default for whatever they and the flags leave open. */
export const importInstance = async (files: string[], values: Values): Promise<Instance> =>
  (await importSources(await readSources(files), values)).instance;

/**
 * As `importInstance`, but a lone instance gets no defaults, and flags mend it before it is checked.
 * `anyModel` serves a command to which the budget does not matter.
 */
export async function readInstance(
  files: string[],
  values: Values,
  anyModel?: Model,
): Promise<CheckedInstance> {
  const sources = await readSources(files);
  const [source, second] = sources;
  const isPlain = !second && !Object.keys(IMPORT_FLAGS).some((flag) => flag in values);
  const notes: string[] = [];
  const draft = source && isPlain && draftInstance(source, undefined, notes);
  if (!draft) return importSources(sources, values, anyModel);
  for (const note of notes) console.error(printable(note));
  return adoptInstance(applyProblemFlags(draft, values, anyModel));
}
