// Raw deflate has no checksum, so one changed character can give another valid instance.
// The page's own links therefore carry `check`: a digest of their data. With a view they also
// carry `rest`, its length, as a view that is cut short is still a view.

import { type DecodedLink, decodeLink, encodeLink, type Instance, TrunklineError } from "trunkline";
import { DIGEST_DIGITS, digest } from "../basics/digest.ts";

function checkOf(fragment: string): string {
  const [, data = ""] = /[#&]v\d+=([^&]*)/.exec(fragment) ?? [];
  // As forgiving of padding and line breaks as decoding is.
  return digest(decodeURIComponent(data).replace(/[\s=]/g, ""));
}

/** Counts decoded text, as mail programs change the escapes, and not what a cut leaves of one. */
function lengthOf(view: readonly [string, string][]): number {
  const text = view.map((entry) => entry.join("=")).join("&");
  return text.replace(/\uFFFD?(%.?)?$/, "").length;
}

/** Both come straight after the data, so that a cut takes them last. */
export function withCheck(fragment: string): string {
  const view = [...new URLSearchParams(fragment.replace(/^[^&]*/, ""))];
  const rest = view.length > 0 ? `&rest=${lengthOf(view)}` : "";
  return fragment.replace(/&|$/, (end) => `${rest}&check=${checkOf(fragment)}${end}`);
}

export const encodeChecked = (instance: Instance, view: Record<string, string>) =>
  withCheck(encodeLink(instance, view));

/** `isCut` tells that the instance is whole but the link ends within its check or its view. */
export function decodeChecked(
  fragment: string,
  decode = decodeLink,
): DecodedLink & { isCut: boolean } {
  const { instance, view: all } = decode(fragment);
  const { check, rest, ...view } = all;
  const given = check?.replace(/[^0-9a-z]/g, "");
  if (given && !checkOf(fragment).startsWith(given)) {
    const message = "This link is damaged: some characters are changed. Copy it again.";
    throw new TrunklineError("bad-link", message);
  }
  const isCut =
    given === undefined
      ? rest !== undefined || /&(r(es?)?|c(h(ec?)?)?)?$/.test(fragment)
      : given.length < DIGEST_DIGITS || lengthOf(Object.entries(view)) < Number(rest);
  return { instance, view, isCut };
}

/** Whether a link says how long its view is, and ends exactly there. */
export function isOfStatedLength(fragment: string): boolean {
  const parameters = new URLSearchParams(fragment.replace(/^[^&]*/, ""));
  const view = [...parameters].filter(([key]) => key !== "rest" && key !== "check");
  return parameters.get("rest") === String(lengthOf(view));
}
