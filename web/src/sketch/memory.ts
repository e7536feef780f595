// What this browser knows of its visitor's attempts, shared by its tabs. A link alone cannot tell
// that the optimum was seen in another tab, nor whose line it holds.

import { signal } from "@preact/signals";

const STORAGE_KEY = "trunkline.attempts";
const MOST_FACTS = 200;

/** The optimum of a problem was shown, or a line was drawn on a network. Each names a digest. */
type Fact = `${"compared" | "drew"} ${string}`;

function stored(): string[] {
  try {
    return localStorage.getItem(STORAGE_KEY)?.split("\n") ?? [];
  } catch {
    return [];
  }
}

const facts = signal(stored());

addEventListener("storage", ({ key }) => {
  if (key === STORAGE_KEY) facts.value = [...new Set([...facts.peek(), ...stored()])];
});

export const remembers = (fact: Fact) => facts.value.includes(fact);

export function remember(fact: Fact): void {
  if (facts.peek().includes(fact)) return;
  facts.value = [...new Set([...stored(), ...facts.peek(), fact])].slice(-MOST_FACTS);
  try {
    localStorage.setItem(STORAGE_KEY, facts.peek().join("\n"));
  } catch {
    // Where storage is blocked or full, this tab alone remembers.
  }
}
