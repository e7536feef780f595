// Whole addresses of this page that open a work, within what browsers take.

import { MOST_LINK_CHARACTERS, TrunklineError } from "trunkline";
import { encodeChecked } from "../browser/link-check.ts";
import { served } from "../browser/served.ts";
import type { Snapshot } from "../state/document.ts";

/** Beyond this a link hardly ever fits, and finding that out would stall the page. */
export const MOST_LINK_NODES = 50_000;
export const TOO_LARGE = "This network is too large for a link. To share it, export the instance.";

type Linked = Pick<Snapshot, "instance" | "view">;

/** Keys of the view to set in a link. Undefined removes one. */
type ViewChanges = Readonly<Record<string, string | undefined>>;

export function addressWith(fragment: string, page = location.href): string {
  const url = new URL(page);
  url.hash = fragment;
  return url.href;
}

/** Made afresh, as the address bar may trail the screen by a moment. */
export function linkTo({ instance, view }: Linked, changes: ViewChanges = {}): string {
  if (instance.nodes.length <= MOST_LINK_NODES) {
    const keys = Object.entries({ ...view, ...changes }).filter(
      (entry): entry is [string, string] => entry[1] !== undefined,
    );
    const link = addressWith(encodeChecked(instance, Object.fromEntries(keys)), served?.room);
    if (link.length <= MOST_LINK_CHARACTERS) return link;
  }
  throw new TrunklineError("too-large", TOO_LARGE);
}

/** As `linkTo`, but with nothing for a network that is too large. */
export function linkIfAny(linked: Linked, changes?: ViewChanges): string | undefined {
  try {
    return linkTo(linked, changes);
  } catch (error) {
    if (error instanceof TrunklineError && error.code === "too-large") return undefined;
    throw error;
  }
}
