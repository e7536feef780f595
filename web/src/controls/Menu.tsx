import { useLayoutEffect } from "preact/hooks";
import { Button } from "./Button.tsx";
import type { IconName } from "./Icon.tsx";
import { type Popup, usePopup } from "./use-popup.ts";
import "./Menu.css";

export interface MenuItem {
  readonly group: string;
  readonly name: string;
  readonly hint: string;
  /** A word at its right. */
  readonly tag?: string;
  /** Without it the item is disabled, and the hint says why. */
  readonly choose?: () => void;
}

interface Props {
  label: string;
  icon: IconName;
  /** Called only while the menu is open. */
  items(): readonly MenuItem[];
}

/** A button of the top bar, with a list of actions that drops from it. */
export function Menu({ label, icon, items }: Props) {
  const popup = usePopup();
  return (
    <>
      <Button shrinks icon={icon} label={label} opens={popup} />
      {popup.isOpen && <OpenMenu label={label} shown={items()} popup={popup} />}
    </>
  );
}

interface OpenProps {
  label: string;
  shown: readonly MenuItem[];
  popup: Popup;
}

function OpenMenu({ label, shown, popup }: OpenProps) {
  const anchor = popup.opener.current?.getBoundingClientRect();
  const buttons = () => [...(popup.panel.current?.querySelectorAll("button") ?? [])];
  useLayoutEffect(() => buttons()[0]?.focus(), []);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === "Tab") popup.close();
    const all = buttons();
    const at = all.findIndex((button) => button.matches(":focus"));
    const next = { ArrowDown: (at + 1) % all.length, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    all.at(next)?.focus();
  }

  function choose(item: MenuItem): void {
    if (!item.choose) return;
    popup.close();
    item.choose();
  }

  return (
    <div
      ref={popup.panel}
      class="popup menu"
      role="menu"
      aria-label={label}
      style={anchor && { "--below": `${anchor.bottom}px`, "--right": `${anchor.right}px` }}
      onKeyDown={onKeyDown}
    >
      {[...new Set(shown.map((item) => item.group))].map((group) => (
        <fieldset key={group}>
          <legend>{group}</legend>
          {shown
            .filter((item) => item.group === group)
            .map((item) => (
              <button
                key={item.name}
                type="button"
                role="menuitem"
                tabIndex={-1}
                aria-disabled={!item.choose}
                onClick={() => choose(item)}
              >
                <span class="menu__name">{item.name}</span>{" "}
                <span class="menu__tag">{item.tag}</span>{" "}
                <span class="menu__hint">{item.hint}</span>
              </button>
            ))}
        </fieldset>
      ))}
    </div>
  );
}
