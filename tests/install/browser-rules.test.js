// The linter's check against the oldest browsers, with one fault planted in each file.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { browserFaults, COMPILED, DISPENSABLE } from "../../scripts/compat/faults.js";
import oldest from "../../web/oldest-browsers.json";

const faultsOf = (file, text) => browserFaults([{ file, text }], [...COMPILED, ...DISPENSABLE]);

test.each([
  ["a.tsx", '<div popover="auto" />', "the attribute popover"],
  ["a.tsx", "<button popovertarget={id} />", "the attribute popovertarget"],
  ["a.tsx", '<dialog closedby="any" />', "the attribute closedby"],
  ["a.tsx", "<div onBeforeToggle={open} />", "the event beforetoggle"],
  ["a.tsx", "<search />", "<search>"],
  ["a.ts", "menu.current?.hidePopover()", ".hidePopover"],
  ["a.ts", 'document.querySelector(":modal, :popover-open")', ":popover-open"],
  ["a.ts", "URL.canParse(address)", "URL.canParse"],
  ["a.ts", "AbortSignal.any(signals)", "AbortSignal.any"],
  ["a.ts", "Object.groupBy(nodes, kind)", "Object.groupBy"],
  ["a.ts", "chosen.isSubsetOf(all)", ".isSubsetOf"],
  ["a.ts", "requestIdleCallback(work)", "requestIdleCallback"],
  ["a.ts", "new window.CloseWatcher()", "CloseWatcher"],
  ["a.ts", "document.startViewTransition(draw)", "document.startViewTransition"],
  ["a.ts", 'list.addEventListener("scrollend", rest)', "the event scrollend"],
  ["a.ts", "/[a--b]/v", "the flag v"],
  ["a.css", "a { &::backdrop { color: var(--dim) } }", "custom properties in ::backdrop"],
  ["a.css", "a:popover-open { top: 0 }", ":popover-open"],
  ["a.css", "a { field-sizing: content }", "field-sizing"],
  ["a.css", "a { top: anchor(bottom) }", "anchor()"],
  ["a.css", "a { top: 1cap }", "the unit cap"],
  ["a.css", "@starting-style { a { top: 0 } }", "@starting-style"],
])("%s with %s is refused", (file, text, name) => {
  const [fault] = faultsOf(file, `\n${text}`);
  expect(fault).toContain(`${file}:2: ${name} is missing in`);
  expect(fault).toContain("safari_ios 16.4");
});

test.each([
  ["a.ts", "dialog.showModal(); nodes.toSorted().at(-1); // URL.canParse"],
  ["a.ts", "const sets = { union() {} }; sets.union();"],
  ["a.css", "a { &:has(b) { color: light-dark(red, blue); height: 1dvh; text-wrap: pretty } }"],
])("%s with %s is fine", (file, text) => {
  expect(faultsOf(file, text)).toEqual([]);
});

test("the manual states the browsers that are checked", () => {
  const manual = readFileSync(new URL("../../docs/using/page.md", import.meta.url), "utf8");
  for (const [browser, version] of Object.entries(oldest)) {
    expect(manual.toLowerCase()).toContain(`${browser.replace("safari_", "")} ${version}`);
  }
});
