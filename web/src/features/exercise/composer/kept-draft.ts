import { signal } from "@preact/signals";
import { throttled } from "../../../browser/pacing.ts";
import { BLANK, type Draft, readDraft, writeDraft } from "./draft.ts";

const STORAGE_KEY = "trunkline.draft";
/** Where a draft that could not be read is set aside, so that a new one does not destroy it. */
const UNREAD_KEY = "trunkline.draft.unread";
const SAVE_INTERVAL_MS = 250;

const TROUBLES = {
  unread: {
    title: "Your last draft could not be read",
    message: "It is damaged or needs a newer Trunkline. Its link can still be opened here.",
  },
  unkept: {
    title: "This browser is not keeping your draft",
    message: "Its storage is blocked or full. Copy the link before you leave.",
  },
};

/** It outlasts the dialog and the visit, and is shared by the tabs of one browser. */
export const draft = signal(BLANK);
export const storageTrouble = signal<{ title: string; message: string }>();
let isSaved = true;

function save(): void {
  if (isSaved) return;
  try {
    localStorage.setItem(STORAGE_KEY, writeDraft(draft.peek()));
    isSaved = true;
    storageTrouble.value = undefined;
  } catch {
    storageTrouble.value = TROUBLES.unkept;
  }
}
const saveSoon = throttled(SAVE_INTERVAL_MS, save);

function restore(): void {
  try {
    const text = localStorage.getItem(STORAGE_KEY);
    try {
      if (text !== null) draft.value = readDraft(text);
    } catch {
      localStorage.setItem(UNREAD_KEY, String(text));
      storageTrouble.value = TROUBLES.unread;
    }
  } catch {
    storageTrouble.value = TROUBLES.unkept;
  }
}

export function changeDraft(changes: Partial<Draft>): void {
  draft.value = { ...draft.peek(), ...changes };
  isSaved = false;
  saveSoon();
}

restore();
addEventListener("pagehide", save);
// A phone may end a hidden tab without another event.
addEventListener("visibilitychange", save);
addEventListener("storage", ({ key, newValue }) => {
  if (key !== STORAGE_KEY && key !== null) return;
  if (newValue !== null) restore();
  // Another tab cleared the storage, so this one has the only copy.
  else if (draft.peek() !== BLANK) changeDraft({});
});
