// A packed sequence is `VERSION.CHECK.DATA`: the parts of a link to its first scene's instance,
// whose `meta` is the script `{ title, scenes: [{ view, set }] }`. So it is compressed, capped and
// checked as every link is. `set` has the instance's fields that differ from the scene before,
// with null for one that goes, so a network is stored once however many scenes show it.
//
// The short form, `s.VERSION.CHECK.DATA`, does not repeat the network of the link that it stands in:
// a lone node carries the script, and the first scene borrows the link's `nodes`, `edges` and
// `courses`.

import { encodeLink, type Instance, parseInstance, TrunklineError } from "trunkline";
import * as v from "valibot";
import { item } from "../basics/arrays.ts";
import { messageOf } from "../basics/format.ts";
import { decodeChecked, withCheck } from "../browser/link-check.ts";
import {
  excessOf,
  MOST_PROMPT_CHARACTERS,
  MOST_TITLE_CHARACTERS,
  pick,
  SCENE_KEYS,
  type Scene,
  type Sequence,
} from "./scene.ts";

type Fields = Readonly<Record<string, unknown>>;

const SHORT = "s.";
const LONE_NODE: Instance = {
  version: 1,
  nodes: [{ id: 0 }],
  edges: [],
  objective: { type: "median" },
  model: { type: "tactical", budget: 0 },
};

const text = v.string("is not text");
const textUpTo = (most: number) =>
  v.optional(v.pipe(text, v.maxLength(most, `has over ${most} characters`)), "");

const ViewSchema = v.objectWithRest(
  { task: textUpTo(MOST_TITLE_CHARACTERS), prompt: textUpTo(MOST_PROMPT_CHARACTERS) },
  text,
  "is not an object",
);
const StepSchema = v.object(
  {
    view: v.optional(ViewSchema, {}),
    set: v.optional(v.record(v.string(), v.unknown(), "is not an object"), {}),
  },
  "is not an object",
);
const ScriptSchema = v.object(
  {
    title: textUpTo(MOST_TITLE_CHARACTERS),
    scenes: v.pipe(v.array(StepSchema, "is not a list"), v.nonEmpty("is empty")),
  },
  "is missing",
);

const badLink = (message: string) => new TrunklineError("bad-link", message);

function changesBetween(before: Fields, after: Fields): Fields {
  const differs = (key: string) =>
    before[key] !== after[key] && JSON.stringify(before[key]) !== JSON.stringify(after[key]);
  const changed = Object.keys({ ...before, ...after }).filter(differs);
  return Object.fromEntries(changed.map((key) => [key, after[key] ?? null]));
}

function withNetworkOf({ nodes, edges, courses }: Instance, rest: Instance): Instance {
  return { ...rest, nodes, edges, ...(courses && { courses }) };
}

export const isShort = (packed: string) => packed.startsWith(SHORT);

/**
 * Requires at least one scene, and a sequence within the limits of scene.ts. The short form is
 * only for a link to the first scene.
 */
export function packSequence({ title, scenes }: Sequence, form?: "short"): string {
  const { meta: _, ...first } = item(scenes, 0).instance;
  const carrier = form ? LONE_NODE : first;
  const start = withNetworkOf(first, carrier);
  const steps = scenes.map(({ instance, view }, index) => ({
    view: pick(view, SCENE_KEYS),
    set: changesBetween({ ...(scenes[index - 1]?.instance ?? start) }, { ...instance }),
  }));
  const link = withCheck(encodeLink({ ...carrier, meta: { title, scenes: steps } }));
  return link.replace(/^#v(\d+)=(.*)&check=(.*)$/, `${form ? SHORT : ""}$1.$3.$2`);
}

function carrierIn(link: string): Instance {
  try {
    return decodeChecked(link).instance;
  } catch (error) {
    // The instance is validated before the check, so damage can show as a wrong field.
    const isOfField = error instanceof TrunklineError && error.code === "invalid-input";
    if (!isOfField) throw error;
    throw badLink(`This link is damaged, or its first scene is invalid: ${error.message}`);
  }
}

function readScript(meta: unknown) {
  const { success, output, issues } = v.safeParse(ScriptSchema, meta, { abortEarly: true });
  if (success) return output;
  const [{ path = [], message }] = issues;
  const [field = "scenes", index, ...inner] = path.map(({ key }) => key);
  if (typeof index !== "number") throw badLink(`The sequence’s “${field}” ${message}.`);
  const place = inner.length > 0 ? `: “${inner.at(-1)}”` : "";
  throw badLink(`Scene ${index + 1}${place} ${message}.`);
}

/** `linked` is the instance of the link. Throws an error that says what is wrong, and where. */
export function unpackSequence(packed: string, linked = LONE_NODE): Sequence {
  const [, version, check, data] = /^(?:s\.)?(\d+)\.(\w*)\.(.*)$/s.exec(packed) ?? [];
  if (!version) throw badLink("This link is damaged or cut off. Copy the whole of it again.");
  // Line breaks that mail programs put in arrive as white space.
  const link = `#v${version}=${encodeURIComponent(data ?? "")}&check=${check}`;
  const { meta, ...carrier } = carrierIn(link);
  const { title, scenes: steps } = readScript(meta);

  const start = isShort(packed) ? withNetworkOf(linked, carrier) : carrier;
  const scenes: Scene[] = [];
  let nodes = 0;
  for (const [index, { view, set }] of steps.entries()) {
    const before = scenes.at(-1)?.instance ?? start;
    nodes += (Array.isArray(set.nodes) ? set.nodes : before.nodes).length;
    const excess = excessOf(steps.length, nodes);
    if (excess) throw new TrunklineError("too-large", excess);
    try {
      scenes.push({ instance: changed(before, set), view: pick(view, SCENE_KEYS) });
    } catch (error) {
      throw badLink(`Scene ${index + 1}: ${messageOf(error)}`);
    }
  }
  return { title, scenes };
}

function changed(before: Instance, set: Fields): Instance {
  const fields = Object.entries({ ...before, ...set }).filter(([, value]) => value !== null);
  const after = parseInstance(Object.fromEntries(fields));
  // The layout is cached on these, so the network stands still from scene to scene.
  const isSameNetwork = !("nodes" in set || "edges" in set || "courses" in set);
  return isSameNetwork ? withNetworkOf(before, after) : after;
}
