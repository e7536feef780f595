// What the lecturer has put in stays in this browser. Each tab has its own copy, and a new tab
// starts from the latest.

import { signal } from "@preact/signals";
import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import * as v from "valibot";
import { throttled } from "../../browser/pacing.ts";

const STORAGE_KEY = "trunkline.class";
const SAVE_INTERVAL_MS = 500;

const KeptSchema = v.object({
  exercise: v.string(),
  pasted: v.string(),
  files: v.array(v.object({ name: v.string(), texts: v.array(v.string()) })),
  scene: v.number(),
  hidesNames: v.boolean(),
  showsOptimum: v.boolean(),
  isProjecting: v.boolean(),
});

export type Kept = v.InferOutput<typeof KeptSchema>;

export const BLANK: Kept = {
  exercise: "",
  pasted: "",
  files: [],
  scene: 0,
  hidesNames: false,
  showsOptimum: false,
  isProjecting: false,
};

const TROUBLES = {
  unread: {
    title: "Your last class could not be restored",
    message: "What this browser kept of it is damaged or out of reach. Add the hand-ins again.",
  },
  unkept: {
    title: "This browser is not keeping the class",
    message: "Its storage is blocked or full. Save the grade list before you leave.",
  },
};

export const kept = signal(BLANK);
export const storageTrouble = signal<{ title: string; message: string }>();
let isSaved = true;

/** Compressed, as every link repeats the network, and a page may store only about 5 MB. */
function save(): void {
  if (isSaved) return;
  try {
    const packed = strFromU8(deflateSync(strToU8(JSON.stringify(kept.peek())), { level: 3 }), true);
    sessionStorage.setItem(STORAGE_KEY, packed);
    localStorage.setItem(STORAGE_KEY, packed);
    isSaved = true;
    storageTrouble.value = undefined;
  } catch {
    storageTrouble.value = TROUBLES.unkept;
  }
}
const saveSoon = throttled(SAVE_INTERVAL_MS, save);

export function keep(changes: Partial<Kept>): void {
  kept.value = { ...kept.peek(), ...changes };
  isSaved = false;
  saveSoon();
}

try {
  const packed = sessionStorage.getItem(STORAGE_KEY) ?? localStorage.getItem(STORAGE_KEY);
  if (packed)
    kept.value = v.parse(KeptSchema, JSON.parse(strFromU8(inflateSync(strToU8(packed, true)))));
} catch {
  storageTrouble.value = TROUBLES.unread;
}
addEventListener("pagehide", save);
// A phone may end a hidden tab without another event.
addEventListener("visibilitychange", save);
