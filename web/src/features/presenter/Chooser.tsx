import { Button } from "../../controls/Button.tsx";
import { usePopup } from "../../controls/use-popup.ts";
import { usePlayground } from "../../state/playground.ts";
import { CONTROLS, type Control } from "../../state/stage.ts";

/** Chooses the controls on the screen, among those that the link does not hide. */
export function Chooser() {
  const { document, stage } = usePlayground();
  const popup = usePopup();
  const presented = stage.presented.value;
  // The library is in the top bar, which is not presented.
  const choices = CONTROLS.filter(({ id }) => id !== "library" && stage.offers(id));

  function toggle(id: Control): void {
    const next = presented.includes(id) ? presented.filter((p) => p !== id) : [...presented, id];
    document.setView({ show: next.join() || "none" });
  }

  return (
    <>
      <Button kind="icon" icon="sliders" label="Choose controls" opens={popup} />
      {popup.isOpen && (
        <div ref={popup.panel} class="popup presenter__chooser">
          <fieldset>
            <legend>On the screen</legend>
            {choices.map(({ id, name }) => (
              <label key={id}>
                <input
                  type="checkbox"
                  checked={presented.includes(id)}
                  onChange={() => toggle(id)}
                />
                {name}
              </label>
            ))}
          </fieldset>
          <p>
            <kbd>←</kbd> <kbd>→</kbd> step · <kbd>B</kbd> blank · <kbd>F</kbd> full screen ·{" "}
            <kbd>Esc</kbd> leave
          </p>
        </div>
      )}
    </>
  );
}
