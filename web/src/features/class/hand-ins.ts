// From the links that were found to one hand-in each, read against the exercise that was set.

import { type DecodedLink, decodeLink, type Instance } from "trunkline";
import { item } from "../../basics/arrays.ts";
import { messageOf } from "../../basics/format.ts";
import { printable } from "../../basics/text.ts";
import { networkOfInstance } from "../../drawing/network.ts";
import { type HandedIn, readHandIn } from "../../exercises/reading.ts";
import type { Sequence } from "../../exercises/scene.ts";
import { differencesBetween, type ProblemPart } from "../../problem/identity.ts";
import { type History, readAttempt } from "../../sketch/attempt.ts";
import type { Sketch } from "../../sketch/sketch.ts";
import type { FoundLink } from "./finding/links.ts";

interface Reading {
  /** Links that hand in the same have the same key, whatever else they hold. */
  readonly key: string;
  /** Empty if nothing tells it. */
  readonly name: string;
  /** An index into the exercise's scenes. */
  readonly scene: number;
  /** How the problem in the link differs from the one that was set. */
  readonly differences: readonly ProblemPart[];
  readonly isCut: boolean;
  /** On the exercise's network. Without it, there is a fault. */
  readonly line?: { readonly text: string; readonly sketch: Sketch; readonly history: History };
  readonly fault?: string;
}

export interface HandIn extends Reading {
  /** From 1, in the order in which they were found. */
  readonly number: number;
}

const FAULTS = {
  cut: "The link’s end is cut off, and the line with it.",
  empty: "The link holds no line.",
  elsewhere: "The line is on other edges or lengths, so it has no cost here.",
};

/** A link that holds no attempt and no name, as the exercise's own does. */
const isHandout = ({ fault, name, differences }: Reading) =>
  fault === FAULTS.empty && name === "" && differences.length === 0;

function remembered<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    const value = known.get(key) ?? compute(key);
    known.set(key, value);
    return value;
  };
}

/** Reads each link once, and each problem once, as nearly all links hold the same. */
export function createReader({ scenes }: Sequence) {
  const networkOf = remembered((scene: number) => networkOfInstance(item(scenes, scene).instance));
  const instanceIn = remembered((data: string) => decodeLink(data).instance);
  const differencesOf = remembered((instance: Instance) =>
    scenes.map((set) => differencesBetween(set.instance, instance)),
  );

  function decode(fragment: string): DecodedLink {
    const data = fragment.replace(/&.*/, "");
    const view = Object.fromEntries(new URLSearchParams(fragment.slice(data.length)));
    return { instance: instanceIn(data), view };
  }

  function lineIn({ attempt, isCut }: HandedIn, scene: number, isElsewhere: boolean) {
    const { sketch, history, fault } = readAttempt(networkOf(scene), attempt);
    if (attempt && sketch.ends.length > 0) return { line: { text: attempt, sketch, history } };
    if (isCut) return { fault: FAULTS.cut };
    return { fault: fault && isElsewhere ? FAULTS.elsewhere : (fault ?? FAULTS.empty) };
  }

  /** The scene that the link names, or else the first with its problem. */
  function sceneOf({ instance, scene }: HandedIn, isNamed: boolean): number {
    if (isNamed && scenes[scene]) return scene;
    return Math.max(
      differencesOf(instance).findIndex(({ length }) => length === 0),
      0,
    );
  }

  const read = remembered((fragment: string): Reading => {
    const parameters = new URLSearchParams(fragment);
    const name = printable(parameters.get("name") ?? "");
    try {
      const handed = readHandIn(fragment, decode);
      const scene = sceneOf(handed, parameters.has("scene"));
      const differences = item(differencesOf(handed.instance), scene);
      const line = lineIn(handed, scene, differences.includes("network"));
      const key = [scene, differences, handed.attempt].join(" ");
      return { key, name, scene, differences, isCut: handed.isCut, ...line };
    } catch (error) {
      const fault = messageOf(error);
      return { key: fragment, name, scene: 0, differences: [], isCut: false, fault };
    }
  });

  return (links: readonly FoundLink[]): HandIn[] => {
    const all = links.flatMap(({ fragment, sender, isInRow }) => {
      const reading = read(fragment);
      // Replies quote the exercise's link, and a chat starts with it.
      if (isHandout(reading) && !isInRow) return [];
      return { ...reading, name: reading.name || sender };
    });
    const named = new Set(all.flatMap(({ key, name }) => (name ? key : [])));
    const distinct = new Map<string, Reading>();
    for (const reading of all) {
      const { key, name } = reading;
      const isEcho = name === "" && named.has(key);
      if (!isEcho && !distinct.has(`${name}\n${key}`)) distinct.set(`${name}\n${key}`, reading);
    }
    return [...distinct.values()].map((reading, index) => ({ ...reading, number: index + 1 }));
  };
}
