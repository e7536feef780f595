import * as v from "valibot";
import { packSequence, unpackSequence } from "../../../exercises/packing.ts";
import { playingIn } from "../../../exercises/playing.ts";
import { pick, type Scene, SETTING_KEYS, type Sequence } from "../../../exercises/scene.ts";
import type { View } from "../../../state/document.ts";

/** What the lecturer is composing. */
export interface Draft {
  /** Of the exercise that is made of whatever is on the screen. */
  readonly settings: View;
  /** It may have no scenes yet. */
  readonly sequence: Sequence;
}

export const BLANK: Draft = { settings: { conceal: "1" }, sequence: { title: "", scenes: [] } };

const StoredSchema = v.object({
  version: v.literal(1),
  settings: v.record(v.string(), v.string()),
  title: v.string(),
  scenes: v.optional(v.string()),
});

export function writeDraft({ settings, sequence }: Draft): string {
  const scenes = sequence.scenes.length > 0 ? packSequence(sequence) : undefined;
  return JSON.stringify({ version: 1, settings, title: sequence.title, scenes });
}

/** Throws if the text is damaged or from a newer release. */
export function readDraft(text: string): Draft {
  const { settings, title, scenes } = v.parse(StoredSchema, JSON.parse(text));
  return {
    settings: pick(settings, SETTING_KEYS),
    sequence: scenes === undefined ? { title, scenes: [] } : unpackSequence(scenes),
  };
}

/** The exercise or the sequence that is playing, to be composed again. */
export interface Offer {
  readonly changes: Partial<Draft>;
  /** The scene of the sequence that is on the screen. */
  readonly index: number | undefined;
  /** Whether taking it loses nothing of the draft. */
  readonly isHarmless: boolean;
}

/** Reading a link puts an instance's fields in one order, so the draft goes through one too. */
const areAlike = (drafted: Sequence, read: Sequence) =>
  packSequence(unpackSequence(packSequence(drafted))) === packSequence(read);

export function offerOf(screen: Scene, draft: Draft): Offer | undefined {
  const playing = playingIn(screen);
  if (playing?.type === "sequence") {
    const { sequence, index } = playing;
    const isHarmless = draft.sequence.scenes.length === 0 || areAlike(draft.sequence, sequence);
    return { changes: { sequence }, index, isHarmless };
  }
  if (playing?.type !== "exercise") return undefined;
  const settings = pick(playing.scene.view, SETTING_KEYS);
  const isHarmless = ["task", "prompt"].every(
    (key) => !draft.settings[key] || draft.settings[key] === settings[key],
  );
  return { changes: { settings }, index: undefined, isHarmless };
}
