import { useLayoutEffect, useMemo } from "preact/hooks";
import { usePlayground } from "../state/playground.ts";
import { afterReveal, readAttempt, writeAttempt } from "./attempt.ts";
import { usePen } from "./use-pen.ts";

/** The attempt in the view, a pen that draws it, and the optimum hidden until it is revealed. */
export function useAttempt() {
  const { network: drawn, view, setView, timesOpened } = usePlayground().document;
  const network = drawn.value;
  const { attempt: text, revealed, conceal } = view.value;
  const isRevealed = revealed === "1";
  const attempt = useMemo(
    () => readAttempt(network, isRevealed ? afterReveal(network, text) : text),
    [network, text, isRevealed],
  );
  const pen = usePen(attempt.sketch, (sketch) => {
    const history = attempt.history === "blind" && !isRevealed ? "blind" : "revised";
    setView({ attempt: writeAttempt(network, { sketch, history }) });
  });

  useLayoutEffect(() => {
    if (isRevealed === (conceal === "1")) setView({ conceal: isRevealed ? undefined : "1" });
  }, [isRevealed, conceal, timesOpened.value]);

  return {
    attempt,
    pen,
    isRevealed,
    setRevealed(shows: boolean): void {
      setView({ revealed: shows ? "1" : undefined, attempt: afterReveal(network, text) });
    },
  };
}
