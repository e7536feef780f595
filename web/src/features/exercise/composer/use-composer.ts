import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { item } from "../../../basics/arrays.ts";
import {
  excessIn,
  pick,
  SCREEN_KEYS,
  type Scene,
  SETTING_KEYS,
  titleOf,
} from "../../../exercises/scene.ts";
import type { View } from "../../../state/document.ts";
import { usePlayground } from "../../../state/playground.ts";
import { type Draft, type Offer, offerOf } from "./draft.ts";
import { changeDraft, draft } from "./kept-draft.ts";

/** What was just done or refused. It stands until the next change. */
interface Remark {
  readonly title: string;
  readonly message: string;
  /** What Undo brings back. */
  readonly before?: Draft;
}

/** The draft, the scene of it that the form shows, and all that can be done to them. */
export function useComposer() {
  const { document } = usePlayground();
  const screen = document.snapshot.value;
  const { settings, sequence } = draft.value;
  const { scenes } = sequence;
  const [chosen, choose] = useState<number>();
  const [remark, setRemark] = useState<Remark>();
  const [offer, setOffer] = useState(() => offerOf(screen, draft.peek()));
  // Another tab may have shortened the sequence.
  const index = chosen !== undefined && chosen < scenes.length ? chosen : undefined;

  // The prompt takes the place of the description, which often gives the answer away.
  const { description: _, ...instance } = screen.instance;
  const withScreen = (view: View): Scene => ({
    instance,
    view: { ...pick(view, SETTING_KEYS), ...pick(screen.view, SCREEN_KEYS) },
  });
  const onScreen = useMemo(() => withScreen(settings), [screen, settings]);
  const scene = index === undefined ? onScreen : item(scenes, index);

  /** With `loss`, the change says what it took away and can be undone. */
  function change(changes: Partial<Draft>, next: number | undefined, loss?: string): void {
    setRemark(loss ? { title: loss, message: "", before: draft.peek() } : undefined);
    changeDraft(changes);
    choose(next);
  }
  function setScenes(next: readonly Scene[], at: number | undefined, loss?: string): boolean {
    const excess = excessIn(next);
    if (excess) setRemark({ title: "The sequence is full", message: excess });
    else change({ sequence: { ...sequence, scenes: next } }, at, loss);
    return !excess;
  }
  function take({ changes, index, isHarmless }: Offer): void {
    change(changes, index, isHarmless ? undefined : "Your draft was replaced");
    setOffer(undefined);
  }
  useLayoutEffect(() => {
    if (offer?.isHarmless) take(offer);
  }, []);

  return {
    sequence,
    onScreen,
    /** Of the scene in the form. Without one, that is the exercise on the screen. */
    index,
    scene,
    remark,
    choose,
    takeOffer: offer && !offer.isHarmless ? () => take(offer) : undefined,
    undo: () => change(remark?.before ?? {}, index),
    rename: (title: string) => change({ sequence: { ...sequence, title } }, index),

    setView(view: View): void {
      if (index === undefined) change({ settings: pick(view, SETTING_KEYS) }, index);
      else setScenes(scenes.with(index, { ...scene, view }), index);
    },

    /** The texts move into the sequence, and the rules stay for the next scene. */
    add(): void {
      if (!setScenes([...scenes, onScreen], scenes.length)) return;
      changeDraft({ settings: { ...settings, task: "", prompt: "" } });
    },

    move(from: number, to: number): void {
      if (scenes[to]) setScenes(scenes.toSpliced(from, 1).toSpliced(to, 0, item(scenes, from)), to);
    },

    remove(at: number): void {
      const next = scenes.length > 1 ? Math.max(at - 1, 0) : undefined;
      setScenes(scenes.toSpliced(at, 1), next, `“${titleOf(item(scenes, at))}” was removed`);
    },

    clear: () =>
      change({ sequence: { title: "", scenes: [] } }, undefined, "The sequence was cleared"),

    /** Gives a scene the network and the problem that are on the screen. */
    retake(at: number): void {
      const next = scenes.with(at, withScreen(item(scenes, at).view));
      setScenes(next, at, `Scene ${at + 1} has the screen’s problem now`);
    },

    /** Puts a scene's network and problem on the screen, with every control free. */
    openFreely: () => document.open(scene.instance, pick(scene.view, SCREEN_KEYS)),
  };
}

export type Composing = ReturnType<typeof useComposer>;
