import assert from "node:assert/strict";
import { deflateRawSync } from "node:zlib";
import { createSolver, decodeLink, encodeLink, parseInstance, TrunklineError } from "trunkline";
import {
  importNetwork,
  writeEdgeCsv,
  writeGeoJson,
  writeGraphml,
  writeInstance,
  writeNodeCsv,
} from "trunkline/files";
import { zip } from "../files/workbooks.js";
import { INSTANCES, NETWORKS, WORKBOOK } from "./inputs.js";
import { mutateBytes, mutateJson } from "./mutations.js";

const MOST_QUESTIONS = 12;
const DONORS = Object.values(NETWORKS).flat();
const solver = await createSolver();

function mutate(text, dice) {
  const isJson = /^[[{]/.test(text);
  return isJson && dice.below(3) > 0
    ? mutateJson(text, dice)
    : mutateBytes(text, dice, dice.pick(DONORS));
}

/** Answers each question by keeping the cycles if so told, or with its first choice. Gives no instance for a fault. */
export async function openSources(files, keepsCycles = false) {
  const options = {};
  for (let asked = 0; asked < MOST_QUESTIONS; asked++) {
    const { status, instance, question, message } = await importNetwork(files, options);
    if (status === "ready") return instance;
    if (status === "fault") return assert.match(message, /\w/);
    const keeps = question.choices.find((choice) => keepsCycles && choice.options.keepCycles);
    Object.assign(options, (keeps ?? question.choices[0]).options);
  }
  assert.fail("The questions do not end.");
}

const openFiles = (contents, keepsCycles) =>
  openSources(
    contents.map((content, at) => ({ name: `file ${at + 1}`, content })),
    keepsCycles,
  );

const filesTarget = (texts) => ({
  make(dice) {
    const damaged = dice.below(texts.length);
    return texts.map((text, at) => (at === damaged ? mutate(text, dice) : text));
  },
  open: openFiles,
});

const openLink = (link) => decodeLink(link).instance;

/** By name: `make(dice)` gives a damaged input, and `open(input)` its instance, if it has one. */
export const TARGETS = {
  instance: {
    make: (dice) => mutateJson(dice.pick(INSTANCES), dice),
    open: (text) => parseInstance(JSON.parse(text)),
  },
  link: {
    make: (dice) =>
      String(mutateBytes(encodeLink(JSON.parse(dice.pick(INSTANCES)), { a: "b" }), dice)),
    open: openLink,
  },
  "JSON in a link": {
    make: (dice) =>
      `#v1=${deflateRawSync(mutate(dice.pick(INSTANCES), dice)).toString("base64url")}`,
    open: openLink,
  },
  workbook: { make: (dice) => [mutateBytes(zip(WORKBOOK), dice)], open: openFiles },
  "XML in a workbook": {
    make(dice) {
      const path = dice.pick(Object.keys(WORKBOOK));
      return [zip({ ...WORKBOOK, [path]: mutate(WORKBOOK[path], dice) })];
    },
    open: openFiles,
  },
  ...Object.fromEntries(
    Object.entries(NETWORKS).map(([name, texts]) => [name, filesTarget(texts)]),
  ),
  ...Object.fromEntries(
    ["CSV with units and a cycle", "CSV of links both ways"].map((name) => [
      `${name}, keeping cycles`,
      { ...filesTarget(NETWORKS[name]), open: (contents) => openFiles(contents, true) },
    ]),
  ),
};

/** Whatever opens must be solved, shared and exported. */
function use(instance) {
  // The one valid instance that no method takes: a continuous model with an extension or cycles.
  if (!solver.methods(instance)[0].applies) instance.model.discrete = true;
  const result = solver.solve(instance);
  assert.equal(result.status, "optimal");
  assert.ok(Number.isFinite(result.value));
  assert.equal(decodeLink(encodeLink(instance)).instance.nodes.length, instance.nodes.length);
  for (const write of [writeInstance, writeNodeCsv, writeEdgeCsv, writeGraphml, writeGeoJson]) {
    write(instance, result);
  }
}

/** "solved", "fault", "overflow" or the code of a refusal. Throws on any other outcome. */
export async function outcomeOf(open, input) {
  let instance;
  try {
    instance = await open(input);
  } catch (error) {
    if (error instanceof TrunklineError && error.code !== "internal") return error.code;
    throw error;
  }
  if (!instance) return "fault";
  try {
    use(instance);
  } catch (error) {
    // Only the solver knows whether lengths and weights that are each finite overflow together.
    if (error instanceof TrunklineError && /too large to compute/.test(error.message))
      return "overflow";
    throw error;
  }
  return "solved";
}
