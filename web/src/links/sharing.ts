import { MOST_QR_CHARACTERS } from "trunkline";
import { encode } from "uqr";
import { escapeXml } from "../basics/text.ts";

/** Beyond this a code has over 125 modules a side. */
export const DENSE_QR_CHARACTERS = 1500;

/** The blank modules that a reader needs around a code. */
const QUIET_ZONE = 4;
const LOOPBACK = /^(localhost|.*\.localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;

export function worksOnlyHere(link: string): boolean {
  const { protocol, hostname } = new URL(link);
  return protocol === "file:" || LOOPBACK.test(hostname);
}

/** A typed web address, with https:// if it names no scheme. */
export function parseAddress(text: string): URL | undefined {
  const typed = text.trim();
  const address = typed.includes("://") ? typed : `https://${typed}`;
  try {
    return /^https?:\/\/\S+$/i.test(address) ? new URL(address) : undefined;
  } catch {
    return undefined;
  }
}

/** The same work on another copy of the page. */
export const movedTo = (address: URL, link: string) => new URL(new URL(link).hash, address).href;

export function iframeOf(link: string, title: string): string {
  const size = 'width="100%" height="560" style="border: 1px solid #ccc; border-radius: 8px"';
  return `<iframe src="${escapeXml(link)}" title="${escapeXml(title)}" ${size} loading="lazy"></iframe>`;
}

/** A QR code as one SVG path in a square of `size` modules. */
export interface Code {
  readonly size: number;
  readonly path: string;
}

/** The smallest code, with any room left spent on error correction. None if the link is too long. */
export function qrCodeOf(link: string): Code | undefined {
  if (link.length > MOST_QR_CHARACTERS) return undefined;
  const { size, data } = encode(link, { ecc: "L", boostEcc: true, border: QUIET_ZONE });
  const modules = data.flatMap((row, y) =>
    row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")),
  );
  return { size, path: modules.join("") };
}
