import { useLayoutEffect, useState } from "preact/hooks";
import { isTyping } from "../../browser/keys.ts";
import { useListener } from "../../browser/use-listener.ts";
import { Button } from "../../controls/Button.tsx";
import { amountOf, withAmount } from "../../problem/ranges.ts";
import { useClicker } from "../../stage/hooks.ts";
import { isFreeKey } from "../../stage/use-clicker-keys.ts";
import { usePlayground } from "../../state/playground.ts";
import { Blank } from "./Blank.tsx";
import { Chooser } from "./Chooser.tsx";
import { enterFullScreen, leaveFullScreen } from "./full-screen.ts";
import { clickFrom } from "./stepping.ts";
import "./Presenter.css";

/** Clickers send one or the other, as slide programs take both. */
const BLANK_KEYS = ["b", "."];

/** What presenter mode has in place of the top bar: its keys, and a few quiet buttons. */
export default function Presenter() {
  const { document, attention } = usePlayground();
  const [isBlank, setBlank] = useState(false);
  const leave = () => document.setView({ present: undefined });
  useSliderClicks();

  function onKeyDown(event: KeyboardEvent): void {
    const { key } = event;
    if (event.defaultPrevented || isTyping(event) || !isFreeKey(event)) return;
    if (BLANK_KEYS.includes(key.toLowerCase())) setBlank(true);
    // A clicker's "start" button sends F5, which would reload the page.
    else if (key.toLowerCase() === "f" || key === "F5") enterFullScreen();
    else if (key === "Escape" && !attention.isTaken.value) leave();
    else return;
    event.preventDefault();
  }
  useListener("keydown", onKeyDown);
  // In full screen the browser keeps Escape to itself.
  useListener("fullscreenchange", () => window.document.fullscreenElement ?? leave());
  useLayoutEffect(() => leaveFullScreen, []);

  return (
    <header class="presenter">
      <h1 class="visually-hidden">Trunkline, presenter mode</h1>
      <Chooser />
      <Button kind="icon" icon="fit" label="Full screen" onClick={enterFullScreen} />
      <Button kind="icon" icon="close" label="Leave presenter mode" onClick={leave} />
      {isBlank && <Blank onClose={() => setBlank(false)} />}
    </header>
  );
}

/** With no activity to page through, the clicker steps the budget or α. */
function useSliderClicks(): void {
  const { document, stage, problem } = usePlayground();
  function step(direction: 1 | -1): boolean {
    if (stage.activity.value || !stage.allows("amount")) return false;
    const model = problem.model.value;
    const amount = clickFrom(amountOf(model), problem.amounts.value, direction);
    document.edit({ model: withAmount(model, amount) });
    return true;
  }
  useClicker({ next: () => step(1), previous: () => step(-1) });
}
