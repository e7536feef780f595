import { effect } from "@preact/signals";
import { type Instance, MOST_LINK_CHARACTERS } from "trunkline";
import { messageOf } from "../basics/format.ts";
import { isEmbedded } from "../browser/embedding.ts";
import { decodeChecked } from "../browser/link-check.ts";
import { paced, pointCount } from "../browser/pacing.ts";
import { SERVED_FRAGMENT, served } from "../browser/served.ts";
import { CLASS_FRAGMENT, isClassOpen } from "../links/class-link.ts";
import { addressWith, linkIfAny, MOST_LINK_NODES, TOO_LARGE } from "../links/page-link.ts";
import type { PlaygroundDocument } from "../state/document.ts";
import type { Playground } from "../state/playground.ts";
import type { FilesClient } from "../workers/clients.ts";
import { leaveLateLink, takeLateLink } from "./late-link.ts";

/** Safari throws after 100 calls of `replaceState` in 30 seconds. */
const WRITE_INTERVAL_MS = 350;
/** Making the link of a larger network takes most of a frame or more, so a worker does it. */
const MOST_NODES_IN_PLACE = 500;

const CUT =
  "The network and the problem are whole, but a task’s text or how they were shown may be lost. Copy the whole link again.";

export const pacedForLinks = (document: PlaygroundDocument, task: () => void) =>
  paced(document, WRITE_INTERVAL_MS, task);

/** Opens the link in the address bar, now and when it changes, and keeps it up to date. */
export function connectAddressBar({ document, notice }: Playground, files: FilesClient): void {
  let unlinkable: Instance["nodes"] | undefined;
  let isBehind = false;

  /** Without a link the address is bare, as an older link would pass for this instance's. */
  function address(): string {
    const { nodes } = document.instance.value;
    if (nodes !== unlinkable) {
      const link = linkIfAny(document.snapshot.peek());
      if (link) return addressWith(new URL(link).hash);
      unlinkable = nodes;
      notice.value = {
        tone: "info",
        title: "The address does not hold this work",
        message: TOO_LARGE,
      };
    }
    return location.href.replace(/#.*/, "");
  }

  function show(link?: string): void {
    // The compact view shows no network then, and a reload must not bring one.
    if (isEmbedded && notice.peek()?.link) return;
    try {
      history.replaceState(null, "", isClassOpen.peek() ? CLASS_FRAGMENT : (link ?? address()));
      isBehind = false;
    } catch (error) {
      notice.value = { title: "The address bar is out of date", message: messageOf(error) };
    }
  }

  const write = pacedForLinks(document, () => {
    const { instance, view } = document.snapshot.peek();
    const { nodes } = instance;
    const isSlow = pointCount(instance) > MOST_NODES_IN_PLACE && nodes.length <= MOST_LINK_NODES;
    if (!isSlow || nodes === unlinkable) return show();
    files.request("encodeChecked", [instance, view], (report) => {
      if (instance !== document.instance.peek() || view !== document.view.peek()) return;
      const link = report.type === "done" ? addressWith(report.value) : undefined;
      // Where the worker gives no link that fits, the page tries, and says what is wrong.
      show(link && link.length <= MOST_LINK_CHARACTERS ? link : undefined);
    });
  });

  function open(link: string): void {
    const { hash } = new URL(link);
    isClassOpen.value = hash === CLASS_FRAGMENT && !isEmbedded;
    if (hash === "" || isClassOpen.peek()) return;
    if (hash === SERVED_FRAGMENT && served?.instance) {
      document.open(served.instance);
      return;
    }
    // A lesson brings its own instance, so its link is short enough for a slide.
    const [, lesson] = /^#lesson=([\w.-]+)$/.exec(hash) ?? [];
    if (lesson) {
      document.open(document.instance.peek(), { lesson });
      return;
    }
    try {
      const { instance, view, isCut } = decodeChecked(hash);
      document.open(instance, view);
      if (isCut)
        notice.value = { tone: "info", title: "This link’s end was cut off", message: CUT };
    } catch (error) {
      notice.value = {
        title: "This link could not be opened",
        message: messageOf(error),
        link,
      };
    }
  }

  const lateLink = !isEmbedded && takeLateLink();
  open((location.hash !== SERVED_FRAGMENT && lateLink) || location.href);
  addEventListener("pagehide", () => {
    if (isClassOpen.peek()) return leaveLateLink(addressWith(CLASS_FRAGMENT));
    const link = !isEmbedded && (isBehind ? linkIfAny(document.snapshot.peek()) : location.href);
    if (link) leaveLateLink(link);
  });
  // By the time of the event, a delayed write may have replaced `location`.
  addEventListener("hashchange", (event) => {
    open(event.newURL);
    write();
  });
  effect(() => {
    document.instance.value;
    document.view.value;
    isClassOpen.value;
    isBehind = true;
    write();
  });
}
