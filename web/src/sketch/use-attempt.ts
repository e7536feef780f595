import { batch } from "@preact/signals";
import { useLayoutEffect, useMemo } from "preact/hooks";
import type { Instance } from "trunkline";
import { differencesOfPrints, fingerprintOf } from "../problem/identity.ts";
import { usePlayground } from "../state/playground.ts";
import { afterReveal, readAttempt, writeAttempt } from "./attempt.ts";
import { remember, remembers } from "./memory.ts";
import { usePen } from "./use-pen.ts";

/** For whatever else shows the optimum of a problem that was set. */
export const recordReveal = (instance: Instance) => remember(`compared ${fingerprintOf(instance)}`);

/**
 * The attempt in the view, a pen that draws it, and the optimum hidden until it is revealed. Only
 * one that `counts` is held to the problem as set, and to what this browser remembers.
 */
export function useAttempt(counts: boolean, asSet: Instance | undefined) {
  const { document, stage } = usePlayground();
  const { setView, timesOpened } = document;
  const [instance, network] = [document.instance.value, document.network.value];
  const { attempt: text, revealed, conceal, set, handin } = document.view.value;
  const isRevealed = revealed === "1" && !stage.isSealed.value;
  const print = useMemo(() => (counts ? fingerprintOf(instance) : ""), [counts, instance]);
  const setPrint = useMemo(() => asSet && fingerprintOf(asSet), [asSet]) ?? set;
  const written = useMemo(() => readAttempt(network, text), [network, text]);
  const isBegun = written.sketch.ends.length > 0 || written.fault !== undefined;

  // By the network, as the rest of the problem may be free to change.
  const drew = `drew ${set === undefined ? "unset " : ""}${(set ?? print).split("_")[0]}` as const;
  const isReceived = counts && isBegun && (handin === "1" || !remembers(drew));
  const hasSeen =
    isRevealed || (counts && [print, setPrint].some((each) => remembers(`compared ${each}`)));
  // What the reader of a hand-in has seen says nothing about its author.
  const current = hasSeen && isBegun && !isReceived ? afterReveal(network, text) : text;
  const attempt = useMemo(
    () => (current === text ? written : readAttempt(network, current)),
    [written, current],
  );

  const pen = usePen(attempt.sketch, (sketch) => {
    const history = attempt.history === "blind" && !hasSeen ? "blind" : "revised";
    if (counts) remember(drew);
    setView({ attempt: writeAttempt(network, { sketch, history }), handin: undefined });
  });

  useLayoutEffect(() => {
    if (isRevealed === (conceal === "1")) setView({ conceal: isRevealed ? undefined : "1" });
    if (current !== text) setView({ attempt: current });
    if (counts && text === undefined && set === undefined) setView({ set: print });
    if (counts && isRevealed) remember(`compared ${print}`);
  }, [isRevealed, conceal, current, text, set, print, timesOpened.value]);

  return {
    attempt,
    pen,
    isRevealed,
    /** Whether it came in a link as someone's result, which is read and not drawn on. */
    isReceived,
    /** How the problem differs from the one that was set. Undefined if the link does not say. */
    changes: counts && setPrint !== undefined ? differencesOfPrints(setPrint, print) : undefined,
    setRevealed: (shows: boolean) => setView({ revealed: shows ? "1" : undefined }),
    takeUp: () =>
      batch(() => {
        remember(drew);
        setView({ handin: undefined });
      }),
  };
}
