// The shape of format version 1, and the source of its JSON Schema. Each message continues a
// sentence that begins with the place of the fault.

import * as v from "valibot";
import { resembles, suggest } from "../spelling.js";
import type { Instance } from "./types.js";
import { isRecord, quote } from "./wording.js";

const MISSING = "is missing.";

function mustBe(what: string) {
  return ({ input }: { input: unknown }) => `must be ${what}, but is ${quote(input)}.`;
}

function fieldComplaint(entries: v.ObjectEntries) {
  const known = Object.keys(entries);
  return (issue: v.BaseIssue<unknown>) => {
    const field = issue.path?.[0];
    if (!field) return mustBe("an object")(issue);
    if (issue.expected === "never") return `is not a field here. ${suggest(field.key, known)}`;
    const given = isRecord(field.input) ? Object.keys(field.input) : [];
    const slip = given.find((key) => resembles(key, String(field.key)));
    return slip ? `${MISSING} Is ${quote(slip)} a misspelling?` : MISSING;
  };
}

const closed = <Entries extends v.ObjectEntries>(entries: Entries) =>
  v.strictObject(entries, fieldComplaint(entries));

/** Real networks carry attributes of their own; see attributes.ts for those that are refused. */
const open = <Entries extends v.ObjectEntries>(entries: Entries) =>
  v.looseObject(entries, fieldComplaint(entries));

type Typed = v.VariantOptions<"type">[number] & { entries: { type: { literal: string } } };

function oneOf<const Options extends readonly Typed[]>(options: Options) {
  const names = options.map((option) => option.entries.type.literal);
  return v.variant("type", options, (issue) => {
    if (!issue.path) return mustBe('an object with a "type"')(issue);
    const fault = issue.input === undefined ? MISSING : `cannot be ${quote(issue.input)}.`;
    return `${fault} ${suggest(issue.input, names)}`;
  });
}

const list = <Item extends v.GenericSchema>(item: Item) => v.array(item, mustBe("a list"));

const filledList = <Item extends v.GenericSchema>(item: Item) =>
  v.pipe(list(item), v.minLength(1, "must not be empty."));

// Bounds, unlike v.finite, can be stated in JSON Schema.
function numberIn(least: number, most: number, what: string) {
  const message = mustBe(what);
  return v.pipe(v.number(message), v.minValue(least, message), v.maxValue(most, message));
}

function wholeNumberFrom(least: number) {
  const message = mustBe(`a whole number ≥ ${least}`);
  return v.pipe(v.number(message), v.integer(message), v.minValue(least, message));
}

const text = v.string(mustBe("text"));
const filledText = v.pipe(text, v.minLength(1, "must not be empty."));
const toggle = v.boolean(mustBe("true or false"));
const finite = numberIn(-Number.MAX_VALUE, Number.MAX_VALUE, "a finite number");
const amount = numberIn(0, Number.MAX_VALUE, "a finite number ≥ 0");

const notAnId = mustBe("text or a number (quote ids of more than 15 digits)");
const id = v.union(
  [
    v.string(),
    v.pipe(
      v.number(),
      v.minValue(Number.MIN_SAFE_INTEGER, notAnId),
      v.maxValue(Number.MAX_SAFE_INTEGER, notAnId),
    ),
  ],
  mustBe("text or a number"),
);

const notAPair = "must be a pair [distance, cost].";
const cost = oneOf([
  closed({
    type: v.literal("power"),
    exponent: numberIn(Number.MIN_VALUE, Number.MAX_VALUE, "a finite number > 0"),
  }),
  closed({ type: v.literal("cover"), radius: amount }),
  closed({
    type: v.literal("piecewise"),
    points: filledList(v.strictTuple([amount, amount], notAPair)),
  }),
]);

const objective = oneOf([
  closed({ type: v.literal("median") }),
  closed({ type: v.literal("center") }),
  closed({ type: v.literal("k-centrum"), k: wholeNumberFrom(1) }),
  closed({ type: v.literal("centdian"), gamma: numberIn(0, 1, "a number from 0 to 1") }),
  closed({ type: v.literal("two-level"), k: wholeNumberFrom(1), a: amount, b: amount }),
  closed({ type: v.literal("linear") }),
  closed({ type: v.literal("custom"), lambda: list(amount) }),
  closed({ type: v.literal("trimmed"), skip: wholeNumberFrom(0), k: wholeNumberFrom(1) }),
  closed({ type: v.literal("general"), lambda: list(amount) }),
]);

const shape = {
  discrete: v.optional(toggle),
  root: v.optional(id),
  maxEnds: v.optional(wholeNumberFrom(2)),
};
const model = oneOf([
  closed({ type: v.literal("tactical"), ...shape, budget: amount }),
  closed({ type: v.literal("strategic"), ...shape, alpha: amount, beta: v.optional(amount) }),
]);

const demand = { weight: v.optional(amount), cost: v.optional(cost), label: v.optional(text) };
export const nodeSchema = open({ id, ...demand, x: v.optional(finite), y: v.optional(finite) });
export const edgeSchema = open({ from: id, to: id, length: amount });
const position = v.strictTuple([finite, finite], "must be a pair [x, y].");
const segment = closed({ edge: wholeNumberFrom(0), start: amount, end: amount });

export const facilitySchema = closed({
  nodes: v.optional(list(id)),
  segments: v.optional(list(segment)),
});
export const builtSchema = closed({ root: v.optional(id), built: list(amount) });

export const instanceSchema: v.GenericSchema<unknown, Instance> = closed({
  $schema: v.optional(text),
  version: v.optional(v.literal(1, mustBe("the number 1")), 1),
  title: v.optional(text),
  description: v.optional(text),
  meta: v.optional(v.unknown()),
  cycles: v.optional(toggle),
  nodes: filledList(nodeSchema),
  edges: list(edgeSchema),
  courses: v.optional(list(list(position))),
  crs: v.optional(filledText),
  lengthUnit: v.optional(filledText),
  objective,
  model,
  existing: v.optional(facilitySchema),
  customers: v.optional(filledList(closed({ nodes: filledList(id), ...demand }))),
  cost: v.optional(cost),
});
