import { useListener } from "../browser/use-listener.ts";
import { usePlayground } from "../state/playground.ts";
import type { Clicker } from "../state/stage.ts";

type Keys = Readonly<Record<string, keyof Clicker>>;

const PAGE_KEYS: Keys = { PageDown: "next", PageUp: "previous" };
const PRESENTER_KEYS: Keys = {
  ArrowRight: "next",
  ArrowDown: "next",
  " ": "next",
  ArrowLeft: "previous",
  ArrowUp: "previous",
};

/** Whether a key is the page's to take: no shortcut, and not meant for a dialog or for typing. */
export function isFreeKey({ ctrlKey, metaKey, altKey, target }: KeyboardEvent): boolean {
  if (ctrlKey || metaKey || altKey || document.querySelector(":modal:is(dialog), .popup")) {
    return false;
  }
  return !(target instanceof Element && target.matches("textarea, select"));
}

/** A clicker's page keys work wherever the focus is. Arrows and space yield to a control. */
function isMeantForControl({ key, target }: KeyboardEvent): boolean {
  const users = key === " " ? "input, button, summary" : "input, [role=slider], .network-map";
  return target instanceof Element && target.matches(users);
}

/** Hands a clicker's keys to the users of `useClicker`, from the innermost outwards. */
export function useClickerKeys(): void {
  const { stage } = usePlayground();
  function onKeyDown(event: KeyboardEvent): void {
    const takesArrows = stage.isPresenting.value && !isMeantForControl(event);
    const move = PAGE_KEYS[event.key] ?? (takesArrows ? PRESENTER_KEYS[event.key] : undefined);
    const clickers = stage.clickers.all.value;
    if (!move || clickers.length === 0 || !isFreeKey(event)) return;
    event.preventDefault();
    event.stopPropagation();
    for (const { content } of clickers.toReversed()) {
      if (content[move] && content[move]() !== false) return;
    }
  }
  useListener("keydown", onKeyDown, { capture: true });
}
