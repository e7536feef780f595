import { useId, useRef, useState } from "preact/hooks";
import { Button } from "./Button.tsx";
import type { IconName } from "./Icon.tsx";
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
  const id = useId();
  const menu = useRef<HTMLDivElement>(null);
  const [anchor, setAnchor] = useState<DOMRect>();
  const buttons = () => [...(menu.current?.querySelectorAll("button") ?? [])];

  /** `toggle` comes after the opening, and a key pressed before it would find no items. */
  function onBeforeToggle({ newState }: ToggleEvent): void {
    if (newState !== "open") return;
    setAnchor(menu.current?.previousElementSibling?.getBoundingClientRect());
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === "Tab") menu.current?.hidePopover();
    const all = buttons();
    const at = all.findIndex((button) => button.matches(":focus"));
    const next = { ArrowDown: (at + 1) % all.length, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    all.at(next)?.focus();
  }

  function choose(item: MenuItem): void {
    if (!item.choose) return;
    menu.current?.hidePopover();
    item.choose();
  }

  const shown = anchor ? items() : [];
  return (
    <>
      <Button shrinks icon={icon} label={label} opens={id} />
      <div
        ref={menu}
        id={id}
        class="menu"
        popover="auto"
        role="menu"
        aria-label={label}
        style={anchor && { "--below": `${anchor.bottom}px`, "--right": `${anchor.right}px` }}
        onKeyDown={onKeyDown}
        onBeforeToggle={onBeforeToggle}
        onToggle={() => menu.current?.matches(":popover-open") || setAnchor(undefined)}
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
                  autofocus={item === shown[0]}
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
    </>
  );
}
